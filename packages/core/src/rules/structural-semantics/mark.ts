import type {Element} from 'hast'
import type {Page} from '../../documents/page.ts'
import {setAttribute} from '../../markup/attributes.ts'
import {hasTag} from '../../markup/family.ts'
import {semanticsOf} from '../../markup/semantics.ts'

export interface Unmarked {
  page: Page
  element: Element
  type: string
  /** The vocabulary has deprecated `endnote`, so in a section of `endnotes` a note is only made whole. */
  isImplied?: boolean
  /** For a note of several blocks: puts them in one element, which is marked in place of the first. */
  gather?: (() => Element) | undefined
  /** What else has to happen for a reading system to find the marked element. */
  also?: ((marked: Element) => void) | undefined
}

export const isUnmarked = (element: Element): boolean =>
  semanticsOf(element).length === 0 && !element.properties.role

/** The elements on which “ARIA in HTML” allows the role of each type. It has none for an endnote any more. */
function takesRole(element: Element, type: string): boolean {
  if (type === 'footnote') return hasTag(element, 'p', 'div', 'aside', 'blockquote')
  return type === 'noteref' || hasTag(element, 'section')
}

export function mark({page, element, type, gather, also, isImplied}: Unmarked): void {
  const [root] = page.elements
  if (root && !root.properties['xmlns:epub']) setAttribute(root, 'xmlns:epub', 'http://www.idpf.org/2007/ops')
  const marked = gather?.() ?? element
  also?.(marked)
  if (isImplied) return
  setAttribute(marked, 'epub:type', type)
  if (takesRole(marked, type)) setAttribute(marked, 'role', `doc-${type}`)
}
