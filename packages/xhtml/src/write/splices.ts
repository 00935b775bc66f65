export interface Splice {
  start: number
  end: number
  text: string
}

/** `source` from `start` to `end`, with the splices applied. Those at one offset keep their order. */
export function applySplices(source: string, start: number, end: number, splices: Splice[]): string {
  let result = ''
  let cursor = start
  for (const splice of splices.toSorted((one, other) => one.start - other.start)) {
    result += source.slice(cursor, splice.start) + splice.text
    cursor = Math.max(cursor, splice.end)
  }
  return result + source.slice(cursor, end)
}
