// What the command line and the playground take as input, judged by name alone.
import {isPagePath} from '../documents/paths.ts'

export function isArchivePath(path: string): boolean {
  return /\.k?epub$/i.test(path)
}

/** A file that can be checked by itself, as when it is piped in or pasted. */
export function isDocumentPath(path: string): boolean {
  return isPagePath(path) || /\.css$/i.test(path)
}

export function isCheckablePath(path: string): boolean {
  return isDocumentPath(path) || isArchivePath(path) || /\.opf$/i.test(path)
}

/** Hidden entries and installed packages are no part of a book in a folder. */
export function isSkippedName(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX'
}

/** For a document that came without a name. Having no stem tells the rules that there is none to go by. */
export function pathForUnnamed(start: string): string {
  return start.slice(0, 8).includes('<?xml') ? '.xhtml' : '.html'
}

/** A Word file, or one that is taken for such, so that `rebuildBook` can say how to make it one. */
export const isManuscriptPath = (path: string): boolean => /\.(do[ct][xm]?|odt|rtf|pages|pdf)$/i.test(path)

export const refusals = {
  manuscript:
    'a manuscript cannot be checked, but `--rebuild --output book.epub` makes a book of one Word file (.docx)',
  file: 'not a kind of file that can be checked; expected .xhtml, .html, .htm, .css or .epub',
  documentName: 'must end in .xhtml, .html, .htm or .css',
  folder: 'found no XHTML, HTML or EPUB files in this folder',
} as const
