// What tells a note and its mark from other numbers that link to each other: contents, indexes and exercises.
import type {Element, Nodes} from 'hast'
import type {Book} from '../book/book.ts'
import {Cascade} from '../css/cascade.ts'
import type {Page} from '../documents/page.ts'
import {attributeOf} from '../markup/attributes.ts'
import {closest, descendants, hasTag, isWithin, parentOf, siblingElement} from '../markup/family.ts'
import {isBlock, isHeading, isPageBreak, isWithinSemantic} from '../markup/semantics.ts'
import {slotOf} from '../markup/slots.ts'
import {isVisible, textOf, tidy} from '../markup/text.ts'

const holdsLines = (element: Element): boolean => isBlock(element) || hasTag(element, 'td', 'th', 'body')

export const blockOf = (element: Element): Element | undefined => closest(element, holdsLines)

export function isRaised(link: Element): boolean {
  return isWithin(link, 'sup') || descendants(link).some((inner) => hasTag(inner, 'sup'))
}

export function isRaisedByCss(book: Book, page: Page, link: Element): boolean {
  const cascade = new Cascade(book, page)
  const lifts = (element: Element): boolean =>
    /^(super|top|text-top|[\d.]*[1-9])/.test(cascade.value(element, 'vertical-align')) ||
    cascade.value(element, 'position') === 'relative'
  const around = closest(link, (above) => holdsLines(above) || lifts(above))
  return (around !== undefined && !holdsLines(around)) || descendants(link).some(lifts)
}

/** No test below needs more of a line, and a paragraph may have hundreds of marks. */
const enoughContext = 80

/** The end of what stands before the element on its line, without page numbers. A picture counts as a sign. */
function lineBefore(start: Element): string {
  let text = ''
  for (let inner: Element | undefined = start; inner && !holdsLines(inner); inner = parentOf(inner)) {
    const slot = slotOf(inner)
    for (let index = (slot?.index ?? 0) - 1; index >= 0 && text.length < enoughContext; index--) {
      const node = slot?.parent.children[index] as Nodes
      if (node.type === 'element' && isBlock(node)) return text
      text = (node.type === 'element' && isVisible(node) ? '\ufffc' : textOf(node, isPageBreak)) + text
      if (text.includes('\u2028')) return text.slice(text.lastIndexOf('\u2028') + 1)
    }
  }
  return text
}

const namedAsNote = /note|(?<![a-z])(fn|ftn|edn)/i
const endOfSentence = /\p{L}\s+\S*\p{L}\p{P}?[.!?;”’»)]\s+$/u

/** Whether the link is a mark in running text, and not a number that opens its line or is one of its words. */
export function standsAsMark(book: Book, page: Page, link: Element): boolean {
  if (isRaised(link)) return true
  if (isWithinSemantic(link, 'toc', 'index')) return false
  const before = lineBefore(link)
  const names = ['href', 'id', 'className'].map((property) => attributeOf(link, property)?.replace(/.*#/, ''))
  if (namedAsNote.test(names.join(' '))) return true
  // An index has `Fog, 12–15`, and a list of contents `Chapter 3` or `Fog . . . 13`.
  const isWord = /^\s*\d+\.?\s*$/.test(textOf(link)) && /(\s|\d[,–-]|\.\.)$/.test(before)
  const isInText = /[\p{L}\ufffc]/u.test(before) && (!isWord || endOfSentence.test(before))
  return isInText || isRaisedByCss(book, page, link)
}

/** Whether the target stands at the start of a note: not in mid-sentence, and not as the number over a heading. */
export function opensNote(target: Element, note: Element): boolean {
  if (closest(target, (above) => isHeading(above) || isPageBreak(above))) return false
  // `[Footnote 1:` may have its anchor on the number.
  if (!/^\P{L}*(\p{L}+\P{L}*)?$/u.test(lineBefore(target))) return false
  const next = siblingElement(note, 1)
  return !(next && isHeading(next) && /^\P{L}*$/u.test(tidy(textOf(note))))
}
