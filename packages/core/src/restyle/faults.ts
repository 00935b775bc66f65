import type {Element} from 'hast'
import {tokensOf} from '../markup/attributes.ts'

/** The start tag as a finding names a kind of element: by its classes, and not by what differs between its uses. */
export function kindOf(element: Element): string {
  const names = tokensOf(element, 'className').join(' ')
  const style = 'style' in element.properties ? ' style' : ''
  return `\`<${element.tagName}${names && ` class="${names}"`}${style}>\``
}

/** What a finding says of how often its fault occurs. */
export const often = (count: number): string => (count > 1 ? ` (${count} times; this is the first)` : '')
