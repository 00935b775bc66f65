// The evidence of a book's own contents.
import {pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {contentsOf} from '../../book/contents.ts'
import {targetsNamed} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {isDivisionMark, parseNumbering} from '../../outline/numbering.ts'
import type {Place} from '../places.ts'
import type {PageReading} from '../read.ts'
import {isProse, type Line} from './lines.ts'

export interface Entry {
  page: Page
  place: Place
  label: string
  /** How many entries it is nested in. */
  depth: number
}

export function entriesOf(book: Book, readings: ReadonlyMap<Page, PageReading>): Entry[] {
  return contentsOf(book).flatMap(({page, fragment, label, depth}) => {
    const reading = readings.get(page)
    const [target] = fragment ? targetsNamed(page, fragment) : []
    const place = fragment ? target && reading?.places.get(target) : reading?.start
    return place === undefined ? [] : {page, place, label, depth}
  })
}

export const lettersOf = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')

export function agrees(text: string, label: string): boolean {
  const [ours, theirs] = [lettersOf(text), lettersOf(label)]
  const [number, listed] = [parseNumbering(text), parseNumbering(label)]
  if (!ours || !theirs) return false
  if (ours === theirs || (number && number.rest === '' && number.value === listed?.value)) return true
  const [short = '', long = ''] = [ours, theirs].sort((one, other) => one.length - other.length)
  return (
    short.length >= 4 &&
    (long.startsWith(short) || long.endsWith(short)) &&
    (short.length * 2 >= long.length || isDivisionMark(text))
  )
}

/** The index of the first of these, which are in reading order, that ends after the place. */
export function indexAt(items: readonly {end: Place}[], place: Place): number {
  let [low, high] = [0, items.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((items[middle]?.end ?? 0) > place) high = middle
    else low = middle + 1
  }
  return low
}

/** The lines that the contents lead to and agree with, each with its entry. */
export function listedLines(lines: readonly Line[], entries: readonly Entry[]): Map<Line, Entry> {
  const byPage = new Map<Page, Line[]>()
  const following = new Map<Page, Line | undefined>()
  for (const [index, line] of lines.entries()) {
    pushTo(byPage, line.block.page, line)
    following.set(line.block.page, lines[index + 1])
  }
  const listed = new Map<Line, Entry>()
  for (const entry of entries) {
    const own = byPage.get(entry.page) ?? []
    // A converter that splits a book may leave a chapter's anchor at the end of the file before.
    const first = own[indexAt(own, entry.place)] ?? following.get(entry.page)
    const line = [first, first?.after, first?.after?.after]
      .filter((one, index, all) => one && !all.slice(0, index).some(isProse))
      .find((one) => one && agrees(one.text, entry.label))
    if (line && !listed.has(line)) listed.set(line, entry)
  }
  return listed
}
