// The files of a build while they are made into a book.
import type {Root} from 'hast'
import {
  cloneTree,
  DocumentError,
  decode,
  type ParsedDocument,
  parseDocument,
  writeDocument,
} from 'rehype-xhtml'
import {InputError} from '../../base/errors.ts'
import {Page} from '../../documents/page.ts'
import {childElements} from '../../markup/family.ts'
import {bytesOf} from '../bytes.ts'
import type {BuildFile} from '../types.ts'

/** A file of markup that is open for changes. */
export class Draft {
  readonly file: BuildFile
  /** In the book. */
  readonly path: string
  /** It is only the content of a body, as Markdown gives. */
  readonly isFragment: boolean
  readonly tree: Root
  readonly #original: ParsedDocument

  constructor(file: BuildFile, path = file.path) {
    this.file = file
    this.path = path
    const hints = /\.html?$/i.test(file.path) ? {path: file.path} : {syntax: 'xml' as const}
    try {
      const {text} = decode(bytesOf(file), hints)
      this.isFragment = /\.x?html?$/i.test(path) && !/<(!doctype|(\w+:)?html|head|body)[\s>]/i.test(text)
      const unmarked = this.isFragment && 'path' in hints ? {syntax: 'html' as const} : hints
      this.#original = parseDocument(text, {...unmarked, fragment: this.isFragment})
    } catch (error) {
      throw error instanceof DocumentError
        ? new InputError(file.origin?.path ?? file.path, error.message, error)
        : error
    }
    this.tree = cloneTree(this.#original.tree)
  }

  /** It is written anew, and not as an edit of its source. */
  get isConverted(): boolean {
    return this.isFragment || this.#original.syntax === 'html'
  }

  /** An index of the tree as it is now. */
  index(): Page {
    return new Page({path: this.path, tree: this.tree, syntax: 'xml'})
  }

  /** In UTF-8, whatever it came in. */
  write(): string {
    if (!this.isConverted)
      return writeDocument(this.tree, this.#original).replace(
        /^(<\?xml[^>]*encoding=["'])(?!utf-8)[^"']*/i,
        '$1utf-8',
      )
    const empty: Root = {type: 'root', children: []}
    const markup = writeDocument(
      {...empty, children: childElements(this.tree)},
      {text: '', tree: empty, syntax: 'xml', fragment: false},
    )
    return `<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE html>\n${markup}\n`
  }
}
