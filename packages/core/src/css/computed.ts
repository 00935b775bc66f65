import {pushTo, remember} from '../base/collections.ts'
import type {Applied} from './precedence.ts'
import {initialValueOf, isInherited, undrawnBorder} from './properties.ts'
import {centredUnlessAligned} from './user-agent.ts'
import {Value} from './value.ts'
import {variablesIn} from './variables.ts'

/** By property, without those at their initial value. */
export type Values = ReadonlyMap<string, Value>

export interface Computed {
  /** What the element hands down to its text. */
  inherited: Values
  /** The rest: margins, borders and the like. */
  own: Values
}

const initialValues = new Map<string, Value>()

export const initialOf = (property: string): Value =>
  remember(initialValues, initialValueOf(property), (css) => Value.of(css))

export const valueIn = ({own, inherited}: Computed, property: string): Value =>
  (isInherited(property) ? undefined : own.get(property)) ?? inherited.get(property) ?? initialOf(property)

/** Handed down from a root element that has a font size of its own. */
export const rootFontSize = '@rem'

/** Browsers make text that is only `monospace` smaller than the reader's own size. */
export const shrunken = 'monospace'

function emFrom(size = initialOf('font-size'), family?: Value): Value {
  return family?.mayBe(/^monospace$|var\(/i) ? Value.of(shrunken, {font: size}) : size
}

/** The font size that lengths in `em` rest on. */
export const emIn = (inherited: Values): Value =>
  emFrom(inherited.get('font-size'), inherited.get('font-family'))

export const fontRelative = /\d(em|ex|ch|lh|cap|ic)\b/i
const remLength = /^[+-]?[\d.]+rem$/
const sparedByAll = /^(direction$|unicode-bidi$|--)/
const holdsNoLength = /^(@|color$|font-)/

/** What the value of one of an element's properties may rest on. */
export interface Surroundings {
  ofParent(property: string): Value
  /** Another inherited property of the element. */
  ofElement(property: string): Value
  attribute(name: string): string
}

function describe(property: string, css: string, around: Surroundings): Value {
  if (css === 'inherit' || (css === 'unset' && isInherited(property))) return around.ofParent(property)
  if (css === 'initial' || css === 'unset') return initialOf(property)
  if (css === centredUnlessAligned) return around.ofParent(property).replacing('start', 'center')
  // Text is seldom bolder than bold, so `<b>` and `font-weight: bold` mostly agree.
  if (css === 'bolder' && around.ofParent(property).key === 'normal') return Value.of('bold')
  const variables = variablesIn(css)
  const bases: Record<string, Value> = {}
  for (const name of variables) bases[name] = around.ofElement(name)
  for (const [call, name = ''] of css.matchAll(/attr\(\s*([\w-]+)/gi))
    bases[call] = Value.of(around.attribute(name))
  const mayBeRelative = variables.length > 0 || fontRelative.test(css)
  if (/^font-(size|weight)$/.test(property)) {
    if (mayBeRelative || /%|er$/.test(css)) bases.font = around.ofParent(property)
    return Value.of(css, bases)
  }
  if (property.startsWith('--')) return Value.of(css, bases)
  if (remLength.test(css) && around.ofElement(rootFontSize) === initialOf(rootFontSize))
    bases.font = initialOf('font-size')
  if (!isInherited(property)) return Value.of(css, bases)
  if ((mayBeRelative && !holdsNoLength.test(property)) || (property === 'line-height' && css.includes('%')))
    bases.font = emFrom(around.ofElement('font-size'), around.ofElement('font-family'))
  if (variables.length === 0) return Value.of(css, bases)
  // A variable that is missing, or of the wrong type, leaves the parent's value in force.
  const parent = around.ofParent(property)
  const isRepeated =
    parent.certain === css && Object.keys(bases).every((one) => parent.bases[one] === bases[one])
  return isRepeated ? parent : Value.of(css, {...bases, parent})
}

/** The value that these declarations, weakest first, give a property. */
export function resolve(property: string, contenders: readonly Applied[], around: Surroundings): Value {
  let result = isInherited(property) || property === 'all' ? around.ofParent(property) : initialOf(property)
  if (contenders.length === 0) return result
  let fromBrowser = result
  const hasRivalLayers = new Set(contenders.flatMap(({condition}) => condition.layer ?? [])).size > 1
  // `border-width: 0` draws nothing by itself, and yet decides what a later `border-style` draws.
  const isUndrawn = (css: string): boolean => property === 'border' && `${css} `.startsWith(undrawnBorder)
  const countsAll = property === 'border' && contenders.some(({value, doubt}) => doubt && !isUndrawn(value))
  for (const {value: declared, condition, doubt = '', origin} of contenders) {
    const css = !countsAll && isUndrawn(declared) ? 'none' : declared
    const value = css.startsWith('revert') ? fromBrowser : describe(property, css, around)
    const when = condition.text + doubt + ((hasRivalLayers && condition.layer) || '')
    const last = result.alternatives.at(-1)
    if (!when) result = value
    else if ((value !== result || countsAll) && !(last?.when === when && last.value === value)) {
      const alternative = {when, isUsual: condition.isUsual, value}
      result = Value.of(result.css, result.bases, [...result.alternatives, alternative])
    }
    if (origin === 'browser') fromBrowser = result
  }
  return result
}

/** `applied` is weakest first. `attribute` gives what `attr()` asks for. */
export function compute(
  applied: readonly Applied[],
  parent: Computed,
  attribute: (name: string) => string,
): Computed {
  const waiting = new Map<string, Applied[]>()
  for (const one of applied) pushTo(waiting, one.property, one)
  const hasAll = waiting.has('all')
  const computed = {inherited: new Map(parent.inherited), own: new Map<string, Value>()}
  const around: Surroundings = {attribute, ofParent: (name) => valueIn(parent, name), ofElement: settle}

  function settle(property: string): Value {
    const own = waiting.get(property)
    if (!own) return valueIn(computed, property)
    waiting.delete(property)
    const contenders =
      hasAll && !sparedByAll.test(property)
        ? applied.filter((one) => one.property === property || one.property === 'all')
        : own
    const value = resolve(property, contenders, around)
    const values = isInherited(property) || property === 'all' ? computed.inherited : computed.own
    if (value === initialOf(property)) values.delete(property)
    else values.set(property, value)
    return value
  }

  for (const property of waiting.keys()) settle(property)
  return computed
}

export function differences<Item>(
  one: ReadonlyMap<string, Item>,
  other: ReadonlyMap<string, Item>,
): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter(
    (property) => one.get(property) !== other.get(property),
  )
}
