import {createLocator} from 'rehype-xhtml'
import {compareLines} from '../base/line-diff.ts'
import type {TextEdit} from './types.ts'

const linesOf = (text: string): string[] => text.split(/(?<=\n|\r(?!\n))/)

/** An edit must not begin or end inside a line end, or inside a character of two code units. */
const isInsidePair = (text: string, offset: number): boolean =>
  /^(\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(Math.max(0, offset - 1), offset + 1))

/** Small edits that turn one text into the other, so that an editor keeps its cursor and marks. */
export function editsBetween(path: string, before: string, after: string): TextEdit[] {
  const locate = createLocator(before)
  const placeAt = (offset: number): TextEdit['start'] => {
    const {line, column} = locate(offset)
    return {line, column}
  }
  const edits: TextEdit[] = []
  let [offset, old, fresh] = [0, '', '']
  function flush(): void {
    let [head, tail] = [0, 0]
    const shorter = Math.min(old.length, fresh.length)
    while (head < shorter && old[head] === fresh[head]) head++
    if (isInsidePair(old, head) || isInsidePair(fresh, head)) head--
    while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++
    if (isInsidePair(old, old.length - tail) || isInsidePair(fresh, fresh.length - tail)) tail--
    if (old !== fresh) {
      const text = fresh.slice(head, fresh.length - tail)
      edits.push({path, start: placeAt(offset + head), end: placeAt(offset + old.length - tail), text})
    }
    offset += old.length
    old = fresh = ''
  }
  for (const {added, removed, value} of compareLines(linesOf(before), linesOf(after))) {
    if (added) fresh += value.join('')
    else if (removed) old += value.join('')
    else {
      flush()
      offset += value.join('').length
    }
  }
  flush()
  return edits
}
