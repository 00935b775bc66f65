import {pushTo} from '../base/collections.ts'
import {type ParsedCss, parseCss} from './parse-css.ts'

/** CSS apart from the file that holds it. It is never changed, so what is worked out for it can be kept on it. */
export interface CssContent extends ParsedCss {
  text: string
  /** Tells it from any other, in the keys of caches. */
  serial: number
}

let serials = 0

export function contentOf(text: string, {root, faults}: ParsedCss = parseCss(text)): CssContent {
  return {text, root, faults, serial: serials++}
}

/** By length. */
const recent = new Map<number, CssContent[]>()
let kept = 0

/** Generators and converters put the same `<style>` in every page. Comparing long texts is quicker than hashing them. */
export function sharedContentOf(text: string): CssContent {
  const known = recent.get(text.length)?.find((content) => content.text === text)
  if (known) return known
  if (++kept > 100) {
    recent.clear()
    kept = 1
  }
  const content = contentOf(text)
  pushTo(recent, text.length, content)
  return content
}
