import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import {anchorNameOf, referencesOf} from '../book/references.ts'
import {mentionsOf, replaceParts} from '../css/mentions.ts'
import {escapeIdentifier} from '../css/selector.ts'
import type {Page} from '../documents/page.ts'
import {hasAttributes, idOf, removeAttributes, setAttribute, setId} from '../markup/attributes.ts'
import {hasTag} from '../markup/family.ts'
import {unwrap} from '../markup/indentation.ts'
import {addressOf} from './markers.ts'

export interface Rename {
  page: Page
  element: Element
  to: string
}

/** Returns what changes the id, and every link and selector that names it now. */
export function prepareRename(book: Book, {page, element, to}: Rename): () => void {
  const from = addressOf(element)
  const links = referencesOf(book).landingOn(page, element)
  // The selectors of a repeated id stay with its first use.
  const mentions =
    from !== undefined && page.byId.get(from)?.[0] === element ? mentionsOf(book, page, `#${from}`) : []
  return () => {
    for (const link of links) link.retarget(to)
    for (const mention of mentions)
      replaceParts(mention, mention.node, mention.node, `#${escapeIdentifier(to)}`)
    // XHTML 1 wants the two to agree, and `usemap` goes by the name.
    if (from !== undefined && anchorNameOf(element) === from) setAttribute(element, 'name', to)
    if (from === undefined || idOf(element)) setId(element, to)
  }
}

/** Takes away the id, and the `name` that only repeats it. */
export function removeId(element: Element): void {
  removeAttributes(
    element,
    'id',
    ...(hasTag(element, 'a') && anchorNameOf(element) === addressOf(element) ? ['name'] : []),
  )
}

/** The same, and an anchor that was there for nothing else goes too. */
export function removeMarker(element: Element): void {
  removeId(element)
  const isAnchor = hasTag(element, 'a') || (hasTag(element, 'span') && element.children.length === 0)
  if (isAnchor && !hasAttributes(element)) unwrap(element)
}
