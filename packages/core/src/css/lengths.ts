// `0.75em` in text of `2em` and `1.5em` in ordinary text are one length, as are `12pt` and `16px`.
import {hasAlternatives, relativeTo, shrunken, withoutOverruled} from './computed.ts'

/** So many pixels, or so many times a font size that is not known here, such as the reader's own. */
export interface Length {
  amount: number
  basis: string
}

const pixelsIn: Record<string, number> = {px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4}
const dimension = /^([+-]?\d*\.?\d+)([a-z]*|%)$/
const fontRelative = /\d(em|ex|ch|lh|cap|ic)\b/i
export const usualFontSize = 16

function split(described: string): {value: string; base: string | undefined; number: number; unit?: string} {
  const cut = described.indexOf(relativeTo)
  const value = cut < 0 ? described : described.slice(0, cut)
  const [, number, unit] = hasAlternatives(described) ? [] : (dimension.exec(value) ?? [])
  const base = cut < 0 ? undefined : described.slice(cut + 1)
  return {value, base, number: Number(number), ...(unit !== undefined && {unit})}
}

const times = ({amount, basis}: Length, factor: number): Length => ({amount: amount * factor, basis})

export function fontSizeOf(described = 'initial'): Length {
  const {value, base, number, unit} = split(described)
  if (unit === 'em' || unit === '%') return times(fontSizeOf(base), unit === '%' ? number / 100 : number)
  if (unit && pixelsIn[unit]) return {amount: number * pixelsIn[unit], basis: 'px'}
  if (value === '' || described === 'medium') return {amount: 1, basis: 'initial'}
  if (value === shrunken) {
    const size = fontSizeOf(base)
    return size.basis === 'px' ? size : {...size, basis: shrunken + relativeTo + size.basis}
  }
  const isStep = base !== undefined && /^(smaller|larger)$/.test(described.slice(0, value.length))
  return {amount: 1, basis: isStep ? value + relativeTo + spell(fontSizeOf(base)) : described}
}

/** In pixels, if the reader has not chosen another size. */
const usualSizes = new Map([
  ...Object.entries({'xx-small': 9, 'x-small': 10, small: 13, large: 18, 'x-large': 24, 'xx-large': 32}),
  ['initial', usualFontSize],
  [`${shrunken}${relativeTo}initial`, 13],
])

/** In pixels, unless the length rests on a size that is not known. */
export function atUsualSize(length: Length): Length {
  const pixels = usualSizes.get(length.basis)
  return pixels ? {amount: length.amount * pixels, basis: 'px'} : length
}

/** Nothing unless the value is one length. One in `em` that is not inherited rests on the element's `fontSize`. */
export function lengthOf(property: string, described: string, fontSize?: string): Length | undefined {
  const {base, number, unit} = split(described)
  if (unit === undefined) return undefined
  if (pixelsIn[unit] || (number === 0 && unit === ''))
    return {amount: number * (pixelsIn[unit] ?? 0), basis: 'px'}
  if (unit === 'em') return times(fontSizeOf(base ?? fontSize), number)
  if (unit === 'rem') return base === undefined ? undefined : times(fontSizeOf(base), number)
  return unit === '%' && property === 'line-height' ? times(fontSizeOf(base), number / 100) : undefined
}

/** To six digits of a pixel size, which is as far as browsers tell sizes apart. */
export function spell({amount, basis}: Length): string {
  if (basis === 'px') return amount === 0 ? '0' : `${Number(amount.toPrecision(6))}px`
  const rounded = Number((amount * usualFontSize).toPrecision(6)) / usualFontSize
  return `${rounded}em${relativeTo}${basis}`
}

const genericFamily =
  /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|fangsong|(system-|ui-).*|inherit|initial)$/

/** Converters quote and space one list of families in several ways. In quotes, `serif` is a font's name. */
function plainFamilies(described: string): string {
  if (hasAlternatives(described) || described.includes(relativeTo)) return described
  return described
    .toLowerCase()
    .replace(/(["'])([a-z][a-z -]*)\1/g, (quoted, _, name: string) =>
      genericFamily.test(name) ? quoted : name,
    )
    .replace(/ ?, ?/g, ',')
}

/** The description in a form that is the same for equal lengths, however they were reached. */
export function measure(property: string, given: string, fontSize?: string): string {
  const described = property === 'border' ? withoutOverruled(given) : given
  if (property === 'font-size') {
    const size = fontSizeOf(described)
    const spelled = spell(size)
    return spelled === `1em${relativeTo}${size.basis}` ? size.basis : spelled
  }
  if (property === 'font-family') return plainFamilies(described)
  if (property[0] === '@' || property.startsWith('--') || !/\d/.test(described)) return described
  const length = lengthOf(property, described, fontSize)
  if (length) return spell(length)
  const {value, base, number, unit} = split(described)
  if (unit === '' || (unit === '%' && base === undefined)) return number + unit
  const isRelative = fontRelative.test(described) || described.includes('var(')
  if (hasAlternatives(described) || base === undefined)
    return isRelative && fontSize !== undefined
      ? described + relativeTo + measure('font-size', fontSize)
      : described
  return fontRelative.test(value) && !value.includes('(')
    ? value + relativeTo + measure('font-size', base)
    : described
}
