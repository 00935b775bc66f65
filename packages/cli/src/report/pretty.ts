import type {Message} from 'rehype-xhtml-patterns'
import {restructuringLines} from './account.ts'
import {shownPerFile} from './excerpts.ts'
import {fixAdvice, ruleTable, withheldLines} from './summary.ts'
import {type Colors, count, printable} from './terminal.ts'
import type {BookReport, Excerpt} from './types.ts'

const shownPerRun = 12

/** Shows the first findings of each rule with their lines, and folds the rest into counts. */
export function formatPretty(
  books: readonly BookReport[],
  summary: readonly string[],
  colors: Colors,
): string {
  const files = books.flatMap((book) => book.files)
  const shown = new Map<string, number>()
  const foldedElsewhere = new Map<string, {findings: number; files: number}>()
  const blocks: string[][] = []

  for (const {path, messages, excerpts} of files) {
    const lines: string[] = []
    const tallies = new Map<string, {shown: number; folded: number}>()
    messages.forEach((message, index) => {
      const tally = tallies.get(message.ruleId) ?? {shown: 0, folded: 0}
      tallies.set(message.ruleId, tally)
      const inRun = shown.get(message.ruleId) ?? 0
      // Each of these has to be mended by hand, and holds back other fixes.
      if (message.ruleId !== 'parse' && (tally.shown >= shownPerFile || inRun >= shownPerRun)) tally.folded++
      else {
        tally.shown++
        shown.set(message.ruleId, inRun + 1)
        lines.push(...formatMessage(message, excerpts.get(index), colors))
      }
    })
    for (const [ruleId, tally] of tallies) {
      const elsewhere = foldedElsewhere.get(ruleId) ?? {findings: 0, files: 0}
      if (tally.shown === 0)
        foldedElsewhere.set(ruleId, {findings: elsewhere.findings + tally.folded, files: elsewhere.files + 1})
      else if (tally.folded > 0)
        lines.push(colors.dim(`  … and ${tally.folded} more of ${printable(ruleId)} in this file`))
    }
    if (lines.length > 0) blocks.push([colors.underline(printable(path)), ...lines])
  }

  const folded = [...foldedElsewhere].map(
    ([ruleId, rest]) =>
      `… and ${rest.findings} more of ${printable(ruleId)} in ${count(rest.files, 'other file')}`,
  )
  if (folded.length > 0) blocks.push([...folded, '--format unix lists every finding.'].map(colors.dim))
  blocks.push(
    ruleTable(files),
    withheldLines(books),
    [...summary.map(colors.bold), ...fixAdvice(files)],
    restructuringLines(books),
  )
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

function formatMessage(
  {line, column, fatal, isInfo, reason, ruleId}: Message,
  excerpt: Excerpt | undefined,
  colors: Colors,
): string[] {
  const severity = fatal ? colors.red('error') : isInfo ? 'info' : colors.yellow('warning')
  const headline = `  ${line}:${column}  ${severity}  ${printable(reason)}  ${colors.dim(printable(ruleId))}`
  if (!excerpt) return [headline]
  const caretColumn = [...printable(excerpt.text.slice(0, excerpt.offset)).replace(/[\p{M}\p{Cf}]/gu, '')]
    .length
  return [
    headline,
    `    ${colors.dim('│')} ${printable(excerpt.text)}`,
    `    ${colors.dim('│')} ${' '.repeat(caretColumn)}${colors.cyan('^')}`,
  ]
}
