const name = String.raw`--(?:\\[\da-f]{1,6}\s?|\\.|[\w\u0080-\uffff-])*`
const anyName = new RegExp(name, 'gi')

/** A `var()` whose fallback, if it has one, holds no function. */
export const simpleReference = new RegExp(String.raw`var\(\s*(${name})\s*(?:,([^()]*))?\)`, 'gi')

export function unescapeName(written: string): string {
  return written.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex: string | undefined, character: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : character,
  )
}

/** Every custom property that the text names, be it in `var()`, `style()` or a function yet to come. */
export function variablesIn(text: string): string[] {
  return text.includes('--') ? [...new Set(text.match(anyName)?.map(unescapeName))] : []
}
