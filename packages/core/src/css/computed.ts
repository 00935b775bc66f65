import {pushTo, remember} from '../base/collections.ts'
import {type Applied, inherits} from './cascade.ts'
import {initialValueOf, isInherited, undrawnBorder} from './properties.ts'
import {centredUnlessAligned} from './user-agent.ts'
import {variablesIn} from './variables.ts'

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
export const relativeTo = '\x02'

export const hasAlternatives = (described: string): boolean => described.includes(nextAlternative)

/** Each value that the property has under some condition. */
export function alternativesOf(values: Values, property: string): string[] {
  const described = values.get(property) ?? initialValueOf(property)
  return described.split(nextAlternative).map((one) => one.slice(one.lastIndexOf(underCondition) + 1))
}

/** What each alternative depends on. For a declaration that a browser may drop, that is its name. */
export function conditionsOf(described: string): string[] {
  return described
    .split(nextAlternative)
    .slice(1)
    .map((one) => one.slice(0, one.indexOf(underCondition)))
}

const plainBorderPart = /^(#[\da-f]{3}|#[\da-f]{6}|black|white|none|solid|dotted|dashed|double|[\d.]+p[xt])$/

/** A border's declarations, without those that a later one of the same name is sure to replace. */
export function withoutOverruled(described: string): string {
  const [first, ...parts] = described.split(nextAlternative).map((one) => one.split(underCondition))
  const kept = parts.filter(([name = '', value], index) =>
    parts.slice(index + 1).every(([later, other = '']) => {
      const isLonghand = /^border-\w+-(color|style|width)$/.test(name)
      return later !== name || !(other === value || (isLonghand && plainBorderPart.test(other)))
    }),
  )
  return [first ?? [], ...kept].map((one) => one.join(underCondition)).join(nextAlternative)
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

export const isUnderlined = ({own}: Computed): boolean => own.get('text-decoration') === 'underline'

/** Handed down from a root element that has a font size of its own. */
export const rootFontSize = '@rem'

/** Browsers make text that is only `monospace` smaller than the reader's own size. */
export const shrunken = 'monospace'

const mayBeShrunken = (inherited: Values): boolean =>
  alternativesOf(inherited, 'font-family').some((family) => /^monospace$|var\(/i.test(family))

/** The font size that lengths in `em` rest on. */
export function emIn(inherited: Values): string {
  const size = inherited.get('font-size') ?? 'initial'
  return mayBeShrunken(inherited) ? shrunken + relativeTo + size : size
}

const remLength = /^[+-]?[\d.]+rem$/
const sparedByAll = /^(direction$|unicode-bidi$|--)/
const holdsNoLength = /^(@|color$|font-)/
const fontRelative = /\d(em|ex|ch|lh|cap|ic)\b/i

// Variables that each read several others would have descriptions of exponential length.
const abbreviations = new Map<string, string>()
let abbreviated = 0

function abbreviate(described: string): string {
  if (described.length < 500) return described
  if (abbreviations.size > 20_000) abbreviations.clear()
  return remember(abbreviations, described, () => `#${abbreviated++}`)
}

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
    const variables = variablesIn(value)
    const bases = [
      ...variables.map((name) => abbreviate(settled(name))),
      ...Array.from(value.matchAll(/attr\(\s*([\w-]+)/gi), ([, name = '']) => read(name)),
    ]
    const mayBeRelative = variables.length > 0 || fontRelative.test(value)
    if (/^font-(size|weight)$/.test(property)) {
      if (mayBeRelative || /%|er$/.test(value)) bases.push(fromParent)
      return [value, ...bases].join(relativeTo)
    }
    if (remLength.test(value) && !property.startsWith('--') && !inherited.has(rootFontSize))
      bases.push('initial')
    if (!isInherited(property) || property.startsWith('--')) return [value, ...bases].join(relativeTo)
    const isLength = !holdsNoLength.test(property)
    if ((mayBeRelative && isLength) || (property === 'line-height' && value.includes('%')))
      bases.push(settledEm())
    const described = [value, ...bases].join(relativeTo)
    if (variables.length === 0) return described
    // A variable that is missing, or of the wrong type, leaves the parent's value in force.
    const start = described + relativeTo
    return fromParent.startsWith(start) ? fromParent : start + abbreviate(fromParent)
  }

  const waiting = new Set(byProperty.keys())

  function settledEm(): string {
    settled('font-size')
    settled('font-family')
    return emIn(inherited)
  }

  /** An inherited value that another rests on, and that so has to be worked out first. */
  function settled(property: string): string {
    if (waiting.has(property)) settle(property)
    return inherited.get(property) ?? ''
  }

  function settle(property: string): void {
    waiting.delete(property)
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
    // `border-width: 0` draws nothing by itself, and yet decides what a later `border-style` draws.
    const isUndrawn = (value: string): boolean =>
      property === 'border' && `${value} `.startsWith(undrawnBorder)
    const countsAll = property === 'border' && contenders.some(({value, doubt}) => doubt && !isUndrawn(value))
    for (const {value: declared, condition, doubt = '', origin} of contenders) {
      const value = !countsAll && isUndrawn(declared) ? 'none' : declared
      const next = value.startsWith('revert') ? fromBrowser : describe(property, value, fromParent)
      const when = condition.text + doubt + ((hasRivalLayers && condition.layer) || '')
      const alternative = nextAlternative + when + underCondition + next
      if (!when) result = next
      else if ((next !== result || countsAll) && !result.endsWith(alternative)) result += alternative
      if (origin === 'browser') fromBrowser = result
    }
    const values = isHandedDown ? inherited : own
    if (result === initial) values.delete(property)
    else values.set(property, result)
  }

  for (const property of waiting) settle(property)
  return {inherited, own}
}

export function differences(one: Values, other: Values): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter(
    (property) => one.get(property) !== other.get(property),
  )
}
