import {memoize, pushTo} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {stemOf} from '../documents/paths.ts'
import type {Book} from './book.ts'
import {isStandardEbooksSource} from './dialect.ts'

/** Words that an editor numbers files by. */
const kindOfDivision =
  /(^|[-_ ])(act|appendix|book|canto|chapter|division|essay|fable|lesson|letter|notes?|part|poem|scene|section|sonnet|stave|story|tale|volume)[-_ ]?$/i
const paddedNumber = /(^|\D)0\d+$|^\d+$|_split_\d/

const serialPagesOf = memoize((book: Book): ReadonlySet<Page> => {
  if (isStandardEbooksSource(book)) return new Set()
  const series = new Map<string, Page[]>()
  for (const page of book.pages) {
    const stem = stemOf(page.path).replace(/\.x?html?$/i, '')
    if (/\d$/.test(stem)) pushTo(series, stem.replace(/\d+([-_.]\d+)*$/, ''), page)
  }
  const isSerial = ([name, pages]: [string, Page[]]): boolean =>
    pages.some(({path}) => paddedNumber.test(stemOf(path))) ||
    (pages.length > 2 && !kindOfDivision.test(name))
  return new Set([...series].filter(isSerial).flatMap(([, pages]) => pages))
})

/** Whether a converter numbered the file, as `part0004`, or one of many `my-book-4`, so that its name tells nothing. */
export function hasSerialName(book: Book, page: Page): boolean {
  return serialPagesOf(book).has(page)
}
