import {remember} from '../base/collections.ts'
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

const recent = new Map<string, CssContent>()

/** Generators and converters put the same `<style>` in every page. */
export function sharedContentOf(text: string): CssContent {
  if (recent.size > 100) recent.clear()
  return remember(recent, text, () => contentOf(text))
}
