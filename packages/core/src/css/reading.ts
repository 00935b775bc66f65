// What a style comes to in an ordinary reading: on a screen, in no special state, and at the usual font size.
import {memoize} from '../base/collections.ts'
import {type Computed, emIn, initialOf, rootFontSize, valueIn} from './computed.ts'
import {atUsualSize, dimensionOf, fontSizeOf, lengthOf, pixel, readersSize, usualFontSize} from './lengths.ts'
import {Value} from './value.ts'
import {simpleReference, unescapeName} from './variables.ts'

/** Variables that each read several others would grow exponentially. */
const longestVariable = 1000

/** The alternative that is then in force, with its variables filled in. */
export const onScreen: (value: Value) => Value = memoize(({css, bases, alternatives}) => {
  const usual = alternatives.findLast(({isUsual}) => isUsual)
  if (usual) return onScreen(usual.value)
  const filled = css.replace(simpleReference, (call, name: string, fallback?: string) => {
    const variable = onScreen(bases[unescapeName(name)] ?? initialOf(name)).css
    return variable === 'initial' || variable.length > longestVariable ? (fallback?.trim() ?? call) : variable
  })
  return Value.of(filled, bases.font && {font: onScreen(bases.font)})
})

/** As CSS. Lengths stay as written. */
export const usualValue = (style: Computed, property: string): string =>
  onScreen(valueIn(style, property)).css

/** The factor between one size and the next, for `larger` and `smaller`. */
const sizeSteps: Record<string, number> = {larger: 1.2, smaller: 1 / 1.2}
/** The height of an `x` and the width of a `0` in a usual text face, in em. */
const letterUnits: Record<string, number> = {ex: 0.46, ch: 0.5}

function sizeInPixels(size: Value, root?: Value): number {
  const {amount, basis} = atUsualSize(fontSizeOf(onScreen(size)))
  if (basis === pixel) return amount
  const {number, unit} = dimensionOf(basis)
  if (unit === 'rem') return amount * number * sizeInPixels(root ?? readersSize)
  const {font} = basis.bases
  return amount * (font ? (sizeSteps[basis.css] ?? 1) * sizeInPixels(font, root) : usualFontSize)
}

/** A size that cannot be worked out, such as a `calc()`, counts as that of the text around it. */
export const fontSizeInPixels = ({inherited}: Computed): number =>
  sizeInPixels(emIn(inherited), inherited.get(rootFontSize))

/** Nothing unless the value is one length, as `auto`, `5%` and `calc()` are not. */
export function lengthInPixels(style: Computed, property: string): number | undefined {
  const value = onScreen(valueIn(style, property))
  const {number, unit = ''} = dimensionOf(value)
  const root = style.inherited.get(rootFontSize)
  if (unit === 'rem') return number * sizeInPixels(root ?? readersSize)
  const em = value.bases.font ?? emIn(style.inherited)
  if (letterUnits[unit]) return number * letterUnits[unit] * sizeInPixels(em, root)
  const length = lengthOf(property, value, em)
  return length && length.amount * (length.basis === pixel ? 1 : sizeInPixels(length.basis, root))
}

export const isItalic = (style: Computed): boolean =>
  /^(italic|oblique)/i.test(usualValue(style, 'font-style'))
export const isBold = (style: Computed): boolean => /^(bold|[6-9]00)/i.test(usualValue(style, 'font-weight'))

/** Whether `vertical-align` sets the box's text above or below the baseline. */
export function baselineShiftOf(style: Computed): 'super' | 'sub' | undefined {
  const value = onScreen(valueIn(style, 'vertical-align'))
  if (value.css === 'super' || value.css === 'sub') return value.css
  const {number} = dimensionOf(value)
  return number > 0 ? 'super' : number < 0 ? 'sub' : undefined
}
