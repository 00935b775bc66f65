import type {Arguments} from '../arguments.ts'
import type {Outcome} from '../job.ts'
import {restructuringLines} from './account.ts'
import {machineFormats} from './machine.ts'
import {printPatch} from './patch.ts'
import {formatPretty} from './pretty.ts'
import {summaryLines, withheldLines} from './summary.ts'
import {colorsFor, printable} from './terminal.ts'
import type {BookReport} from './types.ts'

const {stdout, stderr} = process

export function complain(text: string): void {
  stderr.write(`xhtml-patterns: ${printable(text)}\n`)
}

/** Prints all that a run has to say, the report on `stream`, and returns its exit status. */
export function printOutcomes(
  flags: Arguments,
  outcomes: readonly Outcome[],
  stream: NodeJS.WriteStream,
): number {
  for (const {diff} of outcomes) printPatch(diff)
  const reports = outcomes.flatMap(({report}) => report ?? [])
  const failures = outcomes.flatMap(({failure}) => failure ?? [])
  if (reports.length > 0 || failures.length === 0) printReport(flags, reports, failures, stream)
  else if (flags.format === 'sarif') stream.write(machineFormats.sarif([], failures))
  for (const text of [...outcomes.flatMap(({notices}) => notices), ...failures]) complain(text)

  if (failures.length > 0) return 2
  return reports.some(({files}) =>
    files.some(({messages}) => messages.some(({fatal, isInfo}) => fatal || (flags.frail && !isInfo))),
  )
    ? 1
    : 0
}

function printReport(
  {format, quiet}: Arguments,
  all: readonly BookReport[],
  failures: readonly string[],
  stream: NodeJS.WriteStream,
): void {
  const errorsOnly = (book: BookReport): BookReport => ({
    ...book,
    files: book.files.map((file) => ({...file, messages: file.messages.filter(({fatal}) => fatal)})),
  })
  const shown = quiet ? all.map(errorsOnly) : all
  const summary = summaryLines(all)
  if (format === 'pretty') {
    stream.write(formatPretty(shown, summary, colorsFor(stream)))
    return
  }
  stream.write(
    machineFormats[format](
      shown.flatMap(({files}) => files),
      failures,
    ),
  )
  if (stream === stdout && !quiet)
    stderr.write(
      [...withheldLines(all), ...summary, ...restructuringLines(all)].map((line) => `${line}\n`).join(''),
    )
}
