import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {type ContentsEntry, contentsFor} from '../book/contents.ts'
import type {Page} from '../documents/page.ts'
import {isNoteEntry} from '../ids/note-places.ts'
import {firstContentFrom, isVisible, readingText} from '../markup/text.ts'
import {spinePagesOf} from '../outline/book-outline.ts'
import {divisionsOf} from '../outline/divisions.ts'
import {parseNumbering} from '../outline/numbering.ts'
import {withoutBookTitle} from './book-title.ts'
import {isFiller} from './existing.ts'
import {containsPhrase, withoutClosingMark} from './words.ts'

const targetOf = ({page, fragment}: ContentsEntry): Element | undefined =>
  (fragment ? page.byId.get(fragment)?.[0] : undefined) ?? page.body

/** When calibre splits a file at a heading, the anchor of that heading may stay at the end of the file before. */
const leftBehindOf = memoize((book: Book) => {
  const meant = new Map<ContentsEntry, Page>()
  let before: Page | undefined
  for (const page of spinePagesOf(book)) {
    for (const entry of before ? contentsFor(book, before) : []) {
      const target = targetOf(entry)
      const heading = target && !firstContentFrom(target, isVisible) && divisionsOf(page)[0]?.heading
      if (heading && containsPhrase(entry.label, readingText(heading))) meant.set(entry, page)
    }
    before = page
  }
  return meant
})

export function labelsLeftBehind(book: Book, page: Page): string[] {
  return [...leftBehindOf(book)].flatMap(([{label}, meant]) => (meant === page ? label : []))
}

/** Whether the entry leads to a later division of a page that opens with a numbered one. */
function leadsPastOpening(entry: ContentsEntry): boolean {
  const [first, ...later] = entry.fragment ? divisionsOf(entry.page) : []
  const target = targetOf(entry)
  if (!first?.hasContent || !target) return false
  const content = firstContentFrom(target, isVisible)
  return (
    parseNumbering(readingText(first.heading)) !== undefined &&
    later.some(({heading, rank}) => rank >= first.rank && firstContentFrom(heading, isVisible) === content)
  )
}

/** What the contents call the page, without the book's title. An entry that leads far down names only a part of it. */
export function listedTitles(book: Book, page: Page, bookTitle: string | undefined): string[] {
  const entries = contentsFor(book, page)
    .filter((entry) => !leftBehindOf(book).has(entry) && !isNoteEntry(book, entry))
    .map((entry) => ({entry, place: placeOf(targetOf(entry), page)}))
  const top = entries.reduce((least, {place}) => Math.min(least, place), 0.5)
  const labels = entries.flatMap(({entry, place}) =>
    place === top && !leadsPastOpening(entry) ? entry.label : [],
  )
  return [...labelsLeftBehind(book, page), ...labels].flatMap((label) => {
    const own = withoutBookTitle(book, label, bookTitle)
    return own && !isFiller(own, page) ? withoutClosingMark(own) : []
  })
}

/** How far down the body the element starts, from 0 to 1. */
function placeOf(element: Element | undefined, {body}: Page): number {
  const [start = 0, end = 0] = [body?.position?.start.offset, body?.position?.end.offset]
  return end > start ? Math.max(0, (element?.position?.start.offset ?? 0) - start) / (end - start) : 0
}
