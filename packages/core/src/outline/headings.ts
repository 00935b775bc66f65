import type {Element, Parents} from 'hast'
import type {Cascade} from '../css/cascade.ts'
import {tokensOf} from '../markup/attributes.ts'
import {isBlankBlock} from '../markup/blocks.ts'
import {childElements, closest, descendants, hasTag, parentOf, siblingElement} from '../markup/family.ts'
import {hasSemantic, isBlock, isHeading, isNoteref, isSection} from '../markup/semantics.ts'
import {slotOf} from '../markup/slots.ts'
import {isNotForReading, isVisible, readingText, textOf, tidy} from '../markup/text.ts'
import {altTextIn} from './alt-text.ts'
import {isDivisionMark, parseNumbering} from './numbering.ts'

export interface HeadingPart {
  /** With U+2028 for each line break. */
  text: string
  element: Element
  isSubtitle: boolean
}

const isAside = (element: Element): boolean =>
  isSection(element) || hasTag(element, 'blockquote', 'figure', 'aside', 'table', 'li', 'svg')

/** The heading that names a section or page. One that follows running text, or is one of several, names only a part. */
export function headingOf(container: Parents): Element | undefined {
  const first = firstHeading(container)
  if (first === 'text' || !first) return undefined
  if (container.type === 'element' && isSection(container)) return first
  const subtitle = headingAfterNumber(first)
  const rivals = descendants(container, isAside).filter(
    (other) => isHeading(other) && other.tagName <= first.tagName,
  )
  return rivals.every((rival) => rival === first || rival === subtitle) ? first : undefined
}

function firstHeading(parent: Parents): Element | 'text' | undefined {
  for (const child of childElements(parent)) {
    if (isHeading(child) && headingText(child).trim()) return child
    if (child.tagName === 'p' && !hasTag(parent, 'header', 'hgroup') && isRunningText(readingText(child)))
      return 'text'
    const found = isAside(child) || hasSemantic(child, 'epigraph') ? undefined : firstHeading(child)
    if (found) return found
  }
  return undefined
}

function isRunningText(text: string): boolean {
  return text.length > 100 || /\p{Ll}[.!?…][”’"']?$/u.test(text)
}

/** Converters write `<h2>Chapter I</h2><h3>The Storm</h3>` for what is one heading. */
function headingAfterNumber(heading: Element): Element | undefined {
  if (!isDivisionMark(tidy(headingText(heading)))) return undefined
  const next = adjacentHeading(heading)
  const name = next ? tidy(headingText(next)) : ''
  const hasOwnNumber = parseNumbering(name) !== undefined || isDivisionMark(name) || /^\d+\.\d/.test(name)
  return hasOwnNumber ? undefined : next
}

/** The heading that comes next with no words between, even if a rule, an anchor or a frame of its own parts the two. */
function adjacentHeading(heading: Element): Element | undefined {
  for (let from: Element | undefined = heading; from && !isAside(from); from = parentOf(from)) {
    const slot = slotOf(from)
    const found = slot && firstContent(slot.parent, slot.index + 1)
    if (found) return found === 'text' ? undefined : found
  }
  return undefined
}

function firstContent(parent: Parents, start = 0): Element | 'text' | undefined {
  for (const node of parent.children.slice(start)) {
    if (node.type === 'text' && tidy(node.value)) return 'text'
    if (node.type !== 'element' || isNotForReading(node)) continue
    if (isAside(node)) return 'text'
    const found = isHeading(node) && tidy(headingText(node)) ? node : firstContent(node)
    if (found) return found
  }
  return undefined
}

/** Converters mark noterefs as a bare number or sign in a link. */
function isNoteMark(element: Element): boolean {
  if (isNoteref(element)) return true
  const isRaised =
    hasTag(element, 'a') && (hasTag(parentOf(element), 'sup') || childElements(element, 'sup').length > 0)
  const text = hasTag(element, 'a') && element.properties.href ? tidy(textOf(element)) : ''
  return isRaised || /^(\[\w{1,4}\]|[*†‡#¶§🔗]+)$/u.test(text)
}

type Test = (element: Element) => boolean

function headingText(element: Element, isSkipped?: Test, isOnOwnLine?: Test): string {
  const isLeftOut: Test = (inner) =>
    isNotForReading(inner) || isNoteMark(inner) || isSkipped?.(inner) === true
  const pieces = element.children.map((child) => {
    if (child.type === 'element' && child.tagName === 'img' && !isLeftOut(child))
      return altTextIn(closest(element, isHeading) ?? element, child)
    if (child.type !== 'element' || child.children.length === 0 || isLeftOut(child))
      return textOf(child, isLeftOut)
    const text = headingText(child, isSkipped, isOnOwnLine)
    return isOnOwnLine?.(child) ? `\u2028${text}\u2028` : text
  })
  return pieces.join('')
}

/** A heading's words, with those of its pictures and without its note marks. */
export const wordsOfHeading = (heading: Element): string => tidy(headingText(heading))

export const isEmptyHeading = (heading: Element): boolean =>
  !tidy(textOf(heading)) && !descendants(heading).some(isVisible)

/** A heading's title, subtitle and so on, in order, however they are marked up or broken into lines. */
export function headingParts(heading: Element, cascade: Cascade): HeadingPart[] {
  const isOnOwnLine: Test = (element) => isBlock(element) || cascade.value(element, 'display') === 'block'
  const group = hasTag(parentOf(heading), 'hgroup') ? parentOf(heading) : undefined
  let next = siblingElement(heading, 1)
  if (next && isBlankBlock(next)) next = siblingElement(next, 1)
  const isNamedSo =
    next && tokensOf(next, 'className').includes('subtitle') && isDivisionMark(readingText(heading))
  const follower =
    next && isBlock(next) && (hasSemantic(next, 'subtitle') || isNamedSo) ? next : headingAfterNumber(heading)
  const lines = group ? childElements(group) : follower ? [heading, follower] : [heading]

  const isSubtitle = (element: Element): boolean => hasSemantic(element, 'subtitle')
  return lines
    .flatMap((line): HeadingPart[] => {
      const subtitles = descendants(line).filter(
        (inner) => isSubtitle(inner) && closest(parentOf(inner), isSubtitle) === undefined,
      )
      return [
        {
          element: line,
          isSubtitle: isSubtitle(line),
          text: headingText(line, (inner) => subtitles.includes(inner), isOnOwnLine),
        },
        ...subtitles.map((element) => ({
          element,
          isSubtitle: true,
          text: headingText(element, undefined, isOnOwnLine),
        })),
      ]
    })
    .filter(({text}) => tidy(text))
}
