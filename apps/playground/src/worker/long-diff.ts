import {type ChangeObject, diffArrays} from 'diff'

const stretch = 600

/** A diff's time grows with the square of its length, so this one compares a stretch at a time. */
export function* longDiff(before: string[], after: string[]): Generator<ChangeObject<string[]>> {
  for (let from = 0, to = 0; from < before.length || to < after.length; ) {
    const middle = from + stretch / 2
    for (const change of diffArrays(before.slice(from, from + stretch), after.slice(to, to + stretch))) {
      yield change
      const {added, removed, count} = change
      if (!added) from += count
      if (!removed) to += count
      // Near its end, a stretch differs only because it was cut off there.
      if (!added && !removed && from >= middle) break
    }
  }
}
