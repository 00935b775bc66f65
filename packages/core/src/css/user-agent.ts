import type {Element} from 'hast'
import {pushTo} from '../collections.ts'
import type {Declaration} from './properties.ts'

/** The browser's own styles, as far as rules ask about them or fixes can change them. */
const defaults: [tagNames: string, property: string, value: string][] = [
  ['i em cite dfn var address', 'font-style', 'italic'],
  ['b strong th h1 h2 h3 h4 h5 h6', 'font-weight', 'bold'],
  ['th caption center', 'text-align', 'center'],
  ['pre textarea script style', 'white-space', 'pre'],
  ['pre code kbd samp tt', 'font-family', 'monospace'],
  ['small sub sup', 'font-size', 'smaller'],
]

const byTagName = new Map<string, Declaration[]>()
for (const [tagNames, property, value] of defaults) {
  for (const tagName of tagNames.split(' ')) pushTo(byTagName, tagName, {property, value, isImportant: false})
}

export function userAgentDeclarations({tagName}: Element): readonly Declaration[] {
  return byTagName.get(tagName) ?? []
}
