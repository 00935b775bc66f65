import type {Element} from 'hast'
import {escapeIdentifier} from '../../css/selector.ts'
import {hasTag, parentOf, siblingElement} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'

const leadsOn = /^(h[1-6]|hr|blockquote|table|[ou]l|figure|pre)$/
const surrounds = /^(h[1-6]|blockquote|td|th|thead|dd|aside|pre|sup|sub|a|[ou]l|figure|nav|caption)$/

/** The selectors that an editor might write for the element's place. `namesOf` gives the classes that mean something. */
export function placesOf(element: Element, namesOf: (element: Element) => readonly string[]): string[] {
  const {tagName} = element
  const classesOf = (other: Element): string[] => namesOf(other).map((name) => `.${escapeIdentifier(name)}`)
  const places = new Set(classesOf(element).map((name) => tagName + name))
  // A span without a class says nothing of why it is there.
  if (hasTag(element, 'span')) return [...places]
  const [parent, before] = [parentOf(element), siblingElement(element, -1)]
  if (isBlock(element) && before) {
    const follows =
      before.tagName === tagName ? hasTag(element, 'p', 'li', 'blockquote') : leadsOn.test(before.tagName)
    for (const lead of [...(follows ? [before.tagName] : []), ...classesOf(before)])
      places.add(`${lead} + ${tagName}`)
  }
  if (!before && hasTag(element, 'li', 'td', 'th', 'tr')) places.add(`${tagName}:first-child`)
  if (hasTag(parent, 'li')) places.add(`li > ${tagName}`)
  for (let above = parent; above && !hasTag(above, 'body'); above = parentOf(above))
    for (const outer of [...(surrounds.test(above.tagName) ? [above.tagName] : []), ...classesOf(above)])
      places.add(`${outer} ${tagName}`)
  return [...places]
}
