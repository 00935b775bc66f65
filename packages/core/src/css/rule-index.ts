import type {Element} from 'hast'
import {memoize, remember} from '../collections.ts'
import {idOf, tokensOf} from '../markup/attributes.ts'
import {numberOfType, parentOf} from '../markup/family.ts'
import {numberIn, type SelectorNode} from './selector.ts'
import {rulesOf, type StyleRule} from './style-rules.ts'
import type {Stylesheet} from './stylesheet.ts'

/** Rules by what their rightmost part asks for, and then by what they ask of its ancestors. */
interface Bucket {
  rules: StyleRule[]
  narrower: Map<string, Bucket>
}

const newBucket = (): Bucket => ({rules: [], narrower: new Map()})
const bucketsByProperty = memoize((_: Stylesheet) => new Map<string | undefined, Bucket>())

/** The few rules of a sheet that could match the element, and that set `property` if one is given. */
export function candidateRules(sheet: Stylesheet, element: Element, property?: string): StyleRule[] {
  const top = remember(bucketsByProperty(sheet), property, () => fillBuckets(sheet, property))
  const candidates: StyleRule[] = []
  let ancestorKeys: Set<string> | undefined

  function collect(bucket: Bucket | undefined): void {
    if (!bucket) return
    for (const rule of bucket.rules) candidates.push(rule)
    if (bucket.narrower.size === 0) return
    ancestorKeys ??= keysAbove(element)
    for (const key of ancestorKeys) collect(bucket.narrower.get(key))
  }
  if (top.narrower.size > 0) {
    for (const key of new Set(['', element.tagName.toLowerCase(), ...keysOf(element)]))
      collect(top.narrower.get(key))
  }
  return candidates
}

function keysOf(element: Element): string[] {
  const id = idOf(element)
  const classes = tokensOf(element, 'className').map((name) => `.${name}`)
  return [...(id ? [`#${id}`] : []), ...classes, `${element.tagName.toLowerCase()}:${numberOfType(element)}`]
}

function keysAbove(element: Element): Set<string> {
  const keys = new Set<string>()
  for (let above = parentOf(element); above; above = parentOf(above)) {
    for (const key of keysOf(above)) keys.add(key)
  }
  return keys
}

function fillBuckets(sheet: Stylesheet, property: string | undefined): Bucket {
  const top = newBucket()
  for (const rule of rulesOf(sheet).rules) {
    if (property && !rule.declarations.some((declaration) => declaration.property === property)) continue
    const [subject = [], ...ancestors] = subjectAndAncestors(rule.selector.nodes)
    const path = [
      keyOf(subject) ?? tagIn(subject) ?? '',
      ...ancestors.flatMap((compound) => keyOf(compound) ?? []),
    ]
    path.reduce((bucket, key) => remember(bucket.narrower, key, newBucket), top).rules.push(rule)
  }
  return top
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

function tagIn(compound: readonly SelectorNode[]): string | undefined {
  return compound.find((node) => node.type === 'tag')?.value.toLowerCase()
}

/** What few elements have: an id, a class, or a tag with its number. */
function keyOf(compound: readonly SelectorNode[]): string | undefined {
  const name = compound.find(({type}) => type === 'id') ?? compound.find(({type}) => type === 'class')
  if (name) return `${name.type === 'id' ? '#' : '.'}${name.value}`
  const [tag, number] = [tagIn(compound), compound.map(numberIn).find(Boolean)]
  return tag && number && `${tag}:${number}`
}
