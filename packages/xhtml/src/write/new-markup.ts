import type {Comment, Doctype, Element} from 'hast'
import {htmlVoidElements} from 'html-void-elements'
import {find, html, type Schema} from 'property-information'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
import {findXmlAttribute, type PropertyValue, toAttributeText} from '../attributes.ts'
import type {Namespaces} from '../namespaces.ts'
import {type Dialect, escapeText} from './escape.ts'

export function isVoid(tagName: string, schema: Schema): boolean {
  return schema === html && htmlVoidElements.includes(tagName)
}

/** One attribute with the space before it, or nothing where the value means that there is none. */
export function newAttribute(
  property: string,
  value: PropertyValue,
  schema: Schema,
  dialect: Dialect,
  namespaces: Namespaces,
  quote: '"' | "'" = '"',
): string {
  const info = find(schema, property)
  const text = toAttributeText(info, value)
  if (text === undefined) return ''
  const isAsParsed = info.property !== property && findXmlAttribute(schema, property).property === property
  const name = namespaces.writtenAttributeName(
    isAsParsed && property.toLowerCase() !== property ? property : info.attribute,
  )
  if (value === true && dialect.syntax === 'html') return ` ${name}`
  return ` ${name}=${quote}${escapeText(text, quote, dialect)}${quote}`
}

/** The start and end tag of an element that has no source. */
export function newTags(
  element: Element,
  isEmpty: boolean,
  schema: Schema,
  dialect: Dialect,
  namespaces: Namespaces,
): [string, string] {
  const {tagName, properties} = element
  const writtenName = namespaces.writtenTagName(tagName)
  const endTag = `</${writtenName}>`
  if (dialect.syntax === 'html') {
    if (Object.keys(properties).length === 0 && !isVoid(tagName.toLowerCase(), schema))
      return [`<${tagName}>`, endTag]
    const markup = toHtml({type: 'element', tagName, properties, children: []}, schema)
    return markup.endsWith(endTag) ? [markup.slice(0, -endTag.length), endTag] : [markup, '']
  }
  const attributes = Object.entries(properties).map(([name, value]) =>
    newAttribute(name, value, schema, dialect, namespaces),
  )
  const opening = `<${writtenName}${attributes.join('')}`
  // Unless asked to, only void elements close themselves, so that the markup means the same when served as HTML.
  const isForXml = (element.data as {closesItself?: boolean} | undefined)?.closesItself === true
  return isEmpty && (isVoid(tagName, schema) || isForXml) ? [`${opening}/>`, ''] : [`${opening}>`, endTag]
}

export function newLeaf(node: Comment | Doctype, {syntax, lineEnd}: Dialect): string {
  if (syntax === 'html') return toHtml(node, html).replaceAll('\n', lineEnd)
  if (node.type === 'doctype') return '<!DOCTYPE html>'
  return (node.data?.instruction ? `<${node.value}>` : `<!--${node.value}-->`).replaceAll('\n', lineEnd)
}

const stringifiers = {
  html: unified().use(rehypeStringify, {characterReferences: {useNamedReferences: true}}),
  svg: unified().use(rehypeStringify, {characterReferences: {useNamedReferences: true}, space: 'svg'}),
}

function toHtml(node: Element | Comment | Doctype, schema: Schema): string {
  return stringifiers[schema === html ? 'html' : 'svg'].stringify({type: 'root', children: [node]})
}
