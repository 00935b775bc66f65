import type {Element} from 'hast'
import type {Page} from '../book/page.ts'
import {hasTag, isWithin} from '../markup/family.ts'
import {
  isEndnote,
  isFootnote,
  isForeign,
  isGlossaryTerm,
  isNoteref,
  isPageBreak,
  isSection,
} from '../markup/semantics.ts'

/** Elements that readers and reading systems look for, so that they keep an id that nothing refers to. */
export function keepsItsId(element: Element): boolean {
  return (
    hasTag(element, 'nav', 'figure', 'map') ||
    isNoteref(element) ||
    isEndnote(element) ||
    isFootnote(element) ||
    isPageBreak(element) ||
    isGlossaryTerm(element)
  )
}

/** The ids of the manual's "other elements": not sections, not in `<head>`, not SVG or MathML. */
export function otherIdsOf(page: Page): {element: Element; id: string}[] {
  return [...page.byId].flatMap(([id, elements]) =>
    elements
      .filter((element) => !isSection(element) && !isForeign(element) && !isWithin(element, 'head'))
      .map((element) => ({element, id})),
  )
}
