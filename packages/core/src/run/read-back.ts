import {DocumentError, decode, type SyntaxHints} from 'rehype-xhtml'

/** What a reading system would get from these bytes. Throws unless it could read them. */
export function readBack(output: Uint8Array, hints: SyntaxHints): string {
  try {
    return decode(output, hints).text
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error
    throw misread()
  }
}

export function misread(): DocumentError {
  return new DocumentError(
    'unwritable',
    'In its encoding, the edited file would not read back the same; save it as UTF-8, and declare that',
  )
}

export const cssEscape = (codePoint: number): string => `\\${codePoint.toString(16)} `

/** A character that the encoding lacks comes back as its escape. */
export function isSameCss(one: string, other: string): boolean {
  const escaped = (text: string): string =>
    text.replace(/[^\0-\x7f]/gu, (character) => cssEscape(character.codePointAt(0) ?? 0))
  return one === other || escaped(one) === escaped(other)
}
