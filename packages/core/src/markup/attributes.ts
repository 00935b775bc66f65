import type {Element} from 'hast'
import {none} from '../collections.ts'
import {closest} from './family.ts'

export function attributeOf(element: Element, property: string): string | undefined {
  const value = element.properties[property]
  if (value === undefined || value === null || value === false) return undefined
  return Array.isArray(value) ? value.join(' ') : value === true ? '' : String(value)
}

export function idOf(element: Element): string | undefined {
  return attributeOf(element, 'id') || undefined
}

export function tokensOf(element: Element, property: string): readonly string[] {
  const value = element.properties[property]
  if (Array.isArray(value)) return value.map(String)
  return typeof value === 'string' ? value.split(/[\t\n\f\r ]+/).filter(Boolean) : none
}

/** A new id goes after `href` and `data-parent` and before the rest, as the manual's examples have it. */
export function setId(element: Element, id: string): void {
  const {properties} = element
  if ('id' in properties) {
    element.properties = {...properties, id}
    return
  }
  const leading = Object.entries(properties).filter(([name]) => name === 'href' || name === 'dataParent')
  element.properties = {...Object.fromEntries(leading), id, ...properties}
}

export function removeAttributes(element: Element, ...names: string[]): void {
  element.properties = Object.fromEntries(
    Object.entries(element.properties).filter(([name]) => !names.includes(name)),
  )
}

export function hasAttributes(element: Element): boolean {
  return Object.keys(element.properties).some((name) => attributeOf(element, name) !== undefined)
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
