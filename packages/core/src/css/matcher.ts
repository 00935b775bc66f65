import {compile, type Options} from 'css-select'
import type {Element, Nodes} from 'hast'
import {find, html} from 'property-information'
import {remember} from '../collections.ts'
import {attributeOf, languageOf} from '../markup/attributes.ts'
import {numberOfType, parentOf, siblingElement} from '../markup/family.ts'
import {slotOf} from '../markup/slots.ts'
import {textOf} from '../markup/text.ts'

const propertyNames = new Map<string, string>()

export function propertyOfAttribute(name: string): string {
  return remember(propertyNames, name, () => find(html, name).property)
}

const options: Options<Nodes, Element> = {
  // Results would go stale when a fix is tried out.
  cacheResults: false,
  relativeSelector: false,
  adapter: {
    isTag: (node): node is Element => node.type === 'element',
    getName: (element) => element.tagName.toLowerCase(),
    getAttributeValue: (element, name) => attributeOf(element, propertyOfAttribute(name)),
    hasAttrib: (element, name) => attributeOf(element, propertyOfAttribute(name)) !== undefined,
    getChildren: (node) => ('children' in node ? node.children : []),
    getParent: (element) => parentOf(element) ?? null,
    getSiblings: (node) => (node.type === 'element' && slotOf(node)?.parent.children) || [node],
    prevElementSibling: (node) => (node.type === 'element' && siblingElement(node, -1)) || null,
    getText: (node) => textOf(node),
    removeSubsets: (nodes) => nodes,
  },
  pseudos: {
    // The engine's own `:nth-of-type()` counts the siblings again for each element.
    'number-of-type': (element, number) => numberOfType(element) === Number(number),
    lang: (element, ranges) => {
      const tag = `${languageOf(element)?.toLowerCase()}-`
      return (ranges ?? '')
        .split(',')
        .some((range) => tag.startsWith(`${range.replace(/["'\s]/g, '').toLowerCase()}-`))
    },
  },
}

/** `undefined` if the selector is not one that the engine knows. */
export function compileSelector(selector: string): ((element: Element) => boolean) | undefined {
  try {
    return compile<Nodes, Element>(selector, options)
  } catch {
    return undefined
  }
}
