import {existsSync, lstatSync, readFileSync, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {limitReasons, limits} from 'rehype-xhtml'
import {InputError, type InputFile} from 'rehype-xhtml-patterns'
import type {EpubEntry} from 'rehype-xhtml-patterns/epub'
import type {BookSource} from './find-books.ts'
import {commonFolder, displayPath, isFile, isInside, toBookPath} from './folders.ts'
import {findIgnored} from './ignored.ts'
import {findNeighbours} from './neighbours.ts'
import {filesOfPackage} from './package-files.ts'

export interface StandardInput {
  file: string
  value: Uint8Array
}

export type ReadFile = (file: string) => Uint8Array

export interface StoredBook {
  /** The folder that the inputs' paths start from, or the archive. */
  root: string
  /** Where the search for configuration starts. */
  home: string
  inputs: InputFile[]
  /** Archives only. */
  entries?: EpubEntry[]
  /** The bytes of each file that was read, by absolute path. */
  contents: Map<string, Uint8Array>
  notices: string[]
  /** Files outside the book's folders that it links to, but that are not there. */
  absent: string[]
}

const isTooLarge = (file: string): boolean => statSync(file).size > limits.documentBytes

/** Nothing if the ignore file covers all of it. */
export async function readBook(
  source: BookSource,
  stdin: StandardInput | undefined,
  readFile: ReadFile = readFileSync,
): Promise<StoredBook | undefined> {
  return source.kind === 'archive' ? readArchive(source.root, readFile) : readFiles(source, stdin, readFile)
}

async function readArchive(root: string, readFile: ReadFile): Promise<StoredBook | undefined> {
  if (findIgnored([root]).size > 0) return undefined
  const {bookFilesIn, readEpub} = await import('rehype-xhtml-patterns/epub')
  const bytes = readFile(root)
  const entries = await readEpub(bytes, displayPath(root))
  const inputs = bookFilesIn(entries)
  const top = entries.find(({storedIn}) => storedIn)?.storedIn
  return {
    root,
    home: path.dirname(root),
    inputs,
    entries,
    contents: new Map([[root, bytes]]),
    notices: top
      ? [
          `${displayPath(root)}: the book is inside \`${top}\`, where no reading system looks; it is written without that folder`,
        ]
      : [],
    absent: [],
  }
}

function readFiles(
  source: BookSource,
  stdin: StandardInput | undefined,
  readFile: ReadFile,
): StoredBook | undefined {
  const contents = new Map<string, Uint8Array>(stdin ? [[stdin.file, stdin.value]] : [])
  const {
    root,
    home,
    files,
    targets,
    absent = [],
  } = source.kind === 'package'
    ? listPackage(source, stdin)
    : listLoose(
        source,
        (file) => contents.get(file) ?? (isTooLarge(file) ? new Uint8Array() : readFile(file)),
      )
  const ignored = findIgnored([...targets])
  if (ignored.size === targets.size) return undefined

  const notices: string[] = []
  const realRoots = [root, ...source.named].filter(existsSync).map((place) => realpathSync(place))
  const links = new Map(
    files
      .filter((file) => lstatSync(file, {throwIfNoEntry: false})?.isSymbolicLink())
      .map((file) => [file, realpathSync(file)]),
  )
  const linked = new Set(links.values())

  const read = (file: string): Uint8Array => {
    if (!contents.has(file)) {
      if (isTooLarge(file)) throw new InputError(toBookPath(root, file), limitReasons.documentBytes)
      contents.set(file, readFile(file))
    }
    return contents.get(file) as Uint8Array
  }
  // A file that is there twice, through a link, is taken under the link's name.
  const inputs = files
    .filter((file) => !linked.has(file))
    .map((file): InputFile => {
      const real = links.get(file)
      const leadsOutside =
        targets.has(file) && real !== undefined && !realRoots.some((allowed) => isInside(allowed, real))
      if (leadsOutside)
        notices.push(
          `${displayPath(file)}: links to a file outside the book, so it is left alone; name it to check it`,
        )
      return {
        path: toBookPath(root, file),
        value: () => read(file),
        context: leadsOutside || !targets.has(file) || ignored.has(file),
      }
    })
  return {root, home, inputs, contents, notices, absent}
}

interface Listing {
  root: string
  home: string
  files: string[]
  targets: Set<string>
  absent?: string[]
}

function listPackage({root, named}: BookSource, stdin: StandardInput | undefined): Listing {
  const own = [...new Set([...filesOfPackage(root).files, ...(stdin ? [stdin.file] : [])])]
  const isWhole = named.some((place) => isInside(place, root))
  const targets = new Set(isWhole ? own : own.filter((file) => named.some((place) => isInside(place, file))))
  // A book's source keeps its exceptions beside `src`.
  const waivers =
    path.basename(root) === 'src' ? [path.join(root, '..', 'se-lint-ignore.xml')].filter(isFile) : []
  const home = path.dirname(own.find((file) => /\.opf$/i.test(file)) ?? path.join(root, 'mimetype'))
  return {root, home, files: [...own, ...waivers], targets: new Set([...targets, ...waivers])}
}

function listLoose({named, files}: BookSource, readFile: ReadFile): Listing {
  const targets = new Set(files)
  const neighbours = findNeighbours([...targets], readFile)
  const home = commonFolder(named.map((place) => (targets.has(place) ? path.dirname(place) : place)))
  const root = commonFolder([
    home,
    ...neighbours.siteRoots,
    ...neighbours.files.map((file) => path.dirname(file)),
  ])
  return {root, home, files: [...targets, ...neighbours.files], targets, absent: neighbours.absent}
}
