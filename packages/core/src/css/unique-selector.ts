import type {Element} from 'hast'
import {memoize, pushTo} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {idOf, tokensOf} from '../markup/attributes.ts'
import {closest, descendants, parentOf, rankOf, siblingElement} from '../markup/family.ts'
import {isHeading, isSection} from '../markup/semantics.ts'
import {escapeIdentifier} from './selector.ts'
import {sheetsOf} from './sheets.ts'

/** The nearest section whose id picks it alone, among all pages that these sheets apply to. */
export function anchorFor(
  book: Book,
  page: Page,
  element: Element,
  sheets: readonly Stylesheet[],
): Element | undefined {
  return closest(element, (candidate) => {
    const id = isSection(candidate) ? idOf(candidate) : undefined
    if (!id || page.byId.get(id)?.length !== 1) return false
    const usesSheet = (other: Page): boolean =>
      sheetsOf(book)
        .usedBy(other)
        .some((sheet) => sheets.includes(sheet))
    return !book.pagesWithId(id).some((other) => other !== page && usesSheet(other))
  })
}

/** A selector for this element alone, wherever the sheet applies, if there is one that an editor would keep. */
export function selectorIn(book: Book, page: Page, element: Element, sheet: Stylesheet): string | undefined {
  const isPrivate =
    sheet.embedding || (book.isWhole && !book.gap && sheetsOf(book).pagesUsing(sheet).length === 1)
  const anchor = anchorFor(book, page, element, [sheet]) ?? (isPrivate ? page.body : undefined)
  return anchor && selectorFrom(anchor, element)
}

interface Step {
  text: string
  test(element: Element): boolean
  isPosition: boolean
}

/** Past the third, a position is no longer something that a person sees at a glance. */
const lastCountedPosition = 3
const longestPath = 3

function stepsTo(element: Element, isUsable: (className: string) => boolean): Step[] {
  const {tagName} = element
  const tag = escapeIdentifier(tagName)
  const step = (text: string, test: Step['test'], isPosition = false): Step => ({
    text,
    test: (other) => other.tagName === tagName && test(other),
    isPosition,
  })
  const {ofType, lastOfType} = rankOf(element)
  const before = siblingElement(element, -1)
  const steps = [step(tag, () => true)]
  if (ofType <= lastCountedPosition) {
    const text = `${tag}:${ofType === 1 ? 'first-of-type' : `nth-of-type(${ofType})`}`
    steps.push(step(text, (other) => rankOf(other).ofType === ofType, true))
  }
  if (lastOfType === 1)
    steps.push(step(`${tag}:last-of-type`, (other) => rankOf(other).lastOfType === 1, true))
  if (before && (isHeading(before) || /^(hr|header|hgroup)$/.test(before.tagName)))
    steps.push(
      step(`${before.tagName} + ${tag}`, (other) => siblingElement(other, -1)?.tagName === before.tagName),
    )
  for (const name of tokensOf(element, 'className').filter(isUsable))
    steps.push(
      step(`${tag}.${escapeIdentifier(name)}`, (other) => tokensOf(other, 'className').includes(name)),
    )
  return steps
}

const descendantsByTag = memoize((anchor: Element) => {
  const byTag = new Map<string, Element[]>()
  for (const element of descendants(anchor)) pushTo(byTag, element.tagName, element)
  return byTag
})

/**
 * The shortest selector that starts at the anchor (a section with an id, or `<body>`) and matches only the element.
 * Nothing if it would break at the next edit: it counts one position at most. It may use the classes that `isUsable`.
 */
export function selectorFrom(
  anchor: Element,
  element: Element,
  isUsable: (className: string) => boolean = () => false,
): string | undefined {
  const start = isSection(anchor) ? `#${escapeIdentifier(idOf(anchor) ?? '')}` : anchor.tagName
  if (element === anchor) return start
  const others = descendantsByTag(anchor).get(element.tagName) ?? []
  /** Each leads up from the element. */
  let paths: Step[][] = [[]]
  let inner: Element | undefined = element
  for (let length = 0; inner && inner !== anchor && length < longestPath; length++, inner = parentOf(inner)) {
    const steps = stepsTo(inner, isUsable)
    paths = paths.flatMap((path) =>
      steps
        .filter(({isPosition}) => !isPosition || path.every((step) => !step.isPosition))
        .map((step) => [...path, step]),
    )
    const isChild = parentOf(inner) === anchor
    for (const path of paths) {
      const text = path
        .map((step) => step.text)
        .reverse()
        .join(' > ')
      const above = (other: Element): Element | undefined =>
        other === element ? undefined : elementAbove(path, other, anchor)
      if (!others.some(above)) return `${start} ${text}`
      if (isChild && !others.some((other) => above(other) === anchor)) return `${start} > ${text}`
    }
  }
  return undefined
}

/** Where the path leads from the element, if each step matches below the anchor. */
function elementAbove(path: readonly Step[], element: Element, anchor: Element): Element | undefined {
  let current: Element | undefined = element
  for (const {test} of path) {
    if (!current || current === anchor || !test(current)) return undefined
    current = parentOf(current)
  }
  return current
}
