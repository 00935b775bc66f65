import type {Element} from 'hast'
import {none, pushTo, remember} from '../base/collections.ts'
import {memoizeByContent, type Stylesheet} from '../documents/stylesheet.ts'
import {idOf, tokensOf} from '../markup/attributes.ts'
import {parentOf} from '../markup/family.ts'
import {compoundsOf, type SelectorNode} from './selector.ts'
import {rulesOf, type StyleRule} from './style-rules.ts'

/** The rules whose rightmost part asks for one thing, and those of them that also ask for an id or class above it. */
interface Bucket {
  rules: StyleRule[]
  below: Map<string, StyleRule[]>
}

const bucketsByProperty = memoizeByContent(
  (_: Stylesheet) => new Map<string | undefined, Map<string, Bucket>>(),
)

/** The few rules of a sheet that could match the element, and that set `property` if one is given. */
export function candidateRules(sheet: Stylesheet, element: Element, property?: string): readonly StyleRule[] {
  if (!sheet.text) return none
  const buckets = remember(bucketsByProperty(sheet), property, () => fillBuckets(sheet, property))
  if (buckets.size === 0) return none
  const keys = ['', element.tagName]
  if (element.properties.id) keys.push(`#${idOf(element)}`)
  for (const name of tokensOf(element, 'className')) keys.push(`.${name}`)

  const candidates: StyleRule[] = []
  let namesAbove: Set<string> | undefined
  for (const key of keys) {
    const bucket = buckets.get(key.toLowerCase())
    if (!bucket) continue
    for (const rule of bucket.rules) candidates.push(rule)
    if (bucket.below.size === 0) continue
    namesAbove ??= namesOfAncestors(element)
    for (const name of namesAbove) for (const rule of bucket.below.get(name) ?? none) candidates.push(rule)
  }
  return candidates
}

function namesOfAncestors(element: Element): Set<string> {
  const names = new Set<string>()
  for (let above = parentOf(element); above; above = parentOf(above)) {
    const {id, className} = above.properties
    if (id) names.add(`#${idOf(above)}`.toLowerCase())
    if (className) for (const name of tokensOf(above, 'className')) names.add(`.${name.toLowerCase()}`)
  }
  return names
}

function fillBuckets(sheet: Stylesheet, property: string | undefined): Map<string, Bucket> {
  const buckets = new Map<string, Bucket>()
  for (const rule of rulesOf(sheet).rules) {
    if (property && !rule.declarations.some((declaration) => declaration.property === property)) continue
    const compounds = compoundsOf(rule.selector)
    const key = subjectKeyOf(rule.selector)
    const bucket = remember(buckets, key, (): Bucket => ({rules: [], below: new Map()}))
    const above = compounds
      .filter((_, index) => /[ >]/.test(compounds[index + 1]?.combinator ?? ''))
      .flatMap(({nodes}) => nodes)
    const name = keyOf(above, 'id') ?? keyOf(above, 'class')
    if (name) pushTo(bucket.below, name, rule)
    else bucket.rules.push(rule)
  }
  return buckets
}

/** One thing that the rightmost part asks for, in lower case: `#id`, `.class`, a tag, or nothing. */
export function subjectKeyOf(selector: StyleRule['selector']): string {
  const subject = compoundsOf(selector).at(-1)?.nodes ?? []
  return keyOf(subject, 'id') ?? keyOf(subject, 'class') ?? keyOf(subject, 'tag') ?? ''
}

const marks = {id: '#', class: '.', tag: ''}

function keyOf(compound: readonly SelectorNode[], type: keyof typeof marks): string | undefined {
  const name = compound.find((node) => node.type === type)?.value
  return name && marks[type] + name.toLowerCase()
}
