// Each inline box, and the block itself, props its line open by its font and `line-height`, whatever text it holds.
import {memoize} from '../base/collections.ts'
import {emIn, initialOf, type Values} from './computed.ts'
import {atUsualSize, fontSizeOf, type Length, lengthOf, measure, pixel, spell} from './lengths.ts'

export const strutProperties = ['font-size', 'font-family', 'line-height']

export interface Strut {
  /** The same for struts that are. */
  key: string
  size: Length
  family: string
  /** A length, or else a factor or `normal`. */
  height: Length | string
}

/** Fixed sizes and the reader's own meet in one line, so lines are compared at the size that most readers have. */
export const strutOf = memoize((inherited: Values): Strut => {
  const size = atUsualSize(fontSizeOf(emIn(inherited)))
  const family = measure('font-family', inherited.get('font-family') ?? initialOf('font-family')).key
  const described = inherited.get('line-height') ?? initialOf('line-height')
  const length = lengthOf('line-height', described)
  const height = length ? atUsualSize(length) : measure('line-height', described).key
  const key = [spell(size), family, typeof height === 'string' ? height : spell(height)].join('/')
  return {key, size, family, height}
})

/** What CSS 2.1 recommends for `line-height: normal`, and what the common faces have. */
const normalHeight = {least: 1, usual: 1.15, most: 1.2}
/** How far the baseline lies below the middle of a line, in em: half of what a common face's ascent has over its descent. */
const baselineDrop = 0.34
/** What rounding to pixels can add to that, and how far it differs among the common faces. */
const dropTolerance = {rounding: 0.11, faces: 0.03}

/** Browsers round a font's measures to pixels, so sizes that are closer than this can overlap either way. */
function isClearlyLarger(one: number, other: number, isOneFace: boolean): boolean {
  const smallText = 14
  const factor = isOneFace ? 1.12 : other < smallText ? 1.3 : 1.149
  return one > other * factor
}

/** They rise about 0.9 em above the baseline, and reach about 0.22 em below it. */
const commonFaces = new Set(
  `initial, serif, sans-serif, arial, cambria, georgia, helvetica, times, times new roman,
  dejavu serif, dejavu sans, liberation serif, liberation sans`.split(/,\s+/),
)

const isCommonFace = ({family}: Strut): boolean =>
  family.split(',').every((name) => commonFaces.has(name.replace(/["']/g, '')))

function heightOf({height, size}: Strut, bound: keyof typeof normalHeight): number | undefined {
  if (typeof height !== 'string') return height.basis === size.basis ? height.amount : undefined
  const factor = height === 'normal' ? normalHeight[bound] : Number(height)
  return Number.isNaN(factor) ? undefined : factor * size.amount
}

/** Whether a line that has the one is no different for having the other too, on the same baseline. */
export function covers(one: Strut, other: Strut): boolean {
  if (one.key === other.key) return true
  if (one.size.basis !== other.size.basis) return false
  const [ours, theirs] = [one.size.amount, other.size.amount]
  const isOneFace = one.family === other.family
  if (!isOneFace && !(isClearlyLarger(ours, theirs, false) && isCommonFace(one) && isCommonFace(other)))
    return false
  if (one.height === 'normal' && other.height === 'normal') return ours >= theirs
  const isSameSize = Math.abs(ours - theirs) < ours / 1e5
  if (!isSameSize && !isClearlyLarger(Math.max(ours, theirs), Math.min(ours, theirs), isOneFace)) return false
  const [high, low] = [heightOf(one, 'least'), heightOf(other, 'most')]
  if (high === undefined || low === undefined) return false
  const shift =
    (baselineDrop + dropTolerance.rounding) * Math.abs(ours - theirs) +
    (isOneFace ? 0 : dropTolerance.faces * theirs)
  // Rounded to pixels, a normal line of small text may be higher than recommended.
  return (high - low) / 2 >= (isSameSize ? (other.height === 'normal' ? 0.05 * theirs : 0) : shift)
}

/** In pixels, of a line that these prop open. `NaN` if that is not known. */
export function lineHeightWith(struts: readonly Strut[]): number {
  const reachOf = (strut: Strut, side: 1 | -1): number =>
    strut.size.basis === pixel
      ? (heightOf(strut, 'usual') ?? Number.NaN) / 2 + side * baselineDrop * strut.size.amount
      : Number.NaN
  return (
    Math.max(...struts.map((one) => reachOf(one, 1))) + Math.max(...struts.map((one) => reachOf(one, -1)))
  )
}

/** The struts that decide a line's height, with one more among them. */
export function withStrut(struts: readonly Strut[], added: Strut): readonly Strut[] {
  if (struts.some((strut) => covers(strut, added))) return struts
  return [...struts.filter((strut) => !covers(added, strut)), added]
}
