import {compile, type Options} from 'css-select'
import type {Element, Nodes} from 'hast'
import nthCheck from 'nth-check'
import {find, html} from 'property-information'
import {remember} from '../base/collections.ts'
import {attributeOf, languageOf} from '../markup/attributes.ts'
import {parentOf, rankOf, siblingElement} from '../markup/family.ts'
import {type Rank, slotOf} from '../markup/slots.ts'
import {textOf} from '../markup/text.ts'

export type Matcher = (element: Element) => boolean

const propertyNames = new Map<string, string>()

export function propertyOfAttribute(name: string): string {
  return remember(propertyNames, name, () => find(html, name).property)
}

const formulas = new Map<string, (index: number) => boolean>()

export function compileFormula(formula: string): (index: number) => boolean {
  return remember(formulas, formula, nthCheck)
}

const ranked = (kind: keyof Rank) => (element: Element, formula?: string | null) =>
  compileFormula(formula ?? '1')(rankOf(element)[kind] - 1)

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
    // The engine's own `:nth-child()` and its like count the siblings again for each element.
    'ranked-child': ranked('child'),
    'ranked-last-child': ranked('lastChild'),
    'ranked-of-type': ranked('ofType'),
    'ranked-last-of-type': ranked('lastOfType'),
    // Unlike the engine, browsers count white space as content.
    childless: ({children}) => children.every(({type}) => type === 'comment'),
    lang: (element, ranges) => {
      const tag = `${languageOf(element)?.toLowerCase()}-`
      return (ranges ?? '')
        .split(',')
        .some((range) => tag.startsWith(`${range.replace(/["'\s]/g, '').toLowerCase()}-`))
    },
  },
}

/** `undefined` if the selector is not one that the engine knows. */
export function compileSelector(selector: string, quirksMode: boolean): Matcher | undefined {
  try {
    return compile<Nodes, Element>(selector, {...options, quirksMode})
  } catch {
    return undefined
  }
}
