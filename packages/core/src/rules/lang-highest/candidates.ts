import type {Element} from 'hast'
import {remember} from '../../base/collections.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf, languageOf, languageProperties, ownLanguage} from '../../markup/attributes.ts'
import {hasTag, isWithin, parentOf} from '../../markup/family.ts'
import {isForeign, isSection} from '../../markup/semantics.ts'
import {isBlank} from '../../markup/text.ts'

/** An element whose whole text is in one language, and the elements in it that say so. */
export interface Candidate {
  target: Element
  tag: string
  carriers: Element[]
}

/** The tagged elements that cover all of an element's text; `undefined` if some of it is not covered. */
type Cover = Element[] | undefined

export function candidatesIn(page: Page): Candidate[] {
  const covers = new Map<Element, Cover>()
  const coverOf = (element: Element): Cover => remember(covers, element, () => findCover(element, coverOf))
  const candidates = new Map<Element, Candidate>()

  for (const carrier of page.having(...languageProperties)) {
    const tag = ownLanguage(carrier)
    // Reading systems take the links out of a `<nav>`, and would lose a tag above them.
    if (!tag || isWithin(carrier, 'nav')) continue
    let target: Element | undefined
    for (
      let above = parentOf(carrier);
      above && mayTakeTag(above) && coverOf(above);
      above = parentOf(above)
    ) {
      if (!hasTag(above, 'tbody', 'thead', 'tfoot')) target = above
    }
    const carriers = target && coverOf(target)
    if (target && carriers && !candidates.has(target) && languageOf(target) !== tag && !isForeign(carrier)) {
      candidates.set(target, {target, tag, carriers})
    }
  }
  return [...candidates.values()]
}

/** A section's language is that of the book's own voice, even if all that it holds for now is a quotation. */
function mayTakeTag(element: Element): boolean {
  return (
    !isSection(element) &&
    !hasTag(element, 'html', 'head', 'body', 'main') &&
    ownLanguage(element) === undefined
  )
}

function findCover(element: Element, coverOf: (element: Element) => Cover): Cover {
  // These attributes are text as well, and are read in the element's language.
  if (['alt', 'title', 'ariaLabel', 'placeholder'].some((name) => attributeOf(element, name)))
    return undefined
  const carriers: Element[] = []
  for (const child of element.children) {
    if (child.type === 'comment' || (child.type === 'text' && isBlank(child.value))) continue
    if (child.type !== 'element') return undefined
    const inner = ownLanguage(child) === undefined ? coverOf(child) : [child]
    if (!inner) return undefined
    const [known, added] = [carriers[0], inner[0]]
    if (known && added && ownLanguage(known) !== ownLanguage(added)) return undefined
    for (const carrier of inner) carriers.push(carrier)
  }
  return carriers
}
