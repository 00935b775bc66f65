import {pushTo} from '../base/collections.ts'
import {type Applied, inherits} from './cascade.ts'
import {initialValueOf, isInherited} from './properties.ts'
import {centredUnlessAligned} from './user-agent.ts'

/** By property, without those at their initial value. Two values are equal only if they agree under every condition. */
export type Values = ReadonlyMap<string, string>

export interface Computed {
  /** What the element hands down to its text. */
  inherited: Values
  /** The rest: margins, borders and the like. */
  own: Values
}

// A value is not worked out but described: its alternatives, each with its condition and what it is relative to.
const nextAlternative = '\0'
const underCondition = '\x01'
const relativeTo = '\x02'

/** Each value that the property has under some condition. */
export function alternativesOf(values: Values, property: string): string[] {
  const described = values.get(property) ?? initialValueOf(property)
  return described.split(nextAlternative).map((one) => one.slice(one.lastIndexOf(underCondition) + 1))
}

/** The value as CSS, unless it depends on conditions. */
export function asCss(described: string): string | undefined {
  const [value = ''] = described.split(relativeTo)
  return value.includes(nextAlternative) ? undefined : value
}

/** The property's value, marked so that it equals only values that depend on the same thing. */
export function dependingOn(values: Values, property: string, basis: string): string {
  return (values.get(property) ?? initialValueOf(property)) + relativeTo + basis
}

const sparedByAll = /^(direction$|unicode-bidi$|--)/
const fontRelative = /\d(em|ex|ch|lh)\b/
const first = (property: string): number => (property.startsWith('--') ? 0 : property === 'font-size' ? 1 : 2)

/** `applied` is weakest first. `read` gives the attributes that `attr()` asks for. */
export function compute(
  applied: readonly Applied[],
  parent: Computed,
  read: (name: string) => string,
): Computed {
  const byProperty = new Map<string, Applied[]>()
  for (const one of applied) pushTo(byProperty, one.property, one)
  const inherited = new Map(parent.inherited)
  const own = new Map<string, string>()

  function describe(property: string, value: string, fromParent: string): string {
    if (inherits(property, value)) return fromParent
    if (value === 'initial' || value === 'unset') return initialValueOf(property)
    if (value === centredUnlessAligned) return fromParent.replace(/\bstart\b/g, 'center')
    // Text is seldom bolder than bold, so `<b>` and `font-weight: bold` mostly agree.
    if (value === 'bolder' && fromParent === 'normal') return 'bold'
    const bases = Array.from(value.matchAll(/(var|attr)\(\s*([\w-]+)/g), ([, call, name = '']) =>
      call === 'var' ? inherited.get(name) : read(name),
    )
    if (/^font-(size|weight)$/.test(property)) {
      if (/%|er$|var\(/.test(value) || fontRelative.test(value)) bases.push(fromParent)
    } else if (isInherited(property) && !property.startsWith('--')) {
      if (fontRelative.test(value) || (property === 'line-height' && value.includes('%')))
        bases.push(inherited.get('font-size') ?? '')
    }
    return [value, ...bases].join(relativeTo)
  }

  for (const property of [...byProperty.keys()].sort((one, other) => first(one) - first(other))) {
    const isHandedDown = isInherited(property) || property === 'all'
    const initial = initialValueOf(property)
    const fromParent = (isHandedDown ? parent.inherited : parent.own).get(property) ?? initial
    const contenders =
      byProperty.has('all') && !sparedByAll.test(property)
        ? applied.filter((one) => one.property === property || one.property === 'all')
        : (byProperty.get(property) ?? [])
    const hasRivalLayers = new Set(contenders.flatMap(({condition}) => condition.layer ?? [])).size > 1
    let result = isHandedDown ? fromParent : initial
    let fromBrowser = result
    for (const {value, condition, doubt = '', origin} of contenders) {
      const next = value.startsWith('revert') ? fromBrowser : describe(property, value, fromParent)
      const when = condition.text + doubt + ((hasRivalLayers && condition.layer) || '')
      const alternative = nextAlternative + when + underCondition + next
      if (!when) result = next
      else if (next !== result && !result.endsWith(alternative)) result += alternative
      if (origin === 'browser') fromBrowser = result
    }
    const values = isHandedDown ? inherited : own
    if (result === initial) values.delete(property)
    else values.set(property, result)
  }
  return {inherited, own}
}

export function differences(one: Values, other: Values): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter(
    (property) => one.get(property) !== other.get(property),
  )
}
