import {type BookOptions, type BookResult, InputError, ParseCache, processBook} from 'rehype-xhtml-patterns'
import {type EpubEntry, withFixes} from 'rehype-xhtml-patterns/epub'
import {ruleManuals} from 'rehype-xhtml-patterns/manual'
import {MissingMetadataError, type RebuildResult, rebuildBook} from 'rehype-xhtml-patterns/rebuild'
import {answeredRules, configurationOf} from '../choices/configuration.ts'
import type {Choices, OnStep, RebuildAnswers} from '../types.ts'
import type {Book} from './open-book.ts'
import {Recent} from './recent.ts'

const stepInterval = 80
const restructuringRules = Object.fromEntries(
  ruleManuals.filter(({fixes}) => fixes.includes('restructure')).map(({id}) => [id, 'warn'] as const),
)

/** A check at the chosen level, which lists what is left out too. As with `--diff`, each fix is tried, to be shown. */
export function checkOptions(choices: Choices): BookOptions {
  const asked = choices.level === 'restructure' && restructuringRules
  return {preset: choices.preset, rules: {...asked, ...answeredRules(choices)}, fix: false, triesFixes: true}
}

/** Core's runs on one book. The page asks for the same few again and again, so they are kept. */
export class Runs {
  readonly book: Book
  readonly cache = new ParseCache()
  readonly #results = new Recent<Promise<BookResult>>(6)
  readonly #rebuilt = new Recent<Promise<RebuildResult>>(3)

  constructor(book: Book) {
    this.book = book
  }

  run(options: BookOptions, onStep: OnStep): Promise<BookResult> {
    return this.#results.get(JSON.stringify(options), () => this.runOn(this.book.inputs, options, onStep))
  }

  /** The run that the download comes from. */
  fix(choices: Choices, onStep: OnStep): Promise<BookResult> {
    return this.run(configurationOf(choices), onStep)
  }

  inputsAfter(result: BookResult): EpubEntry[] {
    return withFixes(this.book.inputs, result)
  }

  runOn(inputs: readonly EpubEntry[], options: BookOptions, onStep: OnStep): Promise<BookResult> {
    return this.#named(processBook(inputs, {...options, cache: this.cache, onProgress: throttled(onStep)}))
  }

  /** The run that the download of a rebuilt book comes from. */
  rebuild({stylesheet: _, ...answers}: RebuildAnswers, onStep: OnStep): Promise<RebuildResult> {
    return this.#rebuilt.get(JSON.stringify(answers), () =>
      this.#named(rebuildBook(this.book.inputs, {...answers, onProgress: throttled(onStep)})),
    )
  }

  /** A refusal names the file as the editor knows it. */
  async #named<Result>(run: Promise<Result>): Promise<Result> {
    try {
      return await run
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof MissingMetadataError) throw error
      throw new InputError(this.book.nameOf(error.path), error.reason, error.place)
    }
  }
}

function throttled(onStep: OnStep): OnStep {
  let reportedAt = 0
  return (step) => {
    if (performance.now() - reportedAt < stepInterval) return
    reportedAt = performance.now()
    onStep(step)
  }
}
