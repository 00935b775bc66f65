import type {Book} from '../book/book.ts'
import {isReadAsHtml} from '../book/dialect.ts'
import type {Page} from '../documents/page.ts'
import {sheetsOf} from './sheets.ts'

/** All that a page's styles depend on but the page itself, for a keeper. Not to be asked while an edit is in force. */
export function lookInputsOf(book: Book, page: Page): unknown[] {
  return [isReadAsHtml(book, page), ...sheetsOf(book).usedBy(page)]
}
