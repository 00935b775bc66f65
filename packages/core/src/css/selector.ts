import {selectorSpecificity} from '@csstools/selector-specificity'
import type {Element} from 'hast'
import parser from 'postcss-selector-parser'
import type {Syntax} from 'rehype-xhtml'
import {compileSelector} from './matcher.ts'

export type SelectorNode = parser.Node
export type Namespaces = ReadonlyMap<string, string>

export const xmlNamespace = 'http://www.w3.org/XML/1998/namespace'
const usualPrefixes = new Map([
  ['http://www.idpf.org/2007/ops', 'epub'],
  ['http://www.w3.org/1999/xlink', 'xlink'],
  [xmlNamespace, 'xml'],
])
const structuralPseudo =
  /^:(not|is|where|has|root|empty|lang|(first|last|only|nth|nth-last)-(child|of-type))$/i
const pseudoElement = /^::|^:(before|after|first-line|first-letter)$/i

export function parseSelectors(text: string): parser.Selector[] | undefined {
  try {
    return parser().astSync(text).nodes
  } catch {
    return undefined
  }
}

/** A part such as `:hover` or `::before`, which the tree alone cannot decide. */
export function isStateful(node: SelectorNode): boolean {
  return partsOf(node).some((part) => part.type === 'pseudo' && !structuralPseudo.test(part.value))
}

/** The node and everything in it, such as the arguments of `:not()`. */
export function partsOf(node: SelectorNode): SelectorNode[] {
  return 'nodes' in node ? [node, ...node.nodes.flatMap(partsOf)] : [node]
}

/** The 3 of `:nth-of-type(3)`, which fixes write a lot of. */
export function numberIn(node: SelectorNode): string | undefined {
  return node.type === 'pseudo' ? /^:nth-of-type\(([1-9]\d*)\)$/.exec(String(node).trim())?.[1] : undefined
}

export function specificityOf(selector: parser.Selector): number {
  const {a, b, c} = selectorSpecificity(selector)
  return a * 1e6 + b * 1e3 + c
}

export function specificityOfText(text: string): number {
  const [selector] = parseSelectors(text) ?? []
  return selector ? specificityOf(selector) : 0
}

export function statesOf(selector: parser.Selector): {pseudoElement: string; states: string} {
  const stateful = selector.nodes.filter(isStateful).map((node) => String(node).trim())
  return {
    pseudoElement: stateful
      .filter((text) => pseudoElement.test(text))
      .join('')
      .replace(/^:+/, '::'),
    states: stateful.filter((text) => !pseudoElement.test(text)).join(''),
  }
}

/** A browser drops a rule that uses a prefix without its `@namespace`. */
export function usesUnknownPrefix(selector: parser.Selector, namespaces: Namespaces): boolean {
  return partsOf(selector).some((node) => {
    const prefix = 'namespace' in node ? node.namespace : undefined
    return typeof prefix === 'string' && prefix !== '*' && prefix !== '' && !namespaces.has(prefix)
  })
}

/** Matches these parts of a selector, supposing that every state holds. */
export function createMatcher(
  nodes: readonly SelectorNode[],
  namespaces: Namespaces,
  syntax: Syntax,
): (element: Element) => boolean {
  const spell = (node: SelectorNode): string => {
    if (node.type === 'comment') return ''
    if (isStateful(node)) return ':is(*)'
    if (node.type === 'selector') return node.nodes.map(spell).join('')
    if (node.type === 'pseudo' && /^:(not|is|where|has)$/i.test(node.value))
      return `${node.value}(${node.nodes.map(spell).join(',')})`
    if (numberIn(node)) return `:number-of-type(${numberIn(node)})`
    if (node.type === 'attribute') return spellAttribute(node, namespaces, syntax)
    if (node.type === 'tag' || node.type === 'universal') return String(node).replace(/[\w*-]*\|/, '')
    return String(node)
  }
  return compileSelector(nodes.map(spell).join('').trim()) ?? (() => false)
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
