import type {Element, ElementContent} from 'hast'
import {memoize} from '../../base/collections.ts'
import {isForReadingSystems} from '../../book/unknown-uses.ts'
import type {Page} from '../../documents/page.ts'
import {directiveIn} from '../../engine/exceptions/comments.ts'
import {addressOf, isEmptyAnchor} from '../../ids/markers.ts'
import {idOf} from '../../markup/attributes.ts'
import {closest, descendants, hasTag, parentOf} from '../../markup/family.ts'
import {hasSemantic, isPageBreak, isSection} from '../../markup/semantics.ts'
import {slotOf} from '../../markup/slots.ts'
import {firstContentFrom, isBlankText, isContent} from '../../markup/text.ts'
import {type Division, divisionsOf} from '../../outline/divisions.ts'
import {isBesideTheText} from '../../outline/sections.ts'

/** The siblings that make up a division, from the first to the last. */
export interface Extent {
  first: ElementContent
  /** The heading, or the outermost element that it opens. */
  top: Element
  last: ElementContent
}

/** Headings in these are those of a quotation, a caption or a widget. */
const isApart = (element: Element): boolean =>
  hasTag(
    element,
    'blockquote',
    'figure',
    'aside',
    'table',
    'li',
    'dl',
    'nav',
    'details',
    'form',
    'footer',
    'svg',
  ) || isBesideTheText(element)

export const textDivisionsOf = memoize((page: Page) =>
  divisionsOf(page).filter(({heading}) => !closest(heading, isApart)),
)

/** For each element that is or holds the heading of a division, those divisions in order. */
const divisionsIn = memoize((page: Page) => {
  const held = new Map<ElementContent, Division[]>()
  for (const division of textDivisionsOf(page)) {
    for (let holder: Element | undefined = division.heading; holder; holder = parentOf(holder)) {
      const known = held.get(holder)
      if (known) known.push(division)
      else held.set(holder, [division])
    }
  }
  return held
})

const opens = (element: Element, {heading, lead}: Division): boolean =>
  element === heading || lead.includes(element)

function showsSomething(node: ElementContent): boolean {
  const isShown = (one: ElementContent): boolean => isContent(one) && !hasTag(one, 'hr')
  return (
    isShown(node) ||
    (node.type === 'element' && !hasTag(node, 'script', 'style') && node.children.some(showsSomething))
  )
}

/** `'box'` for a heading that only opens a box within other text; `'tangled'` if its division is no run of siblings. */
export function extentOf(page: Page, division: Division): Extent | 'box' | 'tangled' {
  const held = divisionsIn(page)
  const rivalIn = (node: ElementContent): Division | undefined =>
    held.get(node)?.find((other) => other !== division && other.rank <= division.endingRank)
  let top = division.heading
  for (
    let above = parentOf(top);
    above && hasTag(above, 'div', 'header', 'hgroup', 'center');
    above = parentOf(above)
  ) {
    if (!opens(above, division) || rivalIn(above) || isForReadingSystems(`#${idOf(above)}`)) break
    top = above
  }
  const {parent, index = 0} = slotOf(top) ?? {}
  if (parent?.type !== 'element' || !hasTag(parent, 'body', 'div', 'section', 'article', 'main'))
    return 'tangled'

  const {children} = parent
  let last: ElementContent = top
  let isClosed = false
  for (let at = index + 1; at < children.length && !isClosed; at++) {
    const node = children[at] as ElementContent
    const rival = rivalIn(node)
    if (rival && node.type === 'element' && !opens(node, rival) && !isSection(node)) return 'tangled'
    isClosed = rival !== undefined || (node.type === 'element' && endsEveryDivision(node))
    if (!isClosed && showsSomething(node)) last = node
  }
  const isInBox =
    top !== division.heading && last !== top && division.parent !== undefined && hasOwnText(top, division)
  if (isInBox) return 'box'
  if (!isClosed && hasTag(parent, 'div') && goesOnAfter(parent, rivalIn)) return 'tangled'
  return {first: firstBefore(children, index), top, last}
}

function endsEveryDivision(element: Element): boolean {
  return (
    (isSection(element) && isBesideTheText(element)) ||
    hasSemantic(element, 'footnotes', 'endnotes', 'rearnotes')
  )
}

function hasOwnText(top: Element, {lines}: Division): boolean {
  const others = [top, ...descendants(top, (inner) => lines.includes(inner))]
  return hasTag(top, 'div') && others.some(({children}) => children.some(isContent))
}

/** Whether text follows the `<div>` before the next heading does. */
function goesOnAfter(start: Element, rivalIn: (node: ElementContent) => Division | undefined): boolean {
  for (let div: Element | undefined = start; div && hasTag(div, 'div'); div = parentOf(div)) {
    const {parent, index = 0} = slotOf(div) ?? {}
    const next = (parent?.children as ElementContent[] | undefined)?.find(
      (node, at) => at > index && showsSomething(node),
    )
    if (next?.type !== 'element') {
      if (next) return true
      continue
    }
    const rival = rivalIn(next)
    return rival ? firstContentFrom(next) !== firstContentFrom(rival.heading) : !endsEveryDivision(next)
  }
  return false
}

/** Anchors just before the heading, and ignore comments, belong to it. */
function firstBefore(children: readonly ElementContent[], index: number): ElementContent {
  let first = index
  for (let at = index - 1; at >= 0; at--) {
    const node = children[at] as ElementContent
    const isMarker =
      node.type === 'element' && isEmptyAnchor(node) && (addressOf(node) !== undefined || isPageBreak(node))
    if (isMarker || directiveIn(node)?.verb === 'ignore') first = at
    else if (!isBlankText(node)) break
  }
  return children[first] as ElementContent
}
