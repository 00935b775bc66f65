const multiByte = new Set(['shift_jis', 'euc-jp', 'euc-kr', 'gbk', 'gb18030', 'big5'])

const utf8 = new TextDecoder('utf-8', {fatal: true, ignoreBOM: true})

/** Streaming avoids a shortcut in Node 20 that reads windows-1252 as Latin-1. */
export function decodeStrictly(bytes: Uint8Array, label: string): string {
  if (label === 'utf-8') return utf8.decode(bytes)
  const decoder = new TextDecoder(label, {fatal: true, ignoreBOM: true})
  return decoder.encoding === 'windows-1252' ? decoder.decode(bytes, {stream: true}) : decoder.decode(bytes)
}

/** Nothing if the bytes do not fit, or the encoding is unknown. */
export function tryDecoding(bytes: Uint8Array, label: string): string | undefined {
  try {
    return decodeStrictly(bytes, label)
  } catch {
    return undefined
  }
}

export function isMultiByte(label: string): boolean {
  try {
    return multiByte.has(new TextDecoder(label).encoding)
  } catch {
    return false
  }
}

const tables = new Map<string, Map<string, number[]>>()

/** The platform can decode legacy encodings but not encode them, so this inverts its decoder. */
export function encodingTable(name: string): ReadonlyMap<string, number[]> {
  const known = tables.get(name)
  if (known) return known
  const table = new Map<string, number[]>()
  const learn = (...bytes: number[]): void => {
    const character = new TextDecoder(name).decode(Uint8Array.from(bytes), {stream: true})
    if (character && !character.includes('\ufffd') && !table.has(character)) table.set(character, bytes)
  }
  for (let byte = 0; byte < 256; byte++) learn(byte)
  if (multiByte.has(name)) {
    for (let lead = 0x81; lead < 0xff; lead++)
      for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail)
  }
  tables.set(name, table)
  return table
}

/**
 * Browsers read ASCII and Latin-1 as windows-1252, but XML parsers do not.
 * This tells the bytes that the label really has from those that it only borrows.
 */
export function isBorrowed(label: string, byte: number): boolean {
  if (/ascii|ansi_x3/i.test(label)) return byte >= 0x80
  return /8859|latin|^l\d$|819/i.test(label) && byte >= 0x80 && byte < 0xa0
}
