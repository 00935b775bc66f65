// `0.75em` in text of `2em` and `1.5em` in ordinary text are one length, as are `12pt` and `16px`.
import {memoize} from '../base/collections.ts'
import {fontRelative, initialOf, shrunken} from './computed.ts'
import {Value} from './value.ts'

/** So many pixels, or so many times a font size that is not known here, such as the reader's own. */
export interface Length {
  amount: number
  basis: Value
}

export const pixel = Value.of('px')
export const readersSize = initialOf('font-size')
export const usualFontSize = 16

const pixelsIn: Record<string, number> = {px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4}

export function dimensionOf({certain = ''}: Value): {number: number; unit: string | undefined} {
  const [, number, unit] = /^([+-]?\d*\.?\d+)([a-z]*|%)$/.exec(certain) ?? []
  return {number: Number(number), unit}
}

const times = ({amount, basis}: Length, factor: number): Length => ({amount: amount * factor, basis})
const restsOnlyOnFont = ({bases}: Value): boolean => Object.keys(bases).every((name) => name === 'font')

const sizeOf = memoize((value: Value): Length => {
  const {number, unit = ''} = dimensionOf(value)
  if (pixelsIn[unit]) return {amount: number * pixelsIn[unit], basis: pixel}
  const css = restsOnlyOnFont(value) ? value.certain : undefined
  if (css && (unit === 'em' || unit === '%'))
    return times(fontSizeOf(value.bases.font), unit === '%' ? number / 100 : number)
  if (css === shrunken) {
    const size = fontSizeOf(value.bases.font)
    return size.basis === pixel ? size : {...size, basis: Value.of(shrunken, {font: size.basis})}
  }
  if (css === 'smaller' || css === 'larger')
    return {amount: 1, basis: Value.of(css, {font: spell(fontSizeOf(value.bases.font))})}
  return {amount: 1, basis: css === 'medium' ? readersSize : value}
})

export const fontSizeOf = (value = readersSize): Length => sizeOf(value)

/** In pixels, if the reader has not chosen another size. */
const keywordSizes = {'xx-small': 9, 'x-small': 10, small: 13, large: 18, 'x-large': 24, 'xx-large': 32}
const usualSizes = new Map([
  ...Object.entries(keywordSizes).map(([keyword, size]) => [Value.of(keyword), size] as const),
  [readersSize, usualFontSize],
  [Value.of(shrunken, {font: readersSize}), 13],
])

/** In pixels, unless the length rests on a size that is not known. */
export function atUsualSize(length: Length): Length {
  const pixels = usualSizes.get(length.basis)
  return pixels ? {amount: length.amount * pixels, basis: pixel} : length
}

/** Nothing unless the value is one length. One in `em` that is not inherited rests on the element's `fontSize`. */
export function lengthOf(property: string, value: Value, fontSize?: Value): Length | undefined {
  const {number, unit} = dimensionOf(value)
  const {font} = value.bases
  if (unit === undefined) return undefined
  if (pixelsIn[unit] || (number === 0 && unit === ''))
    return {amount: number * (pixelsIn[unit] ?? 0), basis: pixel}
  if (!restsOnlyOnFont(value)) return undefined
  if (unit === 'em') return times(fontSizeOf(font ?? fontSize), number)
  if (unit === 'rem') return font && times(fontSizeOf(font), number)
  return unit === '%' && property === 'line-height' ? times(fontSizeOf(font), number / 100) : undefined
}

/** To six digits of a pixel size, which is as far as browsers tell sizes apart. */
export function spell({amount, basis}: Length): Value {
  if (basis === pixel) return Value.of(amount === 0 ? '0' : `${Number(amount.toPrecision(6))}px`)
  return Value.of(`${Number((amount * usualFontSize).toPrecision(6)) / usualFontSize}em`, {font: basis})
}

const genericFamily =
  /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|fangsong|(system-|ui-).*|inherit|initial)$/

/** Converters quote and space one list of families in several ways. In quotes, `serif` is a font's name. */
const plainFamilies = memoize((value: Value): Value => {
  if (value.key !== value.css) return value
  const unquote = (quoted: string, _: string, name: string): string =>
    genericFamily.test(name) ? quoted : name
  return Value.of(
    value.css
      .toLowerCase()
      .replace(/(["'])([a-z][a-z -]*)\1/g, unquote)
      .replace(/ ?, ?/g, ','),
  )
})

const plainBorderPart = /^(#[\da-f]{3}|#[\da-f]{6}|black|white|none|solid|dotted|dashed|double|[\d.]+p[xt])$/

/** A border's declarations, without those that a later one of the same name is sure to replace. */
const withoutOverruled = memoize(({css, bases, alternatives}: Value): Value => {
  const kept = alternatives.filter(({when, value}, index) =>
    alternatives.slice(index + 1).every((later) => {
      const isSure = /^border-\w+-(color|style|width)$/.test(when) && later.value.mustBe(plainBorderPart)
      return later.when !== when || !(later.value === value || isSure)
    }),
  )
  return Value.of(css, bases, kept)
})

const measuredSize = memoize((value: Value): Value => {
  const size = fontSizeOf(value)
  const spelled = spell(size)
  return spelled.css === '1em' ? size.basis : spelled
})

/** The value in a form that is the same for equal lengths, however they were reached. */
export function measure(property: string, given: Value, fontSize?: Value): Value {
  if (property === 'font-size') return measuredSize(given)
  if (property === 'font-family') return plainFamilies(given)
  const value = property === 'border' ? withoutOverruled(given) : given
  if (property[0] === '@' || property.startsWith('--') || !value.mayBe(/\d/)) return value
  const length = lengthOf(property, value, fontSize)
  if (length) return spell(length)
  const {number, unit} = dimensionOf(value)
  const {font} = value.bases
  if (unit === '' || (unit === '%' && !font)) return Value.of(number + unit)
  if (font) return fontRelative.test(value.css) ? value.restingOn({font: measuredSize(font)}) : value
  const isRelative = fontSize && (value.mayBe(fontRelative) || value.mayBe(/var\(/))
  return isRelative ? value.restingOn({font: measuredSize(fontSize)}) : value
}
