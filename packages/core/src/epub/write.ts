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

/** The entries, with the new content of those that a run changed. */
export function withFixes<File extends {path: string; value: unknown}>(
  entries: readonly File[],
  {files}: BookResult,
): File[] {
  const outputs = new Map(files.map(({path, output}) => [path, output]))
  return entries.map((entry) => ({...entry, value: outputs.get(entry.path) ?? entry.value}))
}
