import {diffArrays} from 'diff'
import {createLocator, type Place} from 'rehype-xhtml'
import {lineStartsOf} from './line-starts.ts'

/** For a place in one text, the place in another that is like it. */
export type Alignment = (place: Place) => (Place & {isExact: boolean}) | undefined

// Comparing costs the square of this; texts that differ by more are not worth aligning.
const maxEditLength = 3000

const tokensOf = (text: string): string[] => text.match(/<\/?[\w:-]+|[\w-]+|\s+|./gs) ?? []

/** A place that the second text lacks leads to where it would be there, and is not exact. */
export function align(from: string, to: string): Alignment {
  const runs: {start: number; target: number; isExact: boolean}[] = []
  let start = 0
  let target = 0
  for (const {value, added, removed} of diffArrays(tokensOf(from), tokensOf(to), {maxEditLength}) ?? []) {
    const {length} = value.join('')
    if (!added) runs.push({start, target, isExact: !removed})
    if (!added) start += length
    if (!removed) target += length
  }

  const lineStarts = lineStartsOf(from)
  const locate = createLocator(to)
  return ({line, column}) => {
    const offset = (lineStarts[line - 1] ?? from.length) + column - 1
    const run = runs.findLast(({start}) => start <= offset)
    return run && {...locate(run.target + (run.isExact ? offset - run.start : 0)), isExact: run.isExact}
  }
}
