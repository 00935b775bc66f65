import {limitReasons, limits} from 'rehype-xhtml'
import {InputError} from '../base/errors.ts'
import {PathIndex} from '../documents/paths.ts'
import {isContainerPath, packageNamedBy} from '../run/container.ts'
import {kindOf} from '../run/read-files.ts'
import {SourceFile} from '../run/source-file.ts'
import {withoutTopFolder} from './top-folder.ts'
import {type Entry, type EpubEntry, Uint8ArrayReader, Uint8ArrayWriter, ZipReader} from './zip.ts'

const mostEntries = 50_000
const mostBytes = 2 * 1024 ** 3

/** Unpacks a zip archive in memory. Throws an `InputError`, under `name`, if it is damaged, unsafe or past a limit. */
export async function readArchive(
  bytes: Uint8Array,
  name: string,
  isDocument: (path: string) => unknown,
): Promise<EpubEntry[]> {
  const listed = await listEntries(bytes, name)
  refuseBeforeUnpacking(listed, name, isDocument)
  const entries: EpubEntry[] = []
  for (const entry of listed) {
    const path = pathOf(entry)
    try {
      const value = entry.directory
        ? new Uint8Array()
        : await entry.getData(new Uint8ArrayWriter(), {checkSignature: true})
      entries.push({
        path,
        value,
        modified: entry.lastModDate,
        ...(hasLegacyName(entry) && {rawName: entry.rawFilename}),
      })
    } catch (error) {
      throw new InputError(name, `The entry \`${path}\` is damaged (${causeOf(error)})`)
    }
  }
  return entries
}

/** Unpacks an `.epub` in memory. Throws an `InputError`, under `name`, if it is damaged, unsafe or past a limit. */
export async function readEpub(bytes: Uint8Array, name: string): Promise<EpubEntry[]> {
  const entries = await readArchive(bytes, name, kindOf)
  if (!hasPackage(entries))
    throw new InputError(
      name,
      'The archive is not an EPUB: it has no package file (`.opf`), and `META-INF/container.xml` names none',
    )
  return withoutTopFolder(entries)
}

function hasPackage(entries: readonly EpubEntry[]): boolean {
  if (entries.some(({path}) => /\.opf$/i.test(path))) return true
  const entry = entries.find(({path}) => isContainerPath(path))
  const container = entry && new SourceFile({...entry}, 'support', {cache: undefined}).parse('xml')
  return packageNamedBy(container?.page, new PathIndex(entries)) !== undefined
}

/** The entries to check: not folders, nor the resource forks that macOS adds under the names of real files. */
export function bookFilesIn(entries: readonly EpubEntry[]): EpubEntry[] {
  return entries.filter(({path}) => !/\/$|(^|\/)(__MACOSX\/|\._)/.test(path))
}

async function listEntries(bytes: Uint8Array, name: string): Promise<Entry[]> {
  const entries: Entry[] = []
  let total = 0
  const onprogress = (_: number, count: number): undefined => {
    total = count
  }
  try {
    // Unless it is strict, the reader passes over entries that a damaged index leaves out. Names are checked below.
    const options = {
      strictness: 'strict',
      maxAppendedDataSize: 65_535,
      filenameValidation: 'tolerant',
    } as const
    const reader = new ZipReader(new Uint8ArrayReader(bytes), options)
    for await (const entry of reader.getEntriesGenerator({onprogress})) {
      if (Math.max(total, entries.push(entry)) > mostEntries) break
    }
  } catch (error) {
    const startsAsZip = bytes[0] === 0x50 && bytes[1] === 0x4b
    throw new InputError(
      name,
      startsAsZip
        ? `The archive is truncated or damaged (${causeOf(error)})`
        : 'The file is not a zip archive, so it is not an EPUB',
    )
  }
  if (Math.max(total, entries.length) > mostEntries)
    throw new InputError(name, 'The archive has more than the limit of 50,000 entries')
  return entries
}

function refuseBeforeUnpacking(
  entries: readonly Entry[],
  name: string,
  isDocument: (path: string) => unknown,
): void {
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > mostBytes) {
    throw new InputError(name, 'The archive unpacks to more than the limit of 2 GiB')
  }
  const seen = new Set<string>()
  for (const entry of entries) {
    const path = pathOf(entry)
    if (/^(\/|[a-z]:)|(^|\/)\.\.(\/|$)|\0/i.test(path.replaceAll('\\', '/')))
      throw new InputError(name, `The entry \`${path}\` points outside the book`)
    if (seen.has(path)) throw new InputError(name, `The archive has two entries named \`${path}\``)
    if (entry.directory && entry.uncompressedSize > 0)
      throw new InputError(name, `The entry \`${path}\` is damaged (a folder with content)`)
    if (entry.encrypted) throw new InputError(name, `The entry \`${path}\` is encrypted with a password`)
    if (isDocument(path) && entry.uncompressedSize > limits.documentBytes)
      throw new InputError(`${name}/${path}`, limitReasons.documentBytes)
    seen.add(path)
  }
}

/** EPUB requires UTF-8 names, but many tools do not set the flag that says so. */
function pathOf(entry: Entry): string {
  // In Shift JIS and GBK, the byte of a backslash can be half of a character.
  if (hasLegacyName(entry)) return entry.filename
  return (asUtf8(entry) ?? entry.filename).replaceAll('\\', '/')
}

function asUtf8({rawFilename}: Entry): string | undefined {
  const name = new TextDecoder().decode(rawFilename)
  return name.includes('\ufffd') ? undefined : name
}

/** A name in some code page, which the archive does not tell. */
function hasLegacyName(entry: Entry): boolean {
  return asUtf8(entry) === undefined && !entry.extraFieldUnicodePath?.valid
}

function causeOf(error: unknown): string {
  const {reason, message} = error as {reason?: string; message?: string}
  return reason || message?.toLowerCase() || 'its data cannot be inflated'
}
