import type {Element} from 'hast'
import {none, pushTo, remember} from '../base/collections.ts'
import {memoizeByContent, type Stylesheet} from '../documents/stylesheet.ts'
import {tokensOf} from '../markup/attributes.ts'
import {compoundsOf, type SelectorNode} from './selector.ts'
import {rulesOf, type StyleRule} from './style-rules.ts'

/** The tags, ids, classes and semantics of an element and its ancestors. All elements with the same ones share it. */
export class Ancestry {
  readonly #keys: readonly string[]
  readonly #parent: Ancestry | undefined
  readonly #children = new Map<string, Ancestry>()
  readonly #candidates = new Map<object, readonly StyleRule[]>()
  #allKeys: ReadonlySet<string> | undefined

  constructor(keys: readonly string[] = none, parent?: Ancestry) {
    this.#keys = keys
    this.#parent = parent
  }

  /** That of a child. Ids are unique and would keep it from being shared, so only those in an index count. */
  below(element: Element, sheets: readonly {sheet: Stylesheet}[]): Ancestry {
    const id = 'id' in element.properties && `#${element.properties.id}`.toLowerCase()
    let keys = element.tagName
    if (id && sheets.some(({sheet}) => indexOf(sheet.live).has(id))) keys += `\0${id}`
    for (const name in element.properties) {
      const mark = name === 'className' ? '.' : /type$/i.test(name) ? '~' : ''
      if (mark) for (const token of tokensOf(element, name)) keys += `\0${mark}${token}`
    }
    return remember(this.#children, keys, () => new Ancestry(['', ...keys.toLowerCase().split('\0')], this))
  }

  /** The few rules of a sheet that could match such an element, and that set `property` if one is given. */
  candidatesIn(sheet: Stylesheet, property?: string): readonly StyleRule[] {
    const index = indexOf(sheet, property)
    if (index.size === 0) return none
    return remember(this.#candidates, index, () => {
      const buckets = [...new Set(this.#keys)].flatMap((own) => index.get(own) ?? [])
      const rules = buckets.flatMap((byAbove) =>
        [...this.#keysAbove()].flatMap((above) => byAbove.get(above) ?? []),
      )
      return rules.sort((one, other) => one.order - other.order)
    })
  }

  #keysAbove(): ReadonlySet<string> {
    const parent = this.#parent
    if (!parent) return new Set([''])
    parent.#allKeys ??= new Set([...parent.#keysAbove(), ...parent.#keys])
    return parent.#allKeys
  }
}

/** By one thing that a rule asks of its subject, then by one of an ancestor, which has an entry too. Nothing is `''`. */
type Index = Map<string, Map<string, StyleRule[]>>

const indexesOf = memoizeByContent((_: Stylesheet) => new Map<string | undefined, Index>())
const indexOf = (sheet: Stylesheet, property?: string): Index =>
  remember(indexesOf(sheet), property, () => indexRules(sheet, property))

function indexRules(sheet: Stylesheet, property: string | undefined): Index {
  const index: Index = new Map()
  for (const rule of rulesOf(sheet).rules) {
    if (property && !rule.declarations.some((declaration) => declaration.property === property)) continue
    const compounds = compoundsOf(rule.selector)
    const ancestors = compounds.filter((_, place) => /[ >]/.test(compounds[place + 1]?.combinator ?? ''))
    const [above = '', own = ''] = [ancestors.flatMap(({nodes}) => nodes), compounds.at(-1)?.nodes ?? []].map(
      (nodes) => keyOf(nodes, 'id') ?? keyOf(nodes, 'class') ?? semanticIn(nodes) ?? keyOf(nodes, 'tag'),
    )
    for (const key of [own, above]) if (!index.has(key)) index.set(key, new Map())
    pushTo(index.get(own) as Map<string, StyleRule[]>, above, rule)
  }
  return index
}

/** As in `[epub|type~="poem"]`. */
function semanticIn(compound: readonly SelectorNode[]): string | undefined {
  const test = compound.find(
    (node) => node.type === 'attribute' && node.operator === '~=' && /type$/i.test(node.attribute),
  )
  return test?.value && `~${test.value.toLowerCase()}`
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
