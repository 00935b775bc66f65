import {increment, memoize} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import {stemOf} from '../documents/paths.ts'
import {readingText} from '../markup/text.ts'
import {isDivisionMark} from '../outline/numbering.ts'
import {withoutBookTitle} from './book-title.ts'
import {titleElementOf} from './title-element.ts'
import {fillerTitle} from './vocabulary.ts'
import {containsPhrase} from './words.ts'

/** Object and replacement characters, and those that show nothing. */
const onlyPlaceholders = /^[\ufffc\ufffd\p{Cc}\p{Cf}\p{Co}\s]*$/u

/** What the page's `<title>` says; empty if that is nothing. */
export const existingTitle = memoize((page: Page): string => {
  const title = titleElementOf(page)
  const text = title ? readingText(title) : ''
  return onlyPlaceholders.test(text) ? '' : text
})

const usesOfTitles = memoize((book: Book) => {
  const uses = new Map<string, number>()
  for (const page of book.pages) increment(uses, existingTitle(page))
  return uses
})

/** What the existing title says of this file alone: no default, file name, or words that most files have. */
export function ownTitle(book: Book, page: Page, bookTitle: string | undefined): string | undefined {
  const found = existingTitle(page)
  const uses = usesOfTitles(book).get(found) ?? 0
  if (!found || (uses > 2 && 2 * uses > book.pages.length)) return undefined
  const own = withoutBookTitle(book, found, bookTitle)
  return own && !isConvertersTitle(own, page) ? own : undefined
}

export function isFiller(text: string, page: Page): boolean {
  const isFileName = /\.(x?html?|docx?|indd|txt|pdf)$/i.test(text)
  const isCode = text === stemOf(page.path) && /[\d_]|^[a-z]+(-[a-z]+){2}/.test(text) && !isDivisionMark(text)
  return isFileName || isCode || fillerTitle.test(text) || !/[\p{L}\p{N}]/u.test(text)
}

const serialName = /^(?:[\p{L}\d]+[-_.])+\d+$|^[\p{L}_ -]*0\d{2,}$|^[a-z]+\d+$/u

/** What a converter leaves in `<title>`: `Unknown`, `krysar-4`, `leaf 0007`, or the name of a file. */
export function isConvertersTitle(text: string, page: Page): boolean {
  const isSerial = serialName.test(text) && !containsPhrase(readingText(page.body ?? page.tree), text)
  return isSerial || isFiller(text, page)
}
