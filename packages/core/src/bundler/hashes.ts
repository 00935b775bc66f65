import {bytesOf, fromByteString, toByteString} from './bytes.ts'
import type {Pin} from './integrity.ts'
import type {BuildFile, BuildResult} from './types.ts'

/**
 * Gives each changed file new hashes, and adds the files that name it to `outputs`, which may need new hashes
 * in turn. A new hash is as long as the old one, so that source maps stay right.
 */
export async function renewHashes(
  files: readonly BuildFile[],
  pins: readonly Pin[],
  outputs: Map<string, Uint8Array>,
): Promise<BuildResult['rehash']> {
  const fixed = files.filter(
    (file) => outputs.has(file.path) && (file.hashes?.length || pins.some((pin) => pin.file === file)),
  )
  if (fixed.length === 0) return (name) => name

  const texts = new Map<BuildFile, string>()
  for (const file of files) {
    const bytes = outputs.get(file.path) ?? (typeof file.value === 'function' ? undefined : bytesOf(file))
    // In an image or a font, a hash could only appear by chance.
    if (bytes && (typeof file.value === 'string' || !bytes.includes(0))) texts.set(file, toByteString(bytes))
  }

  // Iterating a set also visits what is added on the way.
  const changed = new Set(fixed)
  const stale = new Set<string>()
  const referrers = new Set<BuildFile>()
  for (const file of changed) {
    for (const pin of pins) if (pin.file === file) for (const holder of pin.holders) changed.add(holder)
    for (const hash of file.hashes ?? []) {
      if (stale.has(hash)) continue
      stale.add(hash)
      for (const [other, text] of texts) {
        if (!text.includes(hash)) continue
        referrers.add(other)
        changed.add(other)
      }
    }
  }
  if (stale.size === 0) return (name) => name

  // Files may name each other, so new hashes come from the fixed content and not from the final one.
  const contents = await Promise.all(fixed.map((file) => digest(outputs.get(file.path) ?? bytesOf(file))))
  const salt = contents.sort().join('')
  const renewed = new Map<string, string>()
  for (const hash of stale)
    renewed.set(hash, (await digest(fromByteString(hash + salt))).slice(0, hash.length))

  const longestFirst = [...stale].sort((one, other) => other.length - one.length)
  const pattern = new RegExp(longestFirst.map((hash) => hash.replace(/\W/g, '\\$&')).join('|'), 'g')
  const rehash = (text: string): string => text.replace(pattern, (hash) => renewed.get(hash) ?? hash)
  for (const file of referrers) outputs.set(file.path, fromByteString(rehash(texts.get(file) ?? '')))
  return rehash
}

async function digest(bytes: Uint8Array): Promise<string> {
  const sum = new Uint8Array(await crypto.subtle.digest('SHA-512', new Uint8Array(bytes)))
  return Array.from(sum, (byte) => byte.toString(16).padStart(2, '0')).join('')
}
