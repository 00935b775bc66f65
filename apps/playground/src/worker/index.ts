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
import type {Choices, Download, Finding, FixPreview, Input, OpenedBook, Report, Step} from '../types.ts'
import {type Book, openBook} from './open-book.ts'
import {packBook} from './pack-book.ts'
import {RuleFixes} from './rule-fixes.ts'

type OnStep = (step: Step) => void

const stepInterval = 80
const cache = new ParseCache()
let book: Book
let findings: Finding[] = []
let lastFixes: {key: string; fixes: RuleFixes} | undefined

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
  const {preset, files} = await run({...choices, fix: false}, onStep)
  lastFixes = undefined
  const faulty = files.filter(({messages}) => messages.length > 0)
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
async function preview(finding: Finding, preset: PresetName, onStep: OnStep): Promise<FixPreview> {
  const {ruleId, fix} = finding
  const key = `${preset} ${ruleId} ${fix}`
  if (lastFixes?.key !== key) {
    const {files} = await run({preset, only: [ruleId], fix: fix === 'unsafe' ? fix : true}, onStep)
    const mended = findings.filter((other) => other.ruleId === ruleId && other.fix)
    lastFixes = {key, fixes: new RuleFixes(files, mended)}
  }
  return lastFixes.fixes.previewOf(finding)
}

async function fix(choices: Choices, isUnsafe: boolean, onStep: OnStep): Promise<Download> {
  const result = await run({...choices, fix: isUnsafe ? 'unsafe' : true}, onStep)
  onStep({stage: 'pack'})
  return {
    file: await packBook(book, result),
    fixed: result.files.flatMap(({fixed}) => Object.values(fixed)).reduce((sum, count) => sum + count, 0),
    remaining: result.files.flatMap(({messages}) => messages).length,
  }
}

const bookWorker = {open, check, preview, fix}
export type BookWorker = typeof bookWorker
expose(bookWorker)
