import {selectorSpecificity} from '@csstools/selector-specificity'
import parser from 'postcss-selector-parser'
import type {Syntax} from 'rehype-xhtml'
import {memoize, remember} from '../base/collections.ts'
import {compileFormula, compileSelector, type Matcher} from './matcher.ts'

export type SelectorNode = parser.Node
export type Namespaces = ReadonlyMap<string, string>

export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace'
const usualPrefixes = new Map([
  ['http://www.idpf.org/2007/ops', 'epub'],
  ['http://www.w3.org/1999/xlink', 'xlink'],
  [xmlNamespace, 'xml'],
])
const logicalPseudo = /^:(not|is|where|has|matches|-(webkit|moz)-any)$/i
export const positionalPseudo = /^:(first|last|only|nth|nth-last)-(child|of-type)$/i
const otherStructuralPseudo = /^:(root|scope|empty|lang)$/i
const pseudoElement = /^::|^:(before|after|first-line|first-letter)$/i
/** Those that every browser knows. One that a browser does not know makes it drop the whole rule. */
const commonState =
  /^:(hover|active|focus|link|visited|target|checked|disabled|:?(before|after|first-l\w+))$/i
/** Those that rest on what the reader does, or on the element's own attributes, and not on the markup around it. */
const knownState =
  /^:(-[a-z]+-)?(hover|active|focus(-visible|-within|ring)?|(any-|local-)?link|visited|target(-current)?|checked|(dis|en)abled|indeterminate|default|required|optional|(user-|ui-)?(in)?valid|(in|out-of)-range|read-(only|write)|(input-)?placeholder(-shown)?|autofill|(popover-)?open|modal|full-?screen|picture-in-picture|playing|paused|defined|host(-context)?|state|dir|window-inactive|horizontal|vertical)$/i

// Books repeat their `<style>` on every page, and a sheet is read again for each edit that is tried.
const parsed = new Map<string, parser.Selector[] | undefined>()

export function parseSelectors(text: string): parser.Selector[] | undefined {
  if (parsed.size > 20_000) parsed.clear()
  return remember(parsed, text, () => {
    try {
      return parser().astSync(text).nodes
    } catch {
      return undefined
    }
  })
}

function isState(node: SelectorNode): boolean {
  const structural = [logicalPseudo, positionalPseudo, otherStructuralPseudo]
  return node.type === 'pseudo' && !structural.some((pattern) => pattern.test(node.value))
}

/** A part such as `:hover` or `::before`, which the tree alone cannot decide. */
export function isStateful(node: SelectorNode): boolean {
  return partsOf(node).some(isState)
}

/** Selectors for the elements that a pseudo-class of unknown meaning may look at: its own, and those that it names. */
export function unknownPartsOf(selector: parser.Selector): string[] {
  const isUnknown = (node: SelectorNode): node is parser.Pseudo =>
    isState(node) && !pseudoElement.test(node.value ?? '') && !knownState.test(node.value ?? '')
  return compoundsOf(selector).flatMap(({nodes}) => {
    const unknown = nodes.flatMap(partsOf).filter(isUnknown)
    if (unknown.length === 0) return []
    const plain = nodes.filter(({type}) => /^(tag|class|id)$/.test(type))
    return [plain.join('').trim() || '*', ...unknown.flatMap((node) => node.nodes.map(String))]
  })
}

/** The node and everything in it, such as the arguments of `:not()`. */
export function partsOf(node: SelectorNode): SelectorNode[] {
  return 'nodes' in node ? [node, ...node.nodes.flatMap(partsOf)] : [node]
}

/** The compound selectors from left to right, each with the combinator before it. */
export function compoundsOf(selector: parser.Selector): {combinator: string; nodes: SelectorNode[]}[] {
  const compounds = [{combinator: '', nodes: [] as SelectorNode[]}]
  for (const node of selector.nodes) {
    if (node.type === 'combinator') compounds.push({combinator: node.value.trim() || ' ', nodes: []})
    else if (node.type !== 'comment') compounds.at(-1)?.nodes.push(node)
  }
  return compounds
}

export const specificityOf = memoize((selector: parser.Selector): number => {
  try {
    const {a, b, c} = selectorSpecificity(selector)
    return a * 1e6 + b * 1e3 + c
  } catch {
    return 0
  }
})

export const statesOf = memoize((selector: parser.Selector): {pseudoElement: string; states: string} => {
  const stateful = partsOf(selector)
    .filter(isState)
    .map((node) => String(node).trim().toLowerCase())
  return {
    pseudoElement: stateful
      .filter((text) => pseudoElement.test(text))
      .join('')
      .replace(/^:+/, '::'),
    states: stateful.filter((text) => !pseudoElement.test(text)).join(''),
  }
})

const identifier =
  /^(--|-?([a-z_\u0080-\uffff]|\\[\da-f]{1,6}\s?|\\.))([\w\u0080-\uffff-]|\\[\da-f]{1,6}\s?|\\.)*$/i

/** Whether some browser may drop the rule over this selector, or read it otherwise than the engine here does. */
export const isDoubtful = memoize((selector: parser.Selector): boolean => {
  const isOdd = (node: SelectorNode): boolean => {
    if (node.type === 'id' || node.type === 'class') return !identifier.test(String(node).trim().slice(1))
    if (node.type === 'tag') return node.parent === selector && !identifier.test(String(node).trim())
    if (node.type === 'pseudo' && /^:(matches|-\w+-any)$/i.test(node.value)) return true
    return isState(node) && !commonState.test(node.value ?? '')
  }
  const isMisordered = ({nodes}: {nodes: SelectorNode[]}): boolean =>
    nodes.length === 0 || nodes.slice(1).some(({type}) => type === 'tag' || type === 'universal')
  return partsOf(selector).some(isOdd) || compoundsOf(selector).some(isMisordered)
})

/** A browser drops a rule that uses a prefix without its `@namespace`. */
export function usesUnknownPrefix(selector: parser.Selector, namespaces: Namespaces): boolean {
  return partsOf(selector).some((node) => {
    const prefix = 'namespace' in node ? node.namespace : undefined
    return typeof prefix === 'string' && prefix !== '*' && prefix !== '' && !namespaces.has(prefix)
  })
}

/** How a page is read, as far as selectors notice. In quirks mode, ids and classes match in any letter case. */
export type Mode = Syntax | 'quirks'

const matchers = new Map<string, Matcher>()

/** Matches what these parts of a selector match in some state. */
export function createMatcher(nodes: readonly SelectorNode[], namespaces: Namespaces, mode: Mode): Matcher {
  function spell(node: SelectorNode, isNegated: boolean): string {
    if (node.type === 'comment') return ''
    if (node.type === 'selector') return node.nodes.map((part) => spell(part, isNegated)).join('')
    if (node.type === 'attribute') return spellAttribute(node, namespaces, mode === 'xml' ? 'xml' : 'html')
    if (node.type === 'tag' || node.type === 'universal') return String(node).replace(/[\w*-]*\|/, '')
    if (node.type !== 'pseudo') return String(node)
    const name = node.value.toLowerCase()
    const lead = node.rawSpaceBefore
    if (logicalPseudo.test(name))
      return `${lead}${/any|matches/.test(name) ? ':is' : name}(${node.nodes.map((inner) => spell(inner, isNegated !== (name === ':not'))).join(',')})`
    if (isState(node))
      return lead + (isNegated ? ':not(*)' : /link|visited/.test(name) ? ':is(a[href])' : ':is(*)')
    return lead + (spellStructural(name, node.nodes.join(',')) ?? String(node).trim())
  }
  const text = nodes
    .map((node) => spell(node, false))
    .join('')
    .trim()
  if (matchers.size > 20_000) matchers.clear()
  return remember(
    matchers,
    `${mode} ${text}`,
    () => compileSelector(text || '*', mode === 'quirks') ?? (() => false),
  )
}

function spellStructural(name: string, formula: string): string | undefined {
  if (name === ':empty') return ':childless'
  if (name === ':scope') return ':root'
  const [, place, kind] = positionalPseudo.exec(name) ?? []
  if (!place || /\bof\b/.test(formula)) return undefined
  try {
    compileFormula(place.startsWith('nth') ? formula : '1')
  } catch {
    return ':not(*)'
  }
  const rank = (end: string): string => `:ranked-${end}${kind}(${formula || 1})`
  return place === 'only' ? rank('') + rank('last-') : rank(place.endsWith('last') ? 'last-' : '')
}

/** hast keeps `epub:type` as one name. XML selects it as `[epub|type]`, and HTML as `[epub\:type]`. */
function spellAttribute(node: parser.Attribute, namespaces: Namespaces, syntax: Syntax): string {
  const never = ':not(*)'
  const named = (name: string): string => {
    const test = node.operator
      ? `${node.operator}"${(node.value ?? '').replace(/["\\]/g, '\\$&')}"${node.insensitive ? ' i' : ''}`
      : ''
    return `[${name.replace(/[^\w-]/g, '\\$&')}${test}]`
  }
  const {namespace, attribute} = node
  if (typeof namespace !== 'string' || !namespace)
    return syntax === 'xml' && attribute.includes(':') ? never : named(attribute)
  if (namespace === '*') {
    const prefixed =
      syntax === 'xml' ? [...usualPrefixes.values()].map((prefix) => named(`${prefix}:${attribute}`)) : []
    return `:is(${[named(attribute), ...prefixed].join(',')})`
  }
  return syntax === 'xml'
    ? named(`${usualPrefixes.get(namespaces.get(namespace) ?? '') ?? namespace}:${attribute}`)
    : never
}

/** Where a part stands in the text that was parsed, without the white space around it. */
export function rangeOf(node: SelectorNode): {start: number; end: number} {
  const length = String(node).length - node.rawSpaceBefore.length - node.rawSpaceAfter.length
  return {start: node.sourceIndex, end: node.sourceIndex + length}
}

/** Spells a name for use in a selector, in ASCII, so that it fits any encoding and cannot close a `<style>`. */
export function escapeIdentifier(name: string): string {
  return name.replace(/^\d|(?<=^-)\d|^-$|[^\w-]/gu, (character) =>
    character === '.' ? '\\.' : `\\${(character.codePointAt(0) ?? 0).toString(16)} `,
  )
}

export function specificityOfText(text: string): number {
  const [selector] = parseSelectors(text) ?? []
  return selector ? specificityOf(selector) : 0
}
