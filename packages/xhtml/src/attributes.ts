import type {Properties} from 'hast'
import {find, html, type Info, type Schema, svg} from 'property-information'

export type PropertyValue = Properties[string]

export interface AttributeInfo {
  info: Info
  /** The key in `properties`. */
  property: string
}

/** The schema for an element's own attributes, given that of its parent's content. */
export function schemaOf(tagName: string, outer: Schema): Schema {
  return tagName === 'svg' ? svg : outer
}

export function contentSchemaOf(tagName: string, own: Schema): Schema {
  return tagName === 'foreignObject' ? html : own
}

const knownAttributes = new Map<Schema, Map<string, AttributeInfo>>([
  [html, new Map()],
  [svg, new Map()],
])

/** XML names are case-sensitive, so `CLASS` stays `CLASS` rather than turning into `className`. */
export function findXmlAttribute(schema: Schema, name: string): AttributeInfo {
  const known = knownAttributes.get(schema)
  let found = known?.get(name)
  if (!found) {
    // `find` looks names up in a plain object, and so fails on `constructor`.
    const info = find(schema, name.toLowerCase() in Object.prototype ? 'id' : name)
    const isExact = info.attribute === name && find(schema, info.property).attribute === name
    found = isExact ? {info, property: info.property} : {info: find(schema, 'id'), property: name}
    known?.set(name, found)
  }
  return found
}

export function toPropertyValue(info: Info, text: string): PropertyValue {
  if (info.spaceSeparated) return text.split(/[\t\n\f\r ]+/).filter(Boolean)
  if (info.commaOrSpaceSeparated) return text.split(/[\t\n\f\r ,]+/).filter(Boolean)
  if (info.commaSeparated) return text ? text.split(',').map((part) => part.trim()) : []
  if (info.number && text.trim() && !Number.isNaN(Number(text))) return Number(text)
  if ((info.boolean || info.overloadedBoolean) && (!text || text.toLowerCase() === info.attribute))
    return true
  return text
}

/** The attribute's text, or `undefined` where the value means that there is no attribute. */
export function toAttributeText(info: Info, value: PropertyValue): string | undefined {
  if (value === undefined || value === null || value === false || Number.isNaN(value)) return undefined
  if (value === true)
    return info.boolean || info.overloadedBoolean ? info.attribute : info.booleanish ? 'true' : ''
  return Array.isArray(value) ? value.join(info.commaSeparated ? ', ' : ' ') : String(value)
}

/** The properties that would be written differently. */
export function changedProperties(schema: Schema, before: Properties, after: Properties): string[] {
  const changed: string[] = []
  for (const name in before) if (!isSameValue(schema, name, before[name], after[name])) changed.push(name)
  for (const name in after) {
    if (!Object.hasOwn(before, name) && !isSameValue(schema, name, undefined, after[name])) changed.push(name)
  }
  return changed
}

/** Whether one is a plain copy of the other. */
export function hasSameProperties(before: Properties, after: Properties): boolean {
  for (const name in before) if (!isCopy(before[name], after[name])) return false
  for (const name in after) if (!Object.hasOwn(before, name)) return false
  return true
}

function isCopy(one: PropertyValue, other: PropertyValue): boolean {
  if (one === other) return true
  if (!Array.isArray(one) || !Array.isArray(other) || one.length !== other.length) return false
  for (let index = 0; index < one.length; index++) if (one[index] !== other[index]) return false
  return true
}

function isSameValue(schema: Schema, name: string, one: PropertyValue, other: PropertyValue): boolean {
  if (isCopy(one, other)) return true
  const info = find(schema, name)
  const canonical = (value: PropertyValue): string | undefined => {
    const text = toAttributeText(info, value)
    return text && toAttributeText(info, toPropertyValue(info, text))
  }
  return canonical(one) === canonical(other)
}
