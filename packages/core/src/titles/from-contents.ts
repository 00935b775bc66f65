import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import {contentsFor} from '../book/contents.ts'
import type {Page} from '../documents/page.ts'
import {withoutBookTitle} from './book-title.ts'
import {isFiller} from './existing.ts'
import {withoutClosingMark} from './words.ts'

/** What the contents call the page, without the book's title. An entry that leads far down names only a part of it. */
export function listedTitles(book: Book, page: Page, bookTitle: string | undefined): string[] {
  const entries = contentsFor(book, page).map(({fragment, label}) => ({
    label,
    place: placeOf(fragment ? page.byId.get(fragment)?.[0] : undefined, page),
  }))
  const top = entries.reduce((least, {place}) => Math.min(least, place), 0.5)
  return entries.flatMap(({label, place}) => {
    const own = place === top ? withoutBookTitle(book, label, bookTitle) : undefined
    return own && !isFiller(own, page) ? withoutClosingMark(own) : []
  })
}

/** How far down the body the element starts, from 0 to 1. */
function placeOf(element: Element | undefined, {body}: Page): number {
  const [start = 0, end = 0] = [body?.position?.start.offset, body?.position?.end.offset]
  return end > start ? Math.max(0, (element?.position?.start.offset ?? 0) - start) / (end - start) : 0
}
