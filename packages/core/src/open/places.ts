// The places in a book's text where ids and classes are written.
import type {Element} from 'hast'
import type {Place} from 'rehype-xhtml'
import type {Range} from '../base/types.ts'
import type {Link} from '../book/links.ts'
import type {SheetMention} from '../css/mentions.ts'
import {rangeOf as rangeInSelector} from '../css/selector.ts'
import type {Page} from '../documents/page.ts'
import {decodePercent} from '../documents/paths.ts'
import {startOf} from '../documents/stylesheet.ts'
import {attributesIn, rangeFrom} from '../engine/ranges.ts'
import type {Location} from './types.ts'

export function offsetAt(text: string, {line, column}: Place): number {
  const lineEnd = /\r\n?|\n/g
  for (let passed = 1; passed < line; passed++) if (!lineEnd.test(text)) return text.length
  return lineEnd.lastIndex + column - 1
}

const compare = (one: Place, other: Place): number => one.line - other.line || one.column - other.column

/** A cursor at either end counts. */
export function holds({start, end}: Range, place: Place): boolean {
  return compare(start, place) <= 0 && compare(place, end) <= 0
}

/** What `pattern` finds in an attribute's value. The positions in a malformed page are not those of its text. */
export function partsOfAttribute(
  page: Page,
  element: Element,
  property: string,
  pattern: RegExp,
): (Location & {text: string})[] {
  const {value} = attributesIn(page, element).find((attribute) => attribute.property === property) ?? {}
  if (!value || page.flaw) return []
  return [...(page.text ?? '').slice(value.start, value.end).matchAll(pattern)].map(({0: text, index}) => ({
    path: page.path,
    text,
    ...rangeFrom(page, element, {start: value.start + index, end: value.start + index + text.length}),
  }))
}

const token = /\S+/g
const fragment = /(?<=#)[^\s"')]+?(?=:~:|[\s"')]|$)/g
const withoutText = ({path, start, end}: Location): Location => ({path, start, end})

/** A name that is written with character references is not found, and then the whole value stands for it. */
function locate(page: Page, element: Element, property: string, name: string, pattern: RegExp): Location[] {
  const exact = partsOfAttribute(page, element, property, pattern).filter(
    ({text}) => text === name || decodePercent(text) === name,
  )
  return (exact.length > 0 ? exact : partsOfAttribute(page, element, property, /.+/gs)).map(withoutText)
}

export function locateToken(page: Page, element: Element, property: string, name: string): Location[] {
  return locate(page, element, property, name, token)
}

export function locateLink({from, element, property, id}: Link): Location[] {
  return locate(
    from,
    element,
    property,
    id,
    String(element.properties[property]).includes('#') ? fragment : token,
  )
}

/** Without the `#` or `.` before the name. */
export function locateMention({sheet, rule, node}: SheetMention): Location {
  const {start, end} = rangeInSelector(node)
  const offset = startOf(rule.node)
  return {path: sheet.path, start: sheet.placeAt(offset + start + 1), end: sheet.placeAt(offset + end)}
}
