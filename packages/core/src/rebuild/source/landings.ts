import type {Element} from 'hast'
import type {Place} from '../../blocks/places.ts'
import type {Book} from '../../book/book.ts'
import {baseOf} from '../../book/links.ts'
import {targetsNamed} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {resolveUrl} from '../../documents/paths.ts'

/** At a place, in the navigation document, or nowhere in the book. */
export type Landing = Place | 'contents' | undefined

export interface ReadBook {
  book: Book
  readings: ReadonlyMap<Page, {start: Place; places: ReadonlyMap<Element, Place>}>
}

export function landingOf({book, readings}: ReadBook, from: Page, url: string): Landing {
  const {path, fragment} = resolveUrl(baseOf(from), url) ?? {}
  const page = book.markupByPath.get(path)
  const reading = page && readings.get(page)
  if (!page || !reading) return page && page.path === book.package?.navigationPath ? 'contents' : undefined
  const [target] = fragment ? targetsNamed(page, fragment) : []
  if (target) return reading.places.get(target) ?? reading.start
  // A browser opens the other page at its top.
  return !fragment || fragment === 'top' || page !== from ? reading.start : undefined
}
