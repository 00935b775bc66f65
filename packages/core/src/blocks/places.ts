// A place is a count of the letters, signs and pictures that come before it. It outlives any change of markup or spacing.

export type Place = number

/** From `start` up to, and not including, `end`. */
export interface Extent {
  start: Place
  end: Place
}

/** What JavaScript's `\s` matches, and control characters. */
export function isSpace(code: number): boolean {
  if (code < 0x1680) return code <= 0x20 || code === 0xa0
  return /\s/.test(String.fromCharCode(code))
}

export function placesIn(text: string): number {
  let count = 0
  for (let index = 0; index < text.length; index++) if (!isSpace(text.charCodeAt(index))) count++
  return count
}

/** The index in the text of the letter that has so many before it, or else the text's length. */
export function indexOfPlace(text: string, count: number): number {
  let left = count
  for (let index = 0; index < text.length; index++)
    if (!isSpace(text.charCodeAt(index)) && left-- === 0) return index
  return text.length
}
