import {compareLines} from 'rehype-xhtml-patterns'
import type {DiffRow, Hunk} from '../types.ts'
import type {Edit, FileEdits} from './edits.ts'

interface Columns {
  from: number
  to: number
}

/** The part of a line that belongs to one finding. */
export interface Span extends Columns {
  line: number
}

const wholeLine: Columns = {from: 1, to: Number.POSITIVE_INFINITY}
const contextLines = 1
const mostRows = 30
/** How much of a long unchanged passage stays beside a change. */
const margin = 60
/** Some books have a whole chapter on one line. */
const longestRow = 2000

/** Groups neighbouring edits. Each hunk is built on request, as only the first few are shown. */
export function hunksOf({path, lines}: FileEdits, edits: readonly Edit[], span?: Span): (() => Hunk)[] {
  const endOf = ({line, removed}: Edit): number => line + removed.length
  const groups: Edit[][] = []
  for (const edit of edits) {
    const last = groups.at(-1)?.at(-1)
    if (last && edit.line - endOf(last) <= 2 * contextLines + 1) groups.at(-1)?.push(edit)
    else groups.push([edit])
  }
  const sameRows = (from: number, to: number): DiffRow[] =>
    lines.slice(from - 1, to - 1).map((text, index) => ({
      kind: 'same',
      line: from + index,
      parts: [{text: startOf(text), isChanged: false}],
    }))

  return groups.map((group) => () => {
    let next = Math.max(1, (group[0]?.line ?? 1) - contextLines)
    const rows = group.flatMap((edit) => {
      const before = sameRows(next, edit.line)
      next = endOf(edit)
      return [...before, ...changedRows(edit, edit.line === span?.line ? span : wholeLine)]
    })
    rows.push(...sameRows(next, next + contextLines))
    return {path, rows: rows.slice(0, mostRows), moreRows: Math.max(0, rows.length - mostRows)}
  })
}

function changedRows({line, removed, added}: Edit, columns: Columns): DiffRow[] {
  const whole = (text: string): DiffRow['parts'] => clip([{text, isChanged: false}])
  const [before, after] =
    removed.length === 1 && added.length === 1 ? compare(removed.join(), added.join(), columns) : []
  return [
    ...removed.map(
      (text, index): DiffRow => ({kind: 'removed', line: line + index, parts: before ?? whole(text)}),
    ),
    ...added.map((text): DiffRow => ({kind: 'added', parts: after ?? whole(text)})),
  ]
}

/** Marks the words that differ between two lines, within the span. */
function compare(before: string, after: string, {from, to}: Columns): DiffRow['parts'][] {
  let column = 1
  const differences = compareLines(wordsOf(before), wordsOf(after))
  const changes = differences.map(({added, removed, value: words}) => {
    const [start, value] = [column, words.join('')]
    if (!added) column += value.length
    return {added, removed, value, isWanted: (added || removed) && column >= from && start < to}
  })
  const first = changes.findIndex(({isWanted}) => isWanted)
  const last = changes.findLastIndex(({isWanted}) => isWanted)
  if (first < 0) return []
  const side = (other: 'added' | 'removed'): DiffRow['parts'] => {
    const parts = (start: number, end?: number): DiffRow['parts'] =>
      changes
        .slice(start, end)
        .filter((change) => !change[other])
        .map(({value, isWanted}) => ({text: isWanted ? value : shorten(value), isChanged: isWanted}))
    // What other findings change on the same line is shown as it is now.
    const asItIs = (start: number, end?: number): string =>
      changes
        .slice(start, end)
        .map(({added, value}) => (added ? '' : value))
        .join('')
    const lead = asItIs(0, first)
    return clip([
      {text: lead.length > 2 * margin ? `…${lead.slice(-margin)}` : lead, isChanged: false},
      ...parts(first, last + 1),
      {text: startOf(asItIs(last + 1)), isChanged: false},
    ])
  }
  return [side('added'), side('removed')]
}

/** A tag's name is one word with its bracket, so that a new tag is not matched with pieces of its neighbours. */
function wordsOf(text: string): string[] {
  return text.match(/<\/?[\w:-]+|[\p{L}\d_-]+|\s+|./gsu) ?? []
}

function startOf(text: string): string {
  return text.length > 2 * margin ? `${text.slice(0, margin)}…` : text
}

function shorten(text: string): string {
  return text.length > 3 * margin ? `${text.slice(0, margin)} … ${text.slice(-margin)}` : text
}

function clip(parts: DiffRow['parts']): DiffRow['parts'] {
  let room = longestRow
  return parts.flatMap(({text, isChanged}) => {
    if (room < 0) return []
    const kept = text.length > room ? `${text.slice(0, room)}…` : text
    room -= text.length
    return {text: kept, isChanged}
  })
}
