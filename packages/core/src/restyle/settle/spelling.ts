import {type Declarations, withShorthands} from '../../css/add-rule.ts'
import {type Computed, emIn, valueIn} from '../../css/computed.ts'
import {fontSizeOf, lengthOf, pixel, readersSize} from '../../css/lengths.ts'
import {initialValueOf, isInherited} from '../../css/properties.ts'
import {type Appearance, type Written, write} from '../appearance.ts'

/** Older reading systems know only these names. */
function usualName(property: string): string {
  return property.replace(/^font-variant-.*/, 'font-variant').replace(/^break-/, 'page-break-')
}

/** Of a shorthand such as `margin` or `font`, only the part that is wanted. */
function partOf(written: Written, property: string): Written {
  const part = written.parts.find((one) => one.property === property)
  const isShorthand = /^(margin|padding|font|list-style)$/.test(written.name) && part && !part.doubt
  if (property === 'font-size' && part?.value === 'inherit') return write(property, '1em')
  return isShorthand ? write(usualName(property), part.value) : written
}

/** For a length that does not follow the element's own font size. */
const units = new Map([
  [pixel, 'px'],
  [readersSize, 'rem'],
])

function* inEms(property: string, wanted: Appearance, parent: Computed): Generator<string> {
  const described = valueIn(wanted, property)
  const ownSize = emIn(wanted.inherited)
  const isSize = property === 'font-size'
  const length = isSize ? fontSizeOf(described) : lengthOf(property, described, ownSize)
  const em = fontSizeOf(isSize ? parent.inherited.get('font-size') : ownSize)
  if (!length) return
  const [amount, unit] =
    length.basis === em.basis ? [length.amount / em.amount, 'em'] : [length.amount, units.get(length.basis)]
  if (unit) for (const decimals of [2, 4, 5, 6, 8]) yield `${Number(amount.toFixed(decimals))}${unit}`
}

/** Declarations that may give a property the value that is wanted, the most natural first. The caller tries them. */
export function* spellingsOf(property: string, wanted: Appearance, parent: Computed): Generator<Written[]> {
  const name = usualName(property)
  const sources = wanted.written
    .filter(({parts, isImportant}) => !isImportant && parts.some((part) => part.property === property))
    .map((written) => partOf(written, property))
  const lastSure = sources.findLastIndex(({parts}) =>
    parts.some((part) => part.property === property && !part.doubt),
  )
  const deciding = sources.slice(Math.max(0, lastSure))
  if (property === 'border' && deciding.length > 0)
    yield deciding.filter(
      (one, index) => deciding.findLastIndex((other) => other.name === one.name) === index,
    )
  for (let start = deciding.length - 1; start >= 0; start--) yield deciding.slice(start)

  const initial = initialValueOf(property)
  const plain = valueIn(wanted, property).certain
  const isOrdinary = plain !== undefined && !/^(initial|start|-|linktext)|quirk/.test(plain)
  // A length that was worked out is in pixels, and was most likely written in points.
  if (plain && /\.\d{3,}px$/.test(plain))
    yield [write(name, `${Number((Number.parseFloat(plain) * 0.75).toFixed(2))}pt`)]
  if (plain && isOrdinary && property !== 'font-size') yield [write(name, plain)]
  for (const length of inEms(property, wanted, parent)) yield [write(name, length)]
  yield [write(name, 'inherit')]
  if (plain && !/quirk|linktext|^-internal/.test(plain)) yield [write(name, plain)]
  // A declaration that some browser drops leaves a weaker one in force, so that has to be undone first.
  yield [write(name, isInherited(property) ? 'inherit' : initial), ...deciding]
}

/** LibreOffice writes `9.0000pt`. */
function withoutIdleZeros(value: string): string {
  const [, number, unit] = /^(-?\d*\.\d*0)([a-z]*|%)$/.exec(value) ?? []
  return number === undefined ? value : Number(number) === 0 ? '0' : `${Number(number)}${unit}`
}

/** As they go in a rule, with the four sides of a margin or padding in one. */
export const asDeclarations = (written: readonly Written[]): Declarations =>
  withShorthands(written.map(({name, value}) => [name, withoutIdleZeros(value)]))

export const keyOfDeclarations = (written: readonly Written[]): string =>
  asDeclarations(written)
    .map(([name, value]) => `${name}:${value}`)
    .join(';')
