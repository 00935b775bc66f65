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

const recent: CssContent[] = []

/** Generators and converters put the same `<style>` in every page. Comparing long texts is quicker than hashing them. */
export function sharedContentOf(text: string): CssContent {
  const known = recent.find((content) => content.text === text)
  if (known) return known
  if (recent.length >= 100) recent.length = 0
  const content = contentOf(text)
  recent.push(content)
  return content
}
