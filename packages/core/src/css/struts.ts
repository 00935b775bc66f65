// Each inline box, and the block itself, props its line open by its font and `line-height`, whatever text it holds.
import {memoize} from '../base/collections.ts'
import type {Values} from './computed.ts'
import {fontSizeOf, type Length, lengthOf, measure} from './lengths.ts'

export const strutProperties = ['font-size', 'font-family', 'line-height']

export interface Strut {
  /** The same for struts that are. */
  key: string
  size: Length
  family: string | undefined
  height: string
}

export const strutOf = memoize((inherited: Values): Strut => {
  const height = inherited.get('line-height') ?? 'normal'
  const size = inherited.get('font-size') ?? 'initial'
  const family = inherited.get('font-family')
  const key = [measure('font-size', size), family, measure('line-height', height)].join('/')
  return {key, size: fontSizeOf(size), family, height}
})

/** What CSS 2.1 recommends for `line-height: normal`. */
const normalHeight = {least: 1, most: 1.2}
/** Half of what a text face's ascent has over its descent, in em. */
const mostBaselineShift = 0.45
/** Browsers round a font's measures to pixels, so sizes that are closer than this can overlap either way. */
const clearlyLarger = 1.1

function heightOf({height, size}: Strut, bound: 'least' | 'most'): number | undefined {
  const factor = height === 'normal' ? normalHeight[bound] : Number(height)
  if (!Number.isNaN(factor)) return factor * size.amount
  const length = lengthOf('line-height', height)
  return length?.basis === size.basis ? length.amount : undefined
}

/** Whether a line that has the one is no different for having the other too, on the same baseline. */
export function covers(one: Strut, other: Strut): boolean {
  if (one.key === other.key) return true
  if (one.size.basis !== other.size.basis || one.family !== other.family) return false
  const [ours, theirs] = [one.size.amount, other.size.amount]
  if (one.height === 'normal' && other.height === 'normal') return ours >= theirs
  const isSameSize = Math.abs(ours - theirs) < ours / 1e5
  if (!isSameSize && Math.max(ours / theirs, theirs / ours) < clearlyLarger) return false
  const [high, low] = [heightOf(one, 'least'), heightOf(other, 'most')]
  if (high === undefined || low === undefined) return false
  return (high - low) / 2 >= (isSameSize ? 0 : mostBaselineShift * Math.abs(ours - theirs))
}

/** The struts that decide a line's height, with one more among them. */
export function withStrut(struts: readonly Strut[], added: Strut): readonly Strut[] {
  if (struts.some((strut) => covers(strut, added))) return struts
  return [...struts.filter((strut) => !covers(added, strut)), added]
}
