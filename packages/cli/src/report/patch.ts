import {FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk} from 'diff'
import {longDiff} from 'rehype-xhtml'

interface Line {
  mark: ' ' | '-' | '+'
  text: string
  oldNumber: number
  newNumber: number
}

const contextLines = 3

/** A unified diff. The library's own takes minutes on a long file in which many lines change. */
export function createPatch(name: string, before: string, after: string): string {
  const lines = markLines(before, after)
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

function markLines(before: string, after: string): Line[] {
  const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []
  const lines: Line[] = []
  let oldNumber = 1
  let newNumber = 1
  for (const {added, removed, value} of longDiff(linesOf(before), linesOf(after))) {
    for (const text of value) {
      lines.push({mark: added ? '+' : removed ? '-' : ' ', text, oldNumber, newNumber})
      if (!added) oldNumber++
      if (!removed) newNumber++
    }
  }
  return lines
}
