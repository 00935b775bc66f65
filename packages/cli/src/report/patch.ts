import {diffArrays, FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk} from 'diff'

interface Line {
  mark: ' ' | '-' | '+'
  text: string
  oldNumber: number
  newNumber: number
}

const contextLines = 3

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

/** A unified diff. The library's own takes minutes on a long file in which many lines change. */
export function createPatch(name: string, before: string, after: string): string {
  const lines = markLines(linesOf(before), linesOf(after))
  const isShown = (index: number): boolean =>
    lines.slice(Math.max(0, index - contextLines), index + contextLines + 1).some(({mark}) => mark !== ' ')
  const hunks: StructuredPatchHunk[] = []
  let hunk: StructuredPatchHunk | undefined
  for (const [index, {mark, text, oldNumber, newNumber}] of lines.entries()) {
    if (!isShown(index)) {
      hunk = undefined
      continue
    }
    if (!hunk) {
      hunk = {oldStart: oldNumber, oldLines: 0, newStart: newNumber, newLines: 0, lines: []}
      hunks.push(hunk)
    }
    if (mark !== '+') hunk.oldLines++
    if (mark !== '-') hunk.newLines++
    if (text.endsWith('\n')) hunk.lines.push(mark + text.slice(0, -1))
    else hunk.lines.push(mark + text, '\\ No newline at end of file')
  }
  return formatPatch(
    {oldFileName: name, newFileName: name, oldHeader: undefined, newHeader: undefined, hunks},
    FILE_HEADERS_ONLY,
  )
}

function markLines(before: string[], after: string[]): Line[] {
  const lines: Line[] = []
  let [from, to] = [0, 0]
  const add = (mark: Line['mark'], text = ''): void => {
    lines.push({mark, text, oldNumber: from + 1, newNumber: to + 1})
    if (mark !== '+') from++
    if (mark !== '-') to++
  }
  const addChanges = (oldEnd: number, newEnd: number): void => {
    while (from < oldEnd) add('-', before[from])
    while (to < newEnd) add('+', after[to])
  }
  for (const kept of keptLines(before, after)) {
    addChanges(before.indexOf(kept, from), after.indexOf(kept, to))
    add(' ', kept)
  }
  addChanges(before.length, after.length)
  return lines
}

/** A diff costs the square of the changes. Most changed lines are in one text only, and need no search. */
function keptLines(before: string[], after: string[]): string[] {
  const [old, fresh] = [new Set(before), new Set(after)]
  return diffArrays(
    before.filter((line) => fresh.has(line)),
    after.filter((line) => old.has(line)),
  ).flatMap(({added, removed, value}) => (added || removed ? [] : value))
}
