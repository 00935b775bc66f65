// What the page may ask about its book. Each question brings the choices with it, so no answer depends on an earlier one.

import {expose} from 'comlink'
import {ruleManuals} from 'rehype-xhtml-patterns/manual'
import type {ClassQuestion} from 'rehype-xhtml-patterns/review'
import {findLanguage, languageChoices, listPhrases} from 'rehype-xhtml-patterns/review'
import {noChoices} from '../choices/choices.ts'
import type {
  Choices,
  Finding,
  FixPreview,
  Input,
  Languages,
  OnStep,
  OpenedBook,
  OutlineLine,
  PageVersion,
  Plan,
  RebuildAnswers,
  Rebuilding,
  Rendering,
  Report,
  SourceVersion,
} from '../types.ts'
import {type AskedClasses, askAboutClasses} from './class-questions.ts'
import {openBook} from './open-book.ts'
import {outlineOf} from './outline.ts'
import {packBook, packRebuilt} from './pack-book.ts'
import {renderLookSamples, renderPassage} from './passages.ts'
import {planOf} from './plan.ts'
import {readChoices} from './read-choices.ts'
import {rebuildingOf} from './rebuilding.ts'
import {Recent} from './recent.ts'
import {renderFinding, renderPart, renderSample} from './rendering.ts'
import {reportOf, requireReadable, suggestLevel} from './report.ts'
import {RuleFixes} from './rule-fixes.ts'
import {checkOptions, Runs} from './runs.ts'
import {sourcesOf} from './sources.ts'

let runs: Runs
let askedClasses: AskedClasses = new Map()
const plans = new Recent<Promise<Plan>>(4)
const ruleFixes = new Recent<RuleFixes>(1)

/** `mustBeReadable` refuses input of which no file can be parsed, and which would otherwise be shown at its fault. */
async function open(input: Input, mustBeReadable: boolean, onStep: OnStep): Promise<OpenedBook> {
  const book = await openBook(input)
  runs = new Runs(book)
  const size = book.entries.reduce((sum, {value}) => sum + value.length, 0)
  const {name, noun, isManuscript = false} = book
  const opened = {name, size, noun, isManuscript, manuals: ruleManuals}
  if (isManuscript) {
    // Only a rebuild shows whether it can be read.
    await rebuild({}, onStep)
    return {...opened, report: {preset: '1.9', findings: [], fileCount: 1}, suggestedLevel: 'safe'}
  }
  const result = await runs.run(checkOptions(noChoices('safe')), onStep)
  if (mustBeReadable) requireReadable(book, result)
  const {sources: _, ...report} = reportOf(result)
  return {...opened, report, suggestedLevel: suggestLevel(book, report.findings)}
}

async function check(choices: Choices, onStep: OnStep): Promise<Report> {
  return reportOf(await runs.run(checkOptions(choices), onStep))
}

function plan(choices: Choices, onStep: OnStep): Promise<Plan> {
  return plans.get(JSON.stringify(choices), () => planOf(runs, choices, onStep))
}

async function pack(choices: Choices, onStep: OnStep): Promise<File> {
  if (choices.isRebuilding) return packRebuilt(runs.book, await runs.rebuild(choices.rebuild, onStep))
  const result = await runs.fix(choices, onStep)
  onStep({stage: 'pack'})
  return packBook(runs.book, result)
}

function rebuild(answers: RebuildAnswers, onStep: OnStep): Promise<Rebuilding> {
  return rebuildingOf(runs, answers, onStep)
}

async function passage(
  answers: RebuildAnswers,
  path: string,
  part: number,
  onStep: OnStep,
): Promise<Rendering | undefined> {
  return renderPassage(runs.book, await runs.rebuild(answers, onStep), path, part)
}

/** `answers` are those of the run that asked about the look. */
async function lookSamples(
  answers: RebuildAnswers,
  look: string,
  onStep: OnStep,
): Promise<(PageVersion | undefined)[]> {
  return renderLookSamples(runs.book, await runs.rebuild(answers, onStep), look)
}

/** Runs the finding's rule alone. The outcome is kept, since its neighbours are usually looked at next. */
async function preview(
  finding: Finding,
  choices: Choices,
  onStep: OnStep,
): Promise<FixPreview & {rendering: Rendering | undefined}> {
  const {ruleId, fix} = finding
  const {preset, findings} = await check(choices, onStep)
  const options = {...checkOptions(choices), preset, only: [ruleId], fix: fix === 'safe' || fix}
  const result = await runs.run(options, onStep)
  const mended = findings.filter((other) => other.ruleId === ruleId && other.fix)
  const fixes = ruleFixes.get(JSON.stringify(options), () => new RuleFixes(result.files, mended))
  return {...fixes.previewOf(finding), rendering: renderFinding(runs, result, finding)}
}

async function look(
  choices: Choices,
  path: string,
  part: number,
  onStep: OnStep,
): Promise<Rendering | undefined> {
  return renderPart(runs, await runs.fix(choices, onStep), path, part)
}

async function markup(choices: Choices, path: string, onStep: OnStep): Promise<SourceVersion[]> {
  const {files} = await runs.fix(choices, onStep)
  return files.filter((file) => file.path === path).flatMap(sourcesOf)
}

async function languages(): Promise<Languages> {
  const phrases = await listPhrases(runs.book.inputs, {cache: runs.cache})
  return {phrases, languages: languageChoices().map(({name}) => name)}
}

function headings(choices: Choices, onStep: OnStep): Promise<OutlineLine[]> {
  return outlineOf(runs, choices, onStep)
}

async function classes(choices: Choices, onStep: OnStep): Promise<ClassQuestion[]> {
  askedClasses = await askAboutClasses(runs, choices, onStep)
  return [...askedClasses.values()].map(({question}) => question)
}

/** For a class of the latest list, in the order of its samples. */
function samples(name: string): (PageVersion | undefined)[] {
  const asked = askedClasses.get(name)
  return asked?.question.samples.map((sample) => renderSample(runs, asked.result, sample)) ?? []
}

const bookWorker = {
  open,
  check,
  plan,
  pack,
  preview,
  look,
  markup,
  languages,
  findLanguage,
  headings,
  classes,
  samples,
  rebuild,
  passage,
  lookSamples,
  readChoices,
}
export type BookWorker = typeof bookWorker
expose(bookWorker)
