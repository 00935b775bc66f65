import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {memoize} from '../collections.ts'
import {idOf} from '../markup/attributes.ts'
import {childElements, closest, descendants, parentOf} from '../markup/family.ts'
import {isSection} from '../markup/semantics.ts'
import {escapeIdentifier} from './selector.ts'
import {sheetsOf} from './sheets.ts'
import type {Stylesheet} from './stylesheet.ts'

interface Steps {
  /** Each element's step from its parent: `p` if it is the only one there, else `p:nth-of-type(2)`. */
  ofElement: Map<Element, string>
  /** How many elements below the anchor each step matches. */
  counts: Map<string, number>
}

const stepsBelow = memoize((anchor: Element): Steps => {
  const steps: Steps = {ofElement: new Map(), counts: new Map()}
  const count = (map: Map<string, number>, key: string): number =>
    map.set(key, (map.get(key) ?? 0) + 1).get(key) ?? 1
  for (const parent of [anchor, ...descendants(anchor)]) {
    const seen = new Map<string, number>()
    const children = childElements(parent).map((child) => ({child, number: count(seen, child.tagName)}))
    for (const {child, number} of children) {
      const tag = escapeIdentifier(child.tagName)
      const numbered = `${tag}:${number === 1 ? 'first-of-type' : `nth-of-type(${number})`}`
      steps.ofElement.set(child, seen.get(child.tagName) === 1 ? tag : numbered)
      count(steps.counts, tag)
      count(steps.counts, numbered)
    }
  }
  return steps
})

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
        .appliedTo(other)
        .some(({sheet}) => sheets.includes(sheet))
    return !book.pagesWithId(id).some((other) => other !== page && usesSheet(other))
  })
}

/** The shortest selector that starts at the anchor (a section with an id, or `<body>`) and matches only the element. */
export function selectorFrom(anchor: Element, element: Element): string {
  const start = isSection(anchor) ? `#${escapeIdentifier(idOf(anchor) ?? '')}` : anchor.tagName
  const {ofElement, counts} = stepsBelow(anchor)
  let path = ''
  for (let inner: Element | undefined = element; inner && inner !== anchor; inner = parentOf(inner)) {
    const step = ofElement.get(inner) ?? escapeIdentifier(inner.tagName)
    if (counts.get(step) === 1) return `${start} ${step}${path}`
    path = ` > ${step}${path}`
  }
  return start + path
}
