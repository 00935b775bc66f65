import {diffWordsWithSpace} from 'diff'
import type {DiffRow, Finding, Hunk} from '../types.ts'
import type {Edit, FileEdits} from './edits.ts'

const contextLines = 1
const mostRows = 30
/** How much of a long unchanged passage stays beside a change. */
const margin = 60
/** Some books have a whole chapter on one line. */
const longestRow = 2000

/** Groups neighbouring edits. Each hunk is built on request, as only the first few are shown. */
export function hunksOf({path, lines}: FileEdits, edits: readonly Edit[], finding?: Finding): (() => Hunk)[] {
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
      parts: [{text: text.length > 2 * margin ? `${text.slice(0, 2 * margin)}…` : text, isChanged: false}],
    }))

  return groups.map((group) => () => {
    let next = Math.max(1, (group[0]?.line ?? 1) - contextLines)
    const rows = group.flatMap((edit) => {
      const before = sameRows(next, edit.line)
      next = endOf(edit)
      return [...before, ...changedRows(edit, edit.line === finding?.line ? finding.column : 1)]
    })
    rows.push(...sameRows(next, next + contextLines))
    return {path, rows: rows.slice(0, mostRows), moreRows: Math.max(0, rows.length - mostRows)}
  })
}

function changedRows({line, removed, added}: Edit, column: number): DiffRow[] {
  const whole = (text: string): DiffRow['parts'] => clip([{text, isChanged: false}])
  const [before, after] =
    removed.length === 1 && added.length === 1 ? compare(removed.join(), added.join(), column) : []
  return [
    ...removed.map(
      (text, index): DiffRow => ({kind: 'removed', line: line + index, parts: before ?? whole(text)}),
    ),
    ...added.map((text): DiffRow => ({kind: 'added', parts: after ?? whole(text)})),
  ]
}

/** Marks the words that differ between two lines. A very long line is shown from `column` on. */
function compare(before: string, after: string, column: number): DiffRow['parts'][] {
  const changes = diffWordsWithSpace(before, after, {maxEditLength: 4000}) ?? []
  let offset = 0
  const shown = changes.filter(({added, value}) => {
    if (!added) offset += value.length
    return before.length <= longestRow || offset >= column - 1
  })
  const side = (other: 'added' | 'removed'): DiffRow['parts'] =>
    clip(
      shown
        .filter((change) => !change[other])
        .map(({value, added, removed}) => ({
          text:
            added || removed || value.length < 3 * margin
              ? value
              : `${value.slice(0, margin)} … ${value.slice(-margin)}`,
          isChanged: added || removed,
        })),
    )
  return shown.length > 0 ? [side('added'), side('removed')] : []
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
