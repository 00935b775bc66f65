// Tells how many books were given, before any is opened.
import {isArchivePath, isManuscriptPath, isPagePath} from 'rehype-xhtml-patterns'
import type {PickedFile} from '../types.ts'

export interface FoundBook {
  /** A `package` has a `container.xml`; a folder with only a package file is `loose`. */
  kind: 'archive' | 'manuscript' | 'package' | 'loose'
  /** The `.epub` or `.docx`, or the folder with its final slash. Empty for files that came in no folder. */
  root: string
}

const container = 'META-INF/container.xml'

export const topFolderOf = (path: string): string => path.slice(0, path.indexOf('/') + 1)

export async function findBooks(files: readonly PickedFile[]): Promise<FoundBook[]> {
  const books = files
    .filter(({path}) => `/${path}`.endsWith(`/${container}`))
    .map(({path}): FoundBook => ({kind: 'package', root: path.slice(0, -container.length)}))
  const isTaken = (path: string): boolean => books.some(({root}) => path.startsWith(root))
  const archives = files.filter(({path}) => isArchivePath(path) && !isTaken(path))

  for (const {path, file} of files) {
    // Calibre leaves a `metadata.opf` beside each book, which describes no package.
    if (/\/.*\.opf$/i.test(path) && !isTaken(path) && (await file.text()).includes('itemref'))
      books.push({kind: 'loose', root: path.replace(/[^/]*$/, '')})
  }
  // Pages that lie beside a book in the same folder are its working files.
  const tops = new Set(files.filter(({path}) => isPagePath(path)).map(({path}) => topFolderOf(path)))
  for (const {root} of books) tops.delete(topFolderOf(root))
  // A page that was picked with a folder of pages goes with it.
  if (tops.size > 1) tops.delete('')
  // A Word file in a folder that holds a book or pages is one of their working files.
  const isAlone = books.length + tops.size + archives.length === 0
  const manuscripts = files.filter(({path}) =>
    files.length === 1 ? isManuscriptPath(path) : /\.docx$/i.test(path) && (isAlone || !path.includes('/')),
  )
  return [
    ...manuscripts.map(({path}): FoundBook => ({kind: 'manuscript', root: path})),
    ...books,
    ...[...tops].map((root): FoundBook => ({kind: 'loose', root})),
    ...archives.map(({path}): FoundBook => ({kind: 'archive', root: path})),
  ]
}
