import type {Element} from 'hast'
import {memoize, pushTo, remember} from '../collections.ts'
import {idOf, tokensOf} from '../markup/attributes.ts'
import {parentOf} from '../markup/family.ts'
import type {SelectorNode} from './selector.ts'
import {rulesOf, type StyleRule} from './style-rules.ts'
import type {Stylesheet} from './stylesheet.ts'

/** Rules by what their rightmost part asks for, and then by an id or class that some ancestor must have. */
type Buckets = Map<string, Map<string, StyleRule[]>>

const bucketsByProperty = memoize((_: Stylesheet) => new Map<string | undefined, Buckets>())

/** The few rules of a sheet that could match the element, and that set `property` if one is given. */
export function candidateRules(sheet: Stylesheet, element: Element, property?: string): StyleRule[] {
  const buckets = remember(bucketsByProperty(sheet), property, () => fillBuckets(sheet, property))
  const candidates: StyleRule[] = []
  if (buckets.size === 0) return candidates
  let ancestorKeys: Set<string> | undefined
  for (const key of new Set(['', element.tagName.toLowerCase(), ...namesOf(element)])) {
    const bucket = buckets.get(key)
    if (!bucket) continue
    ancestorKeys ??= keysAbove(element)
    for (const ancestorKey of ancestorKeys)
      for (const rule of bucket.get(ancestorKey) ?? []) candidates.push(rule)
  }
  return candidates
}

function namesOf(element: Element): string[] {
  const id = idOf(element)
  return [...(id ? [`#${id}`] : []), ...tokensOf(element, 'className').map((name) => `.${name}`)]
}

function keysAbove(element: Element): Set<string> {
  const keys = new Set([''])
  for (let above = parentOf(element); above; above = parentOf(above))
    for (const name of namesOf(above)) keys.add(name)
  return keys
}

function fillBuckets(sheet: Stylesheet, property: string | undefined): Buckets {
  const buckets: Buckets = new Map()
  for (const rule of rulesOf(sheet).rules) {
    if (property && !rule.declarations.some((declaration) => declaration.property === property)) continue
    const [subject = [], ...ancestors] = subjectAndAncestors(rule.selector.nodes)
    const key = nameIn(subject) ?? subject.find((node) => node.type === 'tag')?.value.toLowerCase() ?? ''
    pushTo(
      remember(buckets, key, () => new Map()),
      nameIn(ancestors.flat()) ?? '',
      rule,
    )
  }
  return buckets
}

/** The compound selectors from right to left, without those that describe a sibling. */
function subjectAndAncestors(nodes: readonly SelectorNode[]): SelectorNode[][] {
  const compounds: SelectorNode[][] = [[]]
  let isSibling = false
  for (const node of nodes.toReversed()) {
    if (node.type === 'combinator') {
      isSibling = /[+~]/.test(node.value)
      compounds.push([])
    } else if (!isSibling) compounds.at(-1)?.push(node)
  }
  return compounds
}

function nameIn(nodes: readonly SelectorNode[]): string | undefined {
  const node = nodes.find(({type}) => type === 'id') ?? nodes.find(({type}) => type === 'class')
  return node && `${node.type === 'id' ? '#' : '.'}${node.value}`
}
