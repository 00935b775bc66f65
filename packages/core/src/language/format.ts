// What the build script, which writes the model, and the code that reads it must agree on.

/** Bytes, or their Base64. */
export type Table = Uint8Array | string

export interface ModelData {
  /** One byte for each bucket: how many entries it has. */
  bucketSizes: Table
  /** Three bytes for each entry, in bucket order. See `packEntry`. */
  entries: Table
  /** One Bloom filter that holds every lexicon. */
  filter: Table
  /** By language, its commonest short words with spaces between. It has more languages than the chunks do. */
  stopWords: Record<string, string>
}

export const bucketCount: number = 2 ** 16
export const filterBits: number = 5 * 2 ** 20
const probeCount = 7
const stepsPerNat = 2.5

const space = 0x20
const encoder = new TextEncoder()

/** FNV-1a, with a final mix because both halves of the result are used. */
export function hash(bytes: ArrayLike<number>, start = 0, end: number = bytes.length): number {
  let value = 0x811c9dc5
  for (let index = start; index < end; index++) value = Math.imul(value ^ (bytes[index] ?? 0), 0x01000193)
  return mix(value)
}

function mix(value: number): number {
  const high = Math.imul(value ^ (value >>> 16), 0x85ebca6b)
  const low = Math.imul(high ^ (high >>> 13), 0xc2b2ae35)
  return (low ^ (low >>> 16)) >>> 0
}

/** A word's UTF-8 bytes, with a space on each side. */
export function paddedBytes(word: string): ArrayLike<number> {
  const bytes = [space]
  for (let index = 0; index < word.length; index++) {
    const code = word.charCodeAt(index)
    // The encoder costs more per call than a whole ASCII word does here.
    if (code > 0x7f) return encoder.encode(` ${word} `)
    bytes.push(code)
  }
  bytes.push(space)
  return bytes
}

/** Cuts a padded word as eld does, whose counts the model holds: four bytes every three, then the last four. */
export function chunkHashes(padded: ArrayLike<number>): number[] {
  const length = padded.length - 2
  const hashes: number[] = []
  for (let start = 0; start + 4 < length; start += 3) hashes.push(hash(padded, start && start + 1, start + 5))
  hashes.push(hash(padded, length > 4 ? length - 3 : 0))
  return hashes
}

export function bucketOf(chunk: number): number {
  return chunk % bucketCount
}

/** 13 bits of the chunk's hash, 6 of language, and 5 of weight: nats above an unseen chunk. */
export function packEntry(chunk: number, language: number, weight: number): number {
  return ((chunk >>> 19) << 11) | (language << 5) | Math.min(31, Math.round(weight * stepsPerNat))
}

export function isEntryFor(entry: number, chunk: number): boolean {
  return entry >>> 11 === chunk >>> 19
}

export function entryLanguage(entry: number): number {
  return (entry >>> 5) & 63
}

export function entryWeight(entry: number): number {
  return (entry & 31) / stepsPerNat
}

/** Whether `test` passes for each of the filter's bits that stand for a word in a lexicon. */
export function everyProbe(wordHash: number, lexicon: number, test: (bit: number) => boolean): boolean {
  let state = mix(wordHash + lexicon)
  for (let probe = 0; probe < probeCount; probe++) {
    if (!test(state % filterBits)) return false
    state = mix(state + 0x9e3779b9)
  }
  return true
}
