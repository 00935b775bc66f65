// Where findings and attributes stand in a file's text.
import type {Element} from 'hast'
import type {Node as CssNode} from 'postcss'
import {find, html} from 'property-information'
import {type Place, readStartTag} from 'rehype-xhtml'
import type {Range} from '../base/types.ts'
import type {Page} from '../documents/page.ts'
import {endOf, startOf} from '../documents/stylesheet.ts'
import type {Subject} from '../documents/subject.ts'
import {closest} from '../markup/family.ts'

/** Offsets in a file's text. */
export interface Stretch {
  start: number
  end: number
}

export interface WrittenAttribute extends Stretch {
  property: string
  /** Between the quotes. */
  value: Stretch
}

/** The attributes of an element's start tag, as they are written. */
export function attributesIn({text}: Page, {position}: Element): WrittenAttribute[] {
  const offset = position?.start.offset
  if (text === undefined || offset === undefined) return []
  return readStartTag(text, offset).attributes.map(({name, start, end, value = ''}) => {
    const quote = /^["']/.test(value) ? 1 : 0
    return {
      property: find(html, name.toLowerCase() in Object.prototype ? `x-${name}` : name).property,
      start: text.indexOf(name, start),
      end,
      value: {start: end - value.length + quote, end: end - quote},
    }
  })
}

/** The range of a stretch that begins in or after the element's start tag. Only the text in between is read. */
export function rangeFrom({text = ''}: Page, {position}: Element, stretch: Stretch): Range {
  const {line = 1, column = 1, offset: from = 0} = position?.start ?? {}
  const placeAt = (offset: number): Place => {
    const lines = text.slice(from, offset).split(/\r\n?|\n/)
    const width = lines.at(-1)?.length ?? 0
    return {line: line + lines.length - 1, column: lines.length > 1 ? width + 1 : column + width}
  }
  return {start: placeAt(stretch.start), end: placeAt(stretch.end)}
}

/** A rule without its block, or all of anything else. */
function endOfHead(text: string, node: CssNode): number {
  const block = 'nodes' in node && node.nodes ? text.indexOf('{', startOf(node)) : -1
  return block < 0 ? endOf(node) : startOf(node) + text.slice(startOf(node), block).trimEnd().length
}

/** An element that the HTML parser implied takes the place of its nearest written ancestor. */
export function writtenElementOf(element: Element): Element | undefined {
  return closest(element, ({position}) => position !== undefined)
}

/** An element's start tag, a rule's selector, or the whole of any other node. */
export function rangeOf(subject: Subject): Range | undefined {
  if ('sheet' in subject) {
    const {sheet, node} = subject
    return {start: sheet.placeAt(startOf(node)), end: sheet.placeAt(endOfHead(sheet.text, node))}
  }
  const {page, node} = subject
  if (node.type !== 'element') return node.position
  const element = writtenElementOf(node)
  const {start} = element?.position ?? {}
  if (!element || !start) return undefined
  // In a tree that was made from Markdown, positions point into that.
  if (start.offset === undefined || page.text?.[start.offset] !== '<') return {start, end: start}
  return rangeFrom(page, element, {start: start.offset, end: readStartTag(page.text, start.offset).end})
}

/** The first of these attributes that the element has. */
export function rangeOfAttribute(subject: Subject, properties: readonly string[]): Range | undefined {
  if (!('page' in subject) || subject.node.type !== 'element' || properties.length === 0) return undefined
  const attribute = attributesIn(subject.page, subject.node).find(({property}) =>
    properties.includes(property),
  )
  return attribute && rangeFrom(subject.page, subject.node, attribute)
}
