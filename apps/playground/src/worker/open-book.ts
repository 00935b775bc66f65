import {limitReasons, limits} from 'rehype-xhtml'
import {
  InputError,
  isArchivePath,
  isCheckablePath,
  isDocumentPath,
  isSkippedName,
  pathForUnnamed,
  refusals,
} from 'rehype-xhtml-patterns'
import {bookFilesIn, type EpubEntry, readEpub} from 'rehype-xhtml-patterns/epub'
import type {Input, OpenedBook, PickedFile} from '../types.ts'
import {exampleFiles} from './example.ts'
import {findBooks, topFolderOf} from './find-books.ts'

export interface Book extends Pick<OpenedBook, 'name' | 'noun'> {
  isManuscript?: boolean
  /** What goes into the download. */
  entries: EpubEntry[]
  /** What is checked. */
  inputs: EpubEntry[]
  /** A file's name in a refusal. */
  nameOf(path: string): string
}

const pastedName = 'Pasted markup'

export async function openBook(input: Input): Promise<Book> {
  if (input.kind === 'pasted') return openPasted(input.text, input.name)
  // A file that was picked by itself is wanted, whatever its name.
  const files = (input.kind === 'example' ? exampleFiles(input.name) : input.files).filter(
    ({path}) => !path.includes('/') || !path.split('/').slice(1).some(isSkippedName),
  )
  const books = await findBooks(files)
  if (books.length > 1) {
    const names = books.slice(0, 3).map(({root}) => root.replace(/\/$/, '') || 'loose pages')
    const listed = [...names, ...(books.length > names.length ? ['…'] : [])].join(', ')
    throw new InputError(`${books.length} books were given (${listed})`, 'open one at a time')
  }
  const [book] = books
  if (book?.kind === 'package') return openPackage(files, book.root)
  const packed = files.find(({path}) => path === book?.root)
  if (!packed) return openLoose(files)
  return book?.kind === 'manuscript' ? openManuscript(packed) : openArchive(packed)
}

function openPasted(text: string, given: string): Book {
  if (given && !isDocumentPath(given)) throw new InputError(given, `the file name ${refusals.documentName}`)
  const name = given || pastedName
  const path = given || pathForUnnamed(text)
  // Pasted text is no longer in the encoding that it may declare. A byte-order mark overrules the declaration.
  const mark = /(encoding=|charset[= ])["']?(?!["']|utf-?8)/i.test(text.slice(0, 1024)) ? '\ufeff' : ''
  const entries = [{path, value: new TextEncoder().encode(mark + text)}]
  return {name, noun: 'file', entries, inputs: entries, nameOf: () => name}
}

async function openArchive(picked: PickedFile): Promise<Book> {
  const {name} = picked.file
  const entries = await readEpub((await read(picked)).value, name)
  return {name, noun: 'book', entries, inputs: bookFilesIn(entries), nameOf: (path) => `${name}/${path}`}
}

async function openManuscript(picked: PickedFile): Promise<Book> {
  const {name} = picked.file
  const entries = [{...(await read(picked)), path: name}]
  return {name, noun: 'book', isManuscript: true, entries, inputs: entries, nameOf: () => name}
}

async function openPackage(files: PickedFile[], root: string): Promise<Book> {
  const own = files.filter(({path}) => path.startsWith(root) && !isArchivePath(path))
  const entries = await readAll(own, root)
  // A book's source keeps its exceptions beside `src`, and is named after the folder above it.
  const home = root.replace(/(?<=^|\/)src\/$/, '')
  const waivers = home === root ? [] : files.filter(({path}) => path === `${home}se-lint-ignore.xml`)
  return {
    name: (home || root).split('/').at(-2) ?? 'book',
    noun: 'book',
    entries,
    inputs: [...entries, ...(await readAll(waivers, home))],
    nameOf: (path) => root + path,
  }
}

async function openLoose(files: PickedFile[]): Promise<Book> {
  const [firstPath = ''] = files.map(({path}) => path)
  const top = topFolderOf(firstPath)
  const root = files.every(({path}) => path.startsWith(top)) ? top : ''
  if (!files.some(({path}) => isCheckablePath(path))) {
    const isFolder = root !== '' || files.length === 0
    throw new InputError(root.slice(0, -1) || firstPath || 'Folder', refusals[isFolder ? 'folder' : 'file'])
  }
  const entries = await readAll(files, root)
  const isOne = files.length === 1
  return {
    name: isOne ? firstPath.slice(root.length) : root.slice(0, -1) || `${files.length} files`,
    noun: isOne ? 'file' : 'files',
    entries,
    inputs: entries,
    nameOf: (path) => root + path,
  }
}

async function readAll(files: PickedFile[], root: string): Promise<EpubEntry[]> {
  const entries: EpubEntry[] = []
  for (const picked of files) entries.push({...(await read(picked)), path: picked.path.slice(root.length)})
  return entries
}

async function read({path, file}: PickedFile): Promise<EpubEntry> {
  if (file.size > limits.documentBytes && isCheckablePath(path) && !isArchivePath(path))
    throw new InputError(path, limitReasons.documentBytes)
  try {
    return {path, value: new Uint8Array(await file.arrayBuffer()), modified: new Date(file.lastModified)}
  } catch (error) {
    throw new InputError(path, `The browser could not read this file (${(error as Error).message})`)
  }
}
