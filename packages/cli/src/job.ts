import path from 'node:path'
import {type BookResult, InputError, type ParseCache, type Progress, processBook} from 'rehype-xhtml-patterns'
import {
  type BookSource,
  displayPath,
  type ReadFile,
  readBook,
  type StandardInput,
  type StoredBook,
} from 'xhtml-patterns-build/books'
import type {Arguments} from './arguments.ts'
import {optionsFor} from './configuration.ts'
import {describeFailure} from './errors.ts'
import {describeInterruptedWrites} from './output/interrupted-writes.ts'
import {placesInOutput, planFixInPlace, planOutput, reliedOn} from './output/plan-writes.ts'
import type {Write} from './output/write-files.ts'
import {excerptsOf} from './report/excerpts.ts'
import {patchFor} from './report/patch.ts'
import type {BookReport} from './report/types.ts'

/** One book's work. It and its outcome are plain data, so that they can cross to a worker thread. */
export interface Job {
  source: BookSource
  flags: Arguments
  stdin?: StandardInput | undefined
}

export interface Outcome {
  report?: BookReport
  /** Nothing has been written yet. */
  writes: Write[]
  /** The digests of the files that those were worked out from. */
  relied?: Map<string, string> | undefined
  diff: string
  notices: string[]
  failure?: string
}

export interface JobSetting {
  onProgress?: (progress: Progress) => void
  cache?: ParseCache
  readFile?: ReadFile
  /** Told of each file that the book links to, but that is not there. */
  onAbsent?: (file: string) => void
}

export async function runJob(
  job: Job,
  {onProgress, cache, readFile, onAbsent}: JobSetting = {},
): Promise<Outcome> {
  const {source, flags, stdin} = job
  let book: StoredBook | undefined
  try {
    book = await readBook(source, stdin, readFile)
    if (!book)
      return {
        writes: [],
        diff: '',
        notices: source.named.map((place) => `${displayPath(place)}: skipped, as the ignore file says`),
      }
    for (const file of book.absent) onAbsent?.(file)
    const options = {...(await optionsFor(book.home, flags)), onProgress, cache}
    const result = await processBook(book.inputs, {
      ...options,
      countsFindings: !flags.diff,
      appliesChoices: flags.review,
    })
    const {notices} = book
    notices.push(...describeInterruptedWrites(source))
    if (flags.diff) {
      // The files stay as they are, so the report is about them as they are.
      const report = reportOn(
        job,
        book,
        await processBook(book.inputs, {...options, fix: false, triesFixes: true}),
      )
      return {report, writes: [], diff: diffOf(job, book, result), notices}
    }
    if (flags.review) notices.push(...(await import('./review/unmet.ts')).describeUnmet(result, options))
    const writes = await (flags.output
      ? planOutput(source, book, result, flags.output)
      : planFixInPlace(book, result))
    const relied = writes.length > 0 && !flags.output ? reliedOn(source, book) : undefined
    return {report: reportOn(job, book, result), writes, relied, diff: '', notices}
  } catch (error) {
    const located =
      error instanceof InputError && book
        ? new InputError(nameOf(job, book, error.path), error.reason, error.place)
        : error
    return {writes: [], diff: '', notices: [], failure: describeFailure(located)}
  }
}

function nameOf({stdin, flags}: Job, {root}: StoredBook, bookPath: string): string {
  return stdin && !flags['file-path'] ? '<stdin>' : displayPath(path.join(root, bookPath))
}

function reportOn(job: Job, book: StoredBook, result: BookResult): BookReport {
  const {preset, files, findingsBefore, withheld, restructuring, account, renamed} = result
  const {named, kind} = job.source
  const isOnly =
    named.length === 1 &&
    (kind !== 'package' || named[0]?.startsWith(book.root) || path.join(named[0] ?? '', 'src') === book.root)
  const name = nameOf(job, book, isOnly ? path.relative(book.root, named[0] ?? '') : '')
  const inOutput = job.flags.output ? placesInOutput(job.source, book, job.flags.output) : undefined
  return {
    name,
    resultName: job.flags.output ?? name,
    restructuring,
    account,
    renamed: renamed.length,
    preset,
    hasPages: result.readingOrder.length > 0,
    findingsBefore,
    withheld,
    files: files.map(({path: bookPath, text, fixed, output, messages, renamedFrom}) => {
      const excerpts =
        job.flags.format === 'pretty'
          ? excerptsOf(text, job.flags.quiet ? messages.filter(({fatal}) => fatal) : messages)
          : new Map()
      const isChanged = (output ?? renamedFrom) !== undefined
      // The name and the lines of a changed file are those of the result.
      const place = isChanged && inOutput?.(path.join(book.root, bookPath))
      return {
        path: place ? displayPath(place) : nameOf(job, book, bookPath),
        messages,
        excerpts,
        fixed,
        isChanged,
      }
    }),
  }
}

function diffOf(job: Job, book: StoredBook, {files, renamed, added}: BookResult): string {
  const entries = new Map(book.entries?.map((entry) => [entry.path, entry.value]))
  const inputAt = (bookPath: string): Uint8Array | undefined =>
    entries.get(bookPath) ?? book.contents.get(path.join(book.root, bookPath))
  return files
    .filter(({output, renamedFrom}) => output ?? renamedFrom)
    .map((file) => {
      const first = file.renamedFrom ?? file.path
      const from = added.includes(file.path) ? null : nameOf(job, book, first)
      const isForGit = renamed.length + added.length > 0
      return patchFor(nameOf(job, book, file.path), inputAt(first), file, isForGit ? from : undefined)
    })
    .join('')
}
