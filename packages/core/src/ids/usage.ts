import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {referencesOf} from '../book/references.ts'
import {searchFor} from '../book/scripts.ts'
import {memoize} from '../collections.ts'
import {accepts, attributeTestsOf, mentionsOf, opaqueMentionOf} from '../css/mentions.ts'

const searchUnreadable = memoize((book: Book) => searchFor(book.unreadable))

/** What needs an id. A file that could not be parsed but has the name in it is taken to link to it. */
export function usageOf(book: Book, page: Page, element: Element, id: string): 'link' | 'style' | 'none' {
  if (referencesOf(book).landingOn(page, element).length > 0 || searchUnreadable(book)(id) !== undefined)
    return 'link'
  if (opaqueMentionOf(book, page, `#${id}`)) return 'link'
  const isTested = attributeTestsOf(book, page, 'id').some(({node}) => node.operator && accepts(node, id))
  return isTested || mentionsOf(book, page, `#${id}`).length > 0 ? 'style' : 'none'
}
