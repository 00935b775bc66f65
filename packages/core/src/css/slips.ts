import {distance} from 'fastest-levenshtein'
import {memoize, pushTo} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {classUsesOf} from '../book/classes.ts'
import {mentionsIn} from './mentions.ts'
import {sheetsOf} from './sheets.ts'

const shortestName = 4

/** Two names that are one slip apart have one of these in common. */
function shortenings(name: string): string[] {
  const folded = name.toLowerCase()
  return [folded, ...Array.from(folded, (_, index) => folded.slice(0, index) + folded.slice(index + 1))]
}

/** One letter is missing, added or wrong, or two are swapped. `calibre7` is no slip for `calibre1` or `calibre_7`. */
function isSlip(written: string, meant: string): boolean {
  const [one, other] = [written.toLowerCase(), meant.toLowerCase()]
  const without = (pattern: RegExp): boolean => one.replace(pattern, '') === other.replace(pattern, '')
  if (/\d/.test(one + other) && (!without(/\D/g) || without(/\P{L}/gu))) return false
  const letters = (name: string): string => [...name].sort().join('')
  const edits = distance(one, other)
  return edits <= 1 || (edits === 2 && letters(one) === letters(other))
}

/** The classes that no selector names but one nearly does, and the other way round. */
export const slipsOf = memoize((book: Book) => {
  const meantBy = new Map<string, string>()
  const writtenFor = new Map<string, string>()
  const styled = new Set<string>()
  for (const names of new Set(sheetsOf(book).all.map((sheet) => mentionsIn(sheet).names)))
    for (const name of names.keys()) if (name[0] === '.') styled.add(name.slice(1))
  const unstyled = new Map<string, string[]>()
  for (const name of classUsesOf(book).keys())
    if (!styled.has(name)) for (const key of shortenings(name)) pushTo(unstyled, key, name)

  for (const meant of unstyled.size > 0 ? styled : []) {
    if (meant.length < shortestName) continue
    for (const written of shortenings(meant).flatMap((key) => unstyled.get(key) ?? [])) {
      if (!isSlip(written, meant)) continue
      meantBy.set(written, meant)
      writtenFor.set(meant, written)
    }
  }
  return {meantBy, writtenFor}
})
