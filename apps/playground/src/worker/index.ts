import {expose} from 'comlink'
import {
  type BookOptions,
  type BookResult,
  InputError,
  ParseCache,
  type PresetName,
  processBook,
} from 'rehype-xhtml-patterns'
import {ruleManuals} from 'rehype-xhtml-patterns/manual'
import {findLanguage, languageChoices, languageName, listPhrases} from 'rehype-xhtml-patterns/review'
import type {
  Choices,
  Download,
  Finding,
  FixPreview,
  Input,
  LeftOut,
  OpenedBook,
  Rendering,
  Report,
  Review,
  Step,
} from '../types.ts'
import {type Book, openBook} from './open-book.ts'
import {packBook} from './pack-book.ts'
import {renderingOf} from './rendering.ts'
import {RuleFixes} from './rule-fixes.ts'

type OnStep = (step: Step) => void

const stepInterval = 80
const cache = new ParseCache()
let book: Book
let findings: Finding[] = []
let lastFixes: {key: string; result: BookResult; fixes: RuleFixes} | undefined
let checked: Choices = {}

function optionsFor({preset, only, terms}: Choices): BookOptions {
  return {preset, only, rules: terms && {'lang-missing': ['warn', {terms}]}}
}

async function run(options: BookOptions, onStep: OnStep): Promise<BookResult> {
  let reportedAt = 0
  const onProgress = (step: Step): void => {
    if (performance.now() - reportedAt < stepInterval) return
    reportedAt = performance.now()
    onStep(step)
  }
  try {
    return await processBook(book.inputs, {...options, cache, onProgress})
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    throw new InputError(book.nameOf(error.path), error.reason, error.place)
  }
}

async function check(choices: Choices, onStep: OnStep): Promise<Report> {
  const {preset, files, readingOrder} = await run({...optionsFor(choices), fix: false}, onStep)
  checked = choices
  lastFixes = undefined
  const ranks = new Map(readingOrder.map((path, index) => [path, index]))
  const rankOf = ({path}: {path: string}): number => ranks.get(path) ?? ranks.size
  const faulty = files
    .filter(({messages}) => messages.length > 0)
    .sort((one, other) => rankOf(one) - rankOf(other))
  findings = faulty.flatMap(({path, messages}) => messages.map((message) => ({...message, path})))
  return {
    preset,
    findings,
    fileCount: files.length,
    sources: new Map(faulty.map(({path, text}) => [path, text])),
  }
}

async function open(input: Input, onStep: OnStep): Promise<OpenedBook> {
  book = await openBook(input)
  return {name: book.name, noun: book.noun, manuals: ruleManuals, report: await check({}, onStep)}
}

/** Runs the finding's rule alone. The outcome is kept, since its neighbours are usually looked at next. */
async function preview(
  finding: Finding,
  preset: PresetName,
  onStep: OnStep,
): Promise<FixPreview & {rendering: Rendering | undefined}> {
  const {ruleId, fix} = finding
  const key = `${preset} ${ruleId} ${fix}`
  if (lastFixes?.key !== key) {
    const result = await run(
      {...optionsFor(checked), preset, only: [ruleId], fix: fix === 'unsafe' ? fix : true},
      onStep,
    )
    const mended = findings.filter((other) => other.ruleId === ruleId && other.fix)
    lastFixes = {key, result, fixes: new RuleFixes(result.files, mended)}
  }
  return {
    ...lastFixes.fixes.previewOf(finding),
    rendering: renderingOf(finding, lastFixes.result, book.inputs),
  }
}

async function review(): Promise<Review> {
  const phrases = await listPhrases(book.inputs, {cache})
  const tags = [...languageChoices(), ...phrases].map(({tag}) => tag)
  return {
    phrases,
    names: new Map(tags.map((tag) => [tag, languageName(tag)])),
    languages: languageChoices().map(({name}) => name),
  }
}

async function fix(choices: Choices, isUnsafe: boolean, leftOut: LeftOut, onStep: OnStep): Promise<Download> {
  const options = optionsFor(choices)
  const rules = {...options.rules, ...Object.fromEntries(leftOut.rules.map((id) => [id, 'off'] as const))}
  const result = await run(
    {...options, rules, leaveOut: leftOut.findings, fix: isUnsafe ? 'unsafe' : true},
    onStep,
  )
  onStep({stage: 'pack'})
  return {
    file: await packBook(book, result),
    fixed: result.files.flatMap(({fixed}) => Object.values(fixed)).reduce((sum, count) => sum + count, 0),
    remaining: result.files.flatMap(({messages}) => messages).length,
  }
}

const bookWorker = {open, check, preview, review, findLanguage, fix}
export type BookWorker = typeof bookWorker
expose(bookWorker)
