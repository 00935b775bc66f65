import {existsSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {isArchivePath, isCheckablePath, isManuscriptPath, isPagePath, refusals} from 'rehype-xhtml-patterns'
import {displayPath, entriesOf, filesBelow, foldersUpFrom, isFile, isInside} from './folders.ts'
import {PathError} from './path-error.ts'

export interface BookSource {
  kind: 'archive' | 'package' | 'loose'
  /** The `.epub`, or the package's folder. Empty for loose files, whose root depends on what they link to. */
  root: string
  /** The files and folders, as named by the user, that hold what is to be reported and changed. */
  named: string[]
  /** Loose files only: those that were named or found. */
  files: string[]
}

const hasContainer = (folder: string): boolean => isFile(path.join(folder, 'META-INF', 'container.xml'))

function packageFilesIn(folder: string): string[] {
  try {
    return entriesOf(folder).flatMap(({name}) => (/\.opf$/i.test(name) ? path.join(folder, name) : []))
  } catch {
    return []
  }
}

/** Calibre leaves a `metadata.opf` beside each book, which describes no package. */
function holdsPackage(folder: string, mentioning = '<'): boolean {
  return packageFilesIn(folder).some((file) => {
    const text = readFileSync(file, 'utf8')
    return (
      text.includes('itemref') && (text.includes(mentioning) || text.includes(encodeURIComponent(mentioning)))
    )
  })
}

/** The root of the unpacked book that a file or folder is in. */
export function enclosingPackage(place: string, isFolder: boolean): string | undefined {
  const folders = foldersUpFrom(isFolder ? place : path.dirname(place))
  const name = /\.opf$/i.test(place) ? undefined : path.basename(place)
  return (
    folders.find(hasContainer) ??
    folders.find((folder) => holdsPackage(folder, folder === place ? undefined : name))
  )
}

/** Each archive and each package is one book; all other files together are one more. */
export async function findBooks(patterns: readonly string[]): Promise<BookSource[]> {
  const books = new Map<string, BookSource>()
  const add = (kind: BookSource['kind'], root: string, named: string, files: string[] = []): void => {
    const book = books.get(root) ?? {kind, root, named: [], files: []}
    book.named.push(named)
    for (const file of files) book.files.push(file)
    books.set(root, book)
  }

  function addFolder(folder: string): void {
    const isPackage = (inner: string): boolean => {
      const found = hasContainer(inner) || holdsPackage(inner)
      if (found) add('package', inner, folder)
      return found
    }
    const files = filesBelow(folder, isPackage)
    for (const file of files.filter(isArchivePath)) add('archive', file, file)
    const loose = files.filter(
      (file) => isPagePath(file) || /\.(css|[cm]?js|svg|ncx|smil)$|se-lint-ignore\.xml$/i.test(file),
    )
    const hasBooks = [...books.keys()].some((root) => isInside(folder, root))
    if (loose.some(isPagePath) || (!hasBooks && loose.some((file) => /\.css$/i.test(file))))
      add('loose', '', folder, loose)
    else if (!hasBooks) throw new PathError(`${displayPath(folder)}: ${refusals.folder}`)
  }

  for (const place of await expand(patterns)) {
    const isFolder = statSync(place).isDirectory()
    const root = !isFolder && isArchivePath(place) ? undefined : enclosingPackage(place, isFolder)
    if (!isFolder && !isFile(place)) throw new PathError(`${displayPath(place)}: not a regular file`)
    if (root) add('package', root, /\.opf$/i.test(place) ? root : place)
    else if (isFolder) addFolder(place)
    else if (isArchivePath(place)) add('archive', place, place)
    else if (isCheckablePath(place)) add('loose', '', place, [place])
    else
      throw new PathError(
        `${displayPath(place)}: ${isManuscriptPath(place) ? refusals.manuscript : refusals.file}`,
      )
  }
  return [...books.values()]
}

async function expand(patterns: readonly string[]): Promise<Set<string>> {
  const places: string[] = []
  for (const pattern of patterns) {
    if (existsSync(pattern)) {
      places.push(path.resolve(pattern))
      continue
    }
    const {glob, isDynamicPattern} = await import('tinyglobby')
    if (!isDynamicPattern(pattern)) throw new PathError(`${pattern}: no such file or folder`)
    const matches = await glob(pattern, {
      absolute: true,
      onlyFiles: false,
      expandDirectories: false,
      ignore: ['**/node_modules/**'],
    })
    const usable = matches.filter((match) => isCheckablePath(match) || !isFile(match)).sort()
    if (usable.length === 0) throw new PathError(`${pattern}: no file matches this pattern`)
    places.push(...usable.map((match) => path.resolve(match)))
  }
  return new Set(places)
}
