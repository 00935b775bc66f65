import {describeWithheld, type Message} from 'rehype-xhtml-patterns'
import {alignColumns, count, printable} from './terminal.ts'
import type {BookReport, FileReport} from './types.ts'

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0)

function describe(books: readonly BookReport[]): string {
  const files = books.flatMap((book) => book.files)
  // The preset for sites has no rule for a stylesheet by itself.
  if (files.length === 0)
    return books.every(({hasPages, preset}) => !hasPages && preset === 'site')
      ? 'nothing was checked but the syntax, since there is no page; name the pages too, or give --preset 1.9'
      : 'no problems'
  const messages = files.flatMap((file) => file.messages)
  const errors = messages.filter(({fatal}) => fatal).length
  const warnings = messages.filter(({fatal, isInfo}) => !fatal && !isInfo).length
  const fixed = sum(files.flatMap((file) => Object.values(file.fixed)))
  const remaining =
    errors + warnings === 0 ? 'no problems' : `${count(errors, 'error')} and ${count(warnings, 'warning')}`
  const where = `in ${count(files.length, 'file')}`
  const changes = files.filter(({isChanged}) => isChanged).length
  const changed = count(changes, 'file')
  if (fixed === 0) return `${changes > 0 ? `plugins changed ${changed}; ` : ''}${remaining} ${where}`
  const found = count(sum(books.map((book) => book.findingsBefore ?? 0)), 'problem')
  return `found ${found}; made ${fixed} ${fixed === 1 ? 'fix' : 'fixes'} in ${changed}; ${remaining} left ${where}`
}

/** A line for each book, which names its preset, and a total if there are several. */
export function summaryLines(books: readonly BookReport[]): string[] {
  const lines = books.map((book) => `${printable(book.name)} (preset ${book.preset}): ${describe([book])}`)
  return books.length > 1 ? [...lines, `${books.length} books: ${describe(books)}`] : lines
}

const shownCauses = 8

/** What was withheld, each cause once. */
export function withheldLines(books: readonly BookReport[]): string[] {
  const lines = describeWithheld(books.flatMap(({withheld}) => withheld)).map(printable)
  const rest = lines.length - shownCauses
  return rest > 0 ? [...lines.slice(0, shownCauses), `… and ${count(rest, 'other cause')}.`] : lines
}

/** Counts per rule, and what each flag may mend. */
export function ruleTable(files: readonly FileReport[]): string[] {
  const messages = files.flatMap((file) => file.messages)
  const ruleIds = new Set([
    ...messages.map(({ruleId}) => ruleId),
    ...files.flatMap(({fixed}) => Object.keys(fixed)),
  ])
  const hasFixed = files.some(({fixed}) => Object.keys(fixed).length > 0)
  const rows = [...ruleIds].map((ruleId) => {
    const own = messages.filter((message) => message.ruleId === ruleId)
    const fixed = hasFixed ? [sum(files.map((file) => file.fixed[ruleId] ?? 0))] : []
    return [printable(ruleId), ...fixed, own.length, fixable(own, 'safe'), fixable(own, 'unsafe')]
  })
  rows.sort((one, other) => Number(other.at(-3)) - Number(one.at(-3)))
  const heading = ['rule', ...(hasFixed ? ['fixed', 'left'] : ['found']), '--fix', '--unsafe']
  return rows.length > 0 ? alignColumns([heading, ...rows]) : []
}

function fixable(messages: readonly Message[], level: Message['fix']): number {
  return messages.filter(({fix}) => fix === level).length
}

export function fixAdvice(files: readonly FileReport[]): string[] {
  const messages = files.flatMap((file) => file.messages)
  const [safe, unsafe] = [fixable(messages, 'safe'), fixable(messages, 'unsafe')]
  const verb = messages.some(({isUntried}) => isUntried) ? 'may' : 'would'
  const offers = [
    safe > 0 && `--fix ${verb} mend ${safe}`,
    unsafe > 0 && `--fix --unsafe ${verb} mend ${unsafe}${safe > 0 ? ' more' : ''}`,
  ].filter(Boolean)
  return offers.length > 0
    ? [`${offers.join(', and ')}. --diff shows the changes; --explain RULE says why.`]
    : []
}
