import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {anchorNameOf, referencesOf} from '../book/references.ts'
import {mentionsOf, replaceParts} from '../css/mentions.ts'
import {escapeIdentifier} from '../css/selector.ts'
import {idOf, removeAttributes, setAttribute, setId} from '../markup/attributes.ts'

export interface Rename {
  page: Page
  element: Element
  to: string
}

/** Returns what changes the id, and every link and selector that names it now. */
export function prepareRename(book: Book, {page, element, to}: Rename): () => void {
  const from = idOf(element)
  const links = referencesOf(book).landingOn(page, element)
  // The selectors of a repeated id stay with its first use.
  const mentions =
    from !== undefined && page.byId.get(from)?.[0] === element ? mentionsOf(book, page, `#${from}`) : []
  return () => {
    for (const link of links) link.retarget(to)
    for (const {rule, node} of mentions) replaceParts(rule, node, node, `#${escapeIdentifier(to)}`)
    // XHTML 1 wants the two to agree, and `usemap` goes by the name.
    if (from !== undefined && anchorNameOf(element) === from) setAttribute(element, 'name', to)
    setId(element, to)
  }
}

export function removeId(element: Element): void {
  removeAttributes(element, 'id')
}
