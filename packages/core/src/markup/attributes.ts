import type {Element, Properties} from 'hast'
import {none} from '../base/collections.ts'
import {closest, updateElement} from './family.ts'

type Attributed = Pick<Element, 'properties'>

export function attributeOf(element: Attributed, property: string): string | undefined {
  const value = element.properties[property]
  if (value === undefined || value === null || value === false) return undefined
  return Array.isArray(value) ? value.join(' ') : value === true ? '' : String(value)
}

export function idOf(element: Attributed): string | undefined {
  return attributeOf(element, 'id') || undefined
}

const isString = (token: string | number): token is string => typeof token === 'string'

export function tokensOf(element: Attributed, property: string): readonly string[] {
  const value = element.properties[property]
  if (Array.isArray(value)) return value.every(isString) ? value : value.map(String)
  return typeof value === 'string' ? value.split(/[\t\n\f\r ]+/).filter(Boolean) : none
}

export function setAttribute(element: Element, property: string, value: Properties[string]): void {
  updateElement(element, {properties: {...element.properties, [property]: value}})
}

/** A new id goes after `href` and `data-parent` and before the rest, as the manual's examples have it. */
export function setId(element: Element, id: string): void {
  const {properties} = element
  const leading = Object.entries(properties).filter(([name]) => name === 'href' || name === 'dataParent')
  updateElement(element, {
    properties:
      'id' in properties ? {...properties, id} : {...Object.fromEntries(leading), id, ...properties},
  })
}

export function removeAttributes(element: Element, ...names: string[]): void {
  const kept = Object.entries(element.properties).filter(([name]) => !names.includes(name))
  updateElement(element, {properties: Object.fromEntries(kept)})
}

export function setClasses(element: Element, names: readonly string[]): void {
  if (names.length > 0) setAttribute(element, 'className', [...new Set(names)])
  else removeAttributes(element, 'className')
}

export function removeClass(element: Element, name: string): void {
  setClasses(
    element,
    tokensOf(element, 'className').filter((other) => other !== name),
  )
}

export function hasAttributes(element: Element, ...except: string[]): boolean {
  return Object.keys(element.properties).some(
    (name) => !except.includes(name) && attributeOf(element, name) !== undefined,
  )
}

export const languageProperties = ['xmlLang', 'lang'] as const

/** The language tag on the element itself. */
export function ownLanguage(element: Element): string | undefined {
  return attributeOf(element, 'xmlLang') ?? attributeOf(element, 'lang')
}

/** The language tag in force at the element. */
export function languageOf(element: Element | undefined): string | undefined {
  const tagged = closest(element, (candidate) => ownLanguage(candidate) !== undefined)
  return tagged && ownLanguage(tagged)
}
