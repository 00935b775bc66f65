import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {idOf} from '../markup/attributes.ts'
import {hasTag, isWithin, parentOf} from '../markup/family.ts'
import {
  isEndnote,
  isFootnote,
  isForeign,
  isGlossaryTerm,
  isNoteref,
  isPageBreak,
  isSection,
} from '../markup/semantics.ts'

export function isInPageNumber(element: Element): boolean {
  const parent = parentOf(element)
  return parent !== undefined && hasTag(parent, 'span', 'a') && isPageBreak(parent)
}

/** Elements that readers and reading systems look for, so that they keep an id that nothing refers to. */
function keepsItsId(element: Element): boolean {
  return (
    hasTag(element, 'nav', 'figure', 'map') ||
    isNoteref(element) ||
    isEndnote(element) ||
    isFootnote(element) ||
    isPageBreak(element) ||
    isInPageNumber(element) ||
    isGlossaryTerm(element)
  )
}

/**
 * The ids of the manual's "other elements", which have one only if something needs it:
 * not sections, not in `<head>`, not SVG or MathML, and not of a kind that keeps its id.
 */
export const otherIdsOf = memoize((page: Page): {element: Element; id: string}[] =>
  page.having('id').flatMap((element) => {
    const id = idOf(element)
    const isExempt =
      isSection(element) || keepsItsId(element) || isForeign(element) || isWithin(element, 'head')
    return id && !isExempt ? {element, id} : []
  }),
)
