import {DocumentError} from '../document-error.ts'
import {limitReasons, limits} from '../limits.ts'
import {createLocator} from '../lines.ts'
import {requiredSyntax, type SyntaxHints} from '../syntax.ts'
import {detectEncoding} from './detect.ts'
import {decodeStrictly, encodingTable, isBorrowed} from './legacy.ts'

/** Spells a character that the encoding lacks. */
export type Escape = (codePoint: number) => string

export interface Decoded {
  /** Without the byte-order mark. */
  text: string
  /** Turns an edited text into bytes like those it came from: same encoding, same byte-order mark. */
  encode(text: string, escapeMissing?: Escape): Uint8Array
}

const characterReference: Escape = (codePoint) => `&#${codePoint};`

/**
 * Reads markup or CSS in the encoding that it declares, and never puts in a replacement character.
 * Where the hints say that it is XML, a `<meta>` declares nothing.
 */
export function decode(input: Uint8Array | string, hints: SyntaxHints = {}): Decoded {
  if (input.length > limits.documentBytes) throw new DocumentError('limit', limitReasons.documentBytes)
  if (typeof input === 'string') {
    const mark = input.startsWith('\ufeff') ? '\ufeff' : ''
    return {text: input.slice(mark.length), encode: (text) => new TextEncoder().encode(mark + text)}
  }

  const {label, isDeclared, markLength, isDisputed, ignoredLabel} = detectEncoding(
    input,
    requiredSyntax(hints),
  )
  const name = canonicalName(label)
  const bytes = input.subarray(markLength)
  const mark = markLength ? '\ufeff' : ''
  let original: string
  try {
    original = decodeStrictly(bytes, name)
  } catch {
    const reason = isDeclared
      ? `The bytes here are not valid ${label}, which the file declares; save it as ${label} or correct the declaration`
      : 'The bytes here are not valid UTF-8, and the file declares no other encoding; save it as UTF-8 or declare its encoding'
    const advice = ignoredLabel
      ? `. In XML a \`<meta>\` has no effect; start the file with \`<?xml version="1.0" encoding="${ignoredLabel}"?>\``
      : ''
    const readable = readablePart(bytes, name)
    throw new DocumentError('encoding', reason + advice, createLocator(readable)(readable.length))
  }

  function encode(edited: string, escapeMissing = characterReference): Uint8Array {
    const text = isDisputed ? escapeNew(edited, original, escapeMissing) : edited
    if (name === 'utf-8') return new TextEncoder().encode(mark + text)
    if (name.startsWith('utf-16')) return encodeUtf16(mark + text, name === 'utf-16le')
    const present = new Set(bytes)
    const isUsable = (byte: number): boolean => present.has(byte) || !isBorrowed(label, byte)
    const unchanged = encodeLegacy(original, name, isUsable, escapeMissing)
    if (unchanged.length !== bytes.length || unchanged.some((byte, index) => byte !== bytes[index])) {
      throw new DocumentError(
        'unwritable',
        `The file cannot be written back in ${label} byte for byte; save it as UTF-8`,
      )
    }
    return encodeLegacy(text, name, isUsable, escapeMissing)
  }
  return {text: original, encode}
}

/** Escapes the characters outside ASCII that the file does not hold already. */
function escapeNew(text: string, original: string, escapeMissing: Escape): string {
  const nonAscii = /[^\0-\x7f]/gu
  const present = new Set(original.match(nonAscii))
  return text.replace(nonAscii, (one) => (present.has(one) ? one : escapeMissing(one.codePointAt(0) ?? 0)))
}

function canonicalName(label: string): string {
  if (label.toLowerCase() === 'utf-8') return 'utf-8'
  try {
    return new TextDecoder(label).encoding
  } catch {
    throw new DocumentError('encoding', `The encoding \`${label}\` is not supported; save the file as UTF-8`)
  }
}

/** The text before the first bytes that do not fit. */
function readablePart(bytes: Uint8Array, name: string): string {
  const read = (length: number): string =>
    new TextDecoder(name, {fatal: true}).decode(bytes.subarray(0, length), {stream: true})
  let good = 0
  for (let bad = bytes.length + 1; bad - good > 1; ) {
    const middle = (good + bad) >>> 1
    try {
      read(middle)
      good = middle
    } catch {
      bad = middle
    }
  }
  return read(good)
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2))
  for (let index = 0; index < text.length; index++)
    view.setUint16(index * 2, text.charCodeAt(index), isLittleEndian)
  return new Uint8Array(view.buffer)
}

function encodeLegacy(
  text: string,
  name: string,
  isUsable: (byte: number) => boolean,
  escapeMissing: Escape,
): Uint8Array {
  const table = encodingTable(name)
  const bytes: number[] = []
  for (const character of text) {
    const encoded = table.get(character)
    bytes.push(
      ...(encoded?.every(isUsable)
        ? encoded
        : new TextEncoder().encode(escapeMissing(character.codePointAt(0) ?? 0))),
    )
  }
  return Uint8Array.from(bytes)
}
