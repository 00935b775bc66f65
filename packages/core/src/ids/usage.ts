import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import {referencesOf} from '../book/references.ts'
import {unknownUsesOf} from '../book/unknown-uses.ts'
import {Cascade} from '../css/cascade.ts'
import {accepts, attributeTestsOf, mentionsOf, opaqueMentionOf} from '../css/mentions.ts'
import {sheetsOf} from '../css/sheets.ts'
import {attributesReadBy} from '../css/styles.ts'
import type {Page} from '../documents/page.ts'

/** What needs an id. It is `unknown` if CSS prints it, or if no link is known and it stands where we cannot follow it. */
export function usageOf(
  book: Book,
  page: Page,
  element: Element,
  id: string,
): 'link' | 'unknown' | 'style' | 'none' {
  if (isPrinted(book, page, element)) return 'unknown'
  if (referencesOf(book).landingOn(page, element).length > 0) return 'link'
  // Of several links to a repeated id, some may mean this element.
  if (referencesOf(book).naming(page, id).length > 1) return 'unknown'
  if (unknownUsesOf(book).of(page, `#${id}`) || opaqueMentionOf(book, page, `#${id}`)) return 'unknown'
  const isTested = attributeTestsOf(book, page, 'id').some(({node}) => node.operator && accepts(node, id))
  return isTested || mentionsOf(book, page, `#${id}`).length > 0 ? 'style' : 'none'
}

/** Whether CSS shows the id to the reader, as a verse or recipe number. */
export function isPrinted(book: Book, page: Page, element: Element): boolean {
  return (
    sheetsOf(book)
      .usedBy(page)
      .some((sheet) => attributesReadBy(sheet).includes('id')) &&
    new Cascade(book, page).applied(element).some(({value}) => /attr\(\s*id\b/.test(value))
  )
}
