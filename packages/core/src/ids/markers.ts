import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import {anchorNameOf} from '../book/references.ts'
import type {Page} from '../documents/page.ts'
import {idOf} from '../markup/attributes.ts'
import {descendants, hasTag} from '../markup/family.ts'
import {isForeign, isNoteref} from '../markup/semantics.ts'
import {contentOf, readingText} from '../markup/text.ts'
import {type Division, divisionsOf} from '../outline/divisions.ts'

/** What a link names to reach the element. */
export function addressOf(element: Element): string | undefined {
  return idOf(element) ?? (anchorNameOf(element) || undefined)
}

export function isEmptyAnchor(element: Element): boolean {
  return hasTag(element, 'a', 'span', 'div') && !element.properties.href && contentOf(element).length === 0
}

/**
 * The elements whose ids mark a division: its heading, the `<div>` that it opens, and anchors in or just before it.
 * The one that should have the name comes first.
 */
export function markersOf({heading, lines, lead}: Division): Element[] {
  const around = (element: Element): boolean => descendants(element).includes(heading)
  const holders = lead.filter(
    (element) => hasTag(element, 'div', 'header', 'hgroup') && idOf(element) && around(element),
  )
  const isWholeTitle = (inner: Element): boolean => !isNoteref(inner) && /\p{L}{2}/u.test(readingText(inner))
  const inside = lines
    .flatMap((line) => descendants(line))
    .filter((inner) => isEmptyAnchor(inner) || isWholeTitle(inner))
  return [...holders, ...lines, ...inside, ...lead.filter(isEmptyAnchor)].filter(
    (element) => addressOf(element) && !isForeign(element),
  )
}

/** For each marker of the page, its division. */
export const divisionsByMarker = memoize(
  (page: Page): ReadonlyMap<Element, Division> =>
    new Map(
      divisionsOf(page).flatMap((division) =>
        markersOf(division).map((marker) => [marker, division] as const),
      ),
    ),
)
