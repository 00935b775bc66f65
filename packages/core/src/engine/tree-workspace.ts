import type {Root} from 'hast'
import {DocumentError, decode} from 'rehype-xhtml'
import type {VFile} from 'vfile'
import {Book} from '../book/book.ts'
import {flushEmbeddedSheets} from '../css/embedded.ts'
import {Page} from '../documents/page.ts'
import {childElements} from '../markup/family.ts'
import type {Workspace} from './run-rule.ts'

/** The source tells what the tree cannot, such as that a framework hydrates the page. It may have come as bytes. */
function textOf({value, path}: VFile): string | undefined {
  try {
    return value === undefined ? undefined : decode(value, {path}).text
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error
    // The pipeline's own parser has made something of it, most likely as UTF-8.
    return typeof value === 'string' ? value : new TextDecoder().decode(value)
  }
}

/** One tree in someone else's pipeline, which is edited in place and written by them. */
export class TreeWorkspace implements Workspace {
  book: Book
  readonly #tree: Root
  readonly #file: VFile
  readonly #text: string | undefined

  constructor(tree: Root, file: VFile) {
    this.#tree = tree
    this.#file = file
    this.#text = textOf(file)
    this.book = this.#openBook()
  }

  whyLocked(): undefined {
    return undefined
  }

  commit(): boolean {
    for (const page of this.book.pages) flushEmbeddedSheets(page)
    this.book = this.#openBook()
    return true
  }

  #openBook(): Book {
    const tree = this.#tree
    const path = (this.#file.path ?? '').replaceAll('\\', '/').replace(/^\//, '')
    const isXml =
      /\.xhtml$/i.test(path) || childElements(tree, 'html').some(({properties}) => properties.xmlns)
    const page = new Page({
      path,
      tree,
      syntax: isXml ? 'xml' : 'html',
      text: this.#text,
    })
    return new Book({pages: [page], isWhole: false})
  }
}
