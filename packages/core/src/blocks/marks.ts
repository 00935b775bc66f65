// What sets a run of text apart from the text beside it.
import type {Element} from 'hast'
import {attributeOf, ownLanguage} from '../markup/attributes.ts'
import {hasTag} from '../markup/family.ts'
import {isBlock} from '../markup/semantics.ts'
import type {Setting} from './setting.ts'

/** One bit each, since every letter of a book has a set of them. */
export const Mark = {
  italic: 1,
  bold: 2,
  smallCaps: 4,
  raised: 8,
  lowered: 16,
  struck: 32,
  underlined: 64,
  code: 128,
  hidden: 256,
  stressed: 512,
  upright: 1024,
} as const

/** The others are marks of type. */
export const ofPictures = Mark.hidden | Mark.raised | Mark.lowered

/** A sum of `Mark`s. */
export type MarkSet = number

export interface Marks {
  set: MarkSet
  setting: Setting
  language: string | undefined
  /** The source's inline elements around the run that mean something, such as a link, outermost first. */
  wrappers: readonly Element[]
}

/** These go on through all that an element holds. The others are inherited, and may be turned off again. */
const lasting = Mark.raised | Mark.lowered | Mark.struck | Mark.underlined | Mark.hidden | Mark.upright

export function markSetOf(element: Element, setting: Setting, outer: MarkSet): MarkSet {
  const {tagName, properties} = element
  let set = outer & lasting
  if (setting.isItalic) set |= Mark.italic
  if (setting.isBold) set |= Mark.bold
  if (setting.isSmallCaps || setting.isUpperCase) set |= Mark.smallCaps
  if (setting.face === 'monospace') set |= Mark.code
  if (setting.hasEmphasisMarks) set |= Mark.stressed
  if (setting.isUprightInColumn) set |= Mark.upright
  if (setting.isHidden || properties.hidden) set |= Mark.hidden
  if (setting.isStruck || tagName === 's' || tagName === 'strike' || tagName === 'del') set |= Mark.struck
  if ((setting.isUnderlined && tagName !== 'a') || tagName === 'u') set |= Mark.underlined
  const isShifted = setting.shift && !setting.isBlock && !setting.isFloated && tagName !== 'img'
  if (isShifted && !isBlock(element) && !hasTag(element, 'td', 'th', 'tr'))
    set = (set & ~(Mark.raised | Mark.lowered)) | (setting.shift === 'super' ? Mark.raised : Mark.lowered)
  return set
}

const meaningfulTags = new Set(
  'abbr acronym bdi bdo cite code del dfn em ins kbd mark q samp strong time var'.split(' '),
)

function isWrapper(element: Element): boolean {
  const {tagName, properties} = element
  if (tagName === 'a' && attributeOf(element, 'href') !== undefined) return true
  if (meaningfulTags.has(tagName)) return true
  return hasTag(element, 'span', 'i', 'b') && ['epub:type', 'dir', 'title'].some((name) => properties[name])
}

export function marksOf(element: Element, setting: Setting, outer: Marks): Marks {
  const set = markSetOf(element, setting, outer.set)
  const language = ownLanguage(element) || outer.language
  const wrappers = isWrapper(element) ? [...outer.wrappers, element] : outer.wrappers
  return {set, setting, language, wrappers}
}

export const linkOf = ({wrappers}: Marks): Element | undefined =>
  wrappers.length > 0 ? wrappers.findLast(({tagName}) => tagName === 'a') : undefined
