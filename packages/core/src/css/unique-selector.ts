import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {increment, memoize, remember} from '../collections.ts'
import {idOf} from '../markup/attributes.ts'
import {closest, descendants, numberOfType, parentOf, siblingElement} from '../markup/family.ts'
import {isSection} from '../markup/semantics.ts'
import {escapeIdentifier} from './selector.ts'
import {sheetsOf} from './sheets.ts'
import type {Stylesheet} from './stylesheet.ts'

function numberedStep(element: Element): string {
  const number = numberOfType(element)
  return `${escapeIdentifier(element.tagName)}:${number === 1 ? 'first-of-type' : `nth-of-type(${number})`}`
}

const countedTags = memoize((_anchor: Element) => new Map<string, Map<string, number>>())

/** How many elements below the anchor each step with this tag, such as `p` or `p:nth-of-type(2)`, matches. */
function stepCounts(anchor: Element, tagName: string): ReadonlyMap<string, number> {
  return remember(countedTags(anchor), tagName, () => {
    const elements = descendants(anchor).filter((element) => element.tagName === tagName)
    const counts = new Map([[escapeIdentifier(tagName), elements.length]])
    for (const element of elements) increment(counts, numberedStep(element))
    return counts
  })
}

function stepTo(element: Element): string {
  let twin = siblingElement(element, 1)
  const isFirst = numberOfType(element) === 1
  while (isFirst && twin && twin.tagName !== element.tagName) twin = siblingElement(twin, 1)
  return isFirst && !twin ? escapeIdentifier(element.tagName) : numberedStep(element)
}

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

/** The shortest selector that starts at the anchor (a section with an id, or `<body>`) and matches only the element. */
export function selectorFrom(anchor: Element, element: Element): string {
  const start = isSection(anchor) ? `#${escapeIdentifier(idOf(anchor) ?? '')}` : anchor.tagName
  let path = ''
  for (let inner: Element | undefined = element; inner && inner !== anchor; inner = parentOf(inner)) {
    const step = stepTo(inner)
    if (stepCounts(anchor, inner.tagName).get(step) === 1) return `${start} ${step}${path}`
    path = ` > ${step}${path}`
  }
  return start + path
}
