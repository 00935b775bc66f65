// `0.75em` in text of `2em` and `1.5em` in ordinary text are one length, as are `12pt` and `16px`.
import {hasAlternatives, relativeTo, withoutOverruled} from './computed.ts'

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
  const isStep = base !== undefined && /^(smaller|larger)$/.test(described.slice(0, value.length))
  return {amount: 1, basis: isStep ? value + relativeTo + spell(fontSizeOf(base)) : described}
}

/** Nothing unless the value is one length. One in `em` that is not inherited rests on the element's `fontSize`. */
export function lengthOf(property: string, described: string, fontSize?: string): Length | undefined {
  const {base, number, unit} = split(described)
  if (unit === undefined) return undefined
  if (pixelsIn[unit] || (number === 0 && unit === ''))
    return {amount: number * (pixelsIn[unit] ?? 0), basis: 'px'}
  if (unit === 'em') return times(fontSizeOf(base ?? fontSize), number)
  return unit === '%' && property === 'line-height' ? times(fontSizeOf(base), number / 100) : undefined
}

/** To six digits of a pixel size, which is as far as browsers tell sizes apart. */
function spell({amount, basis}: Length): string {
  if (basis === 'px') return amount === 0 ? '0' : `${Number(amount.toPrecision(6))}px`
  const rounded = Number((amount * usualFontSize).toPrecision(6)) / usualFontSize
  return `${rounded}em${relativeTo}${basis}`
}

/** The description in a form that is the same for equal lengths, however they were reached. */
export function measure(property: string, given: string, fontSize?: string): string {
  const described = property === 'border' ? withoutOverruled(given) : given
  if (property === 'font-size') {
    const size = fontSizeOf(described)
    const spelled = spell(size)
    return spelled === `1em${relativeTo}${size.basis}` ? size.basis : spelled
  }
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
