import {pushTo} from '../base/collections.ts'
import {isPagePath} from '../documents/paths.ts'
import {bytesOf, fromByteString, toByteString} from './bytes.ts'
import type {BuildFile, BuildResult} from './types.ts'

/** An integrity value of one file, and the files that hold it: pages, scripts that load others, manifests. */
export interface Pin {
  file: BuildFile
  value: string
  holders: readonly BuildFile[]
}

/** Without the padding, which browsers do not need and a new value would share. */
const integrityValues = /sha(?:256|384|512)-[A-Za-z\d+/]{43,86}/g

export const isIntegrityValue = (text: string): boolean => /^sha(256|384|512)-/.test(text)

const algorithmOf = (value: string): string => value.slice(0, 'sha256'.length)
const isLoadable = ({path, mediaType}: BuildFile): boolean =>
  mediaType === 'text/css' || /\.(css|[cm]?js)$/i.test(path)

async function integrityOf(bytes: Uint8Array, algorithm: string): Promise<string> {
  const sum = await crypto.subtle.digest(algorithm.replace('sha', 'SHA-'), new Uint8Array(bytes))
  return `${algorithm}-${btoa(toByteString(new Uint8Array(sum))).replace(/=+$/, '')}`
}

/** Goes by the values themselves, so a value that was wrong before stays wrong. */
export async function findPins(
  files: readonly BuildFile[],
  outputs: ReadonlyMap<string, Uint8Array>,
): Promise<Pin[]> {
  if (!files.some((file) => outputs.has(file.path) && (isLoadable(file) || file.hashes?.length))) return []
  const holdersByValue = new Map<string, BuildFile[]>()
  for (const file of files) {
    if (!isPagePath(file.path) && !/\.([cm]?js|json)$/i.test(file.path)) continue
    const text = typeof file.value === 'string' ? file.value : toByteString(bytesOf(file))
    for (const value of new Set(text.match(integrityValues))) pushTo(holdersByValue, value, file)
  }

  const pins: Pin[] = []
  for (const algorithm of new Set([...holdersByValue.keys()].map(algorithmOf))) {
    for (const file of files.filter(isLoadable)) {
      const value = await integrityOf(bytesOf(file), algorithm)
      const holders = holdersByValue.get(value)
      if (holders) pins.push({file, value, holders})
    }
  }
  return pins
}

/** Gives each changed file new integrity values, and adds the files that hold them to `outputs`. */
export async function renewIntegrity(
  pins: readonly Pin[],
  outputs: Map<string, Uint8Array>,
  rehash: BuildResult['rehash'],
): Promise<void> {
  const done = new Set<Pin>()
  async function renew(pin: Pin): Promise<void> {
    if (done.has(pin) || pin.file.keepsIntegrity) return
    done.add(pin)
    // A script is final only once the values in it are.
    for (const inner of pins) if (inner.holders.includes(pin.file)) await renew(inner)
    const output = outputs.get(pin.file.path)
    if (!output) return
    const value = await integrityOf(output, algorithmOf(pin.value))
    // Files with the same content share a value, and only the name beside it tells which is meant.
    const twins = pins.filter((other) => other.value === pin.value && other !== pin)
    const name = rehash(pin.file.path).replace(/^.*\//, '')
    const isMeant = (tag: string): boolean => twins.length === 0 || tag.includes(name)
    for (const holder of pin.holders) {
      const text = toByteString(outputs.get(holder.path) ?? bytesOf(holder))
      const renewed = text.replace(/[^<>]+/g, (tag) =>
        isMeant(tag) ? tag.replaceAll(pin.value, value) : tag,
      )
      if (renewed !== text) outputs.set(holder.path, fromByteString(renewed))
    }
  }
  for (const pin of pins) await renew(pin)
}
