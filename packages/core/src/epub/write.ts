import type {BookResult} from '../run/types.ts'
import {type EpubEntry, Uint8ArrayReader, Uint8ArrayWriter, ZipWriter} from './zip.ts'

// The earliest time that zip can hold, so that the same files give the same archive.
const noDate = new Date(1980, 0, 1)

/** Packs an `.epub`, with `mimetype` first and stored. It is added if it is missing. */
export async function writeEpub(entries: readonly EpubEntry[]): Promise<Uint8Array> {
  const mimetype = entries.find(({path}) => path === 'mimetype') ?? {
    path: 'mimetype',
    value: new TextEncoder().encode('application/epub+zip'),
  }
  const writer = new ZipWriter(new Uint8ArrayWriter(), {extendedTimestamp: false, dataDescriptor: false})
  for (const entry of new Set<EpubEntry>([mimetype, ...entries])) {
    const {path, value, modified, rawName} = entry
    const directory = path.endsWith('/')
    const isStored = entry === mimetype || /\.(jpe?g|png|gif|webp|woff2?|mp[34]|m4a)$/i.test(path)
    const lastModDate = modified && modified > noDate ? modified : noDate
    await writer.add(path, directory ? undefined : new Uint8ArrayReader(value), {
      directory,
      lastModDate,
      ...(rawName && {
        useUnicodeFileNames: false,
        encodeText: (_, part) => (part === 'filename' ? rawName : undefined),
      }),
      ...(isStored && {level: 0}),
    })
  }
  return writer.close()
}

/** The entries, with the new content and names of those that a run changed, and then the files that it added. */
export function withFixes<File extends {path: string; value: unknown}>(
  entries: readonly File[],
  {files, added = []}: Pick<BookResult, 'files'> & {added?: readonly string[]},
): File[] {
  const results = new Map(files.map((file) => [file.renamedFrom ?? file.path, file]))
  const kept = entries.map((entry) => {
    const result = results.get(entry.path)
    // The bytes of the old name must not be written for the new one.
    const naming = result?.renamedFrom && {path: result.path, rawName: undefined}
    return {...entry, ...naming, value: result?.output ?? entry.value}
  })
  return [...kept, ...added.map((path) => ({path, value: results.get(path)?.output}) as File)]
}
