import type {Point} from 'unist'

/** Turns offsets into points. Ascending offsets cost one pass over the text in all. */
export function createLocator(text: string): (offset: number) => Point {
  const lineEnd = /\r\n?|\n/g
  const hasReturns = text.includes('\r')
  let line = 1
  let lineStart = 0
  let nextLineStart = findLineStart(0)

  function findLineStart(from: number): number {
    if (!hasReturns) return text.indexOf('\n', from) + 1 || Number.POSITIVE_INFINITY
    lineEnd.lastIndex = from
    return lineEnd.test(text) ? lineEnd.lastIndex : Number.POSITIVE_INFINITY
  }

  let last: Point = {line: 1, column: 1, offset: 0}

  return (offset) => {
    // One node ends where the next starts, so sharing that point halves the memory for positions.
    if (offset === last.offset) return last
    if (offset < lineStart) {
      line = 1
      lineStart = 0
      nextLineStart = findLineStart(0)
    }
    while (offset >= nextLineStart) {
      line++
      lineStart = nextLineStart
      nextLineStart = findLineStart(lineStart)
    }
    last = {line, column: offset - lineStart + 1, offset}
    return last
  }
}

/** The line end that new lines in this text should use. */
export function lineEndOf(text: string): string {
  return (text.includes('\r') && /\r\n?|\n/.exec(text)?.[0]) || '\n'
}
