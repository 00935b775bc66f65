import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {Book} from '../book/book.ts'
import {flushEmbeddedSheets} from '../css/embedded.ts'
import {Page} from '../documents/page.ts'
import {childElements} from '../markup/family.ts'
import type {Workspace} from './run-rules.ts'

/** One tree in someone else's pipeline, which is edited in place and written by them. */
export class TreeWorkspace implements Workspace {
  book: Book
  readonly #tree: Root
  readonly #file: VFile

  constructor(tree: Root, file: VFile) {
    this.#tree = tree
    this.#file = file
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
    const {value} = this.#file
    const page = new Page({
      path,
      tree,
      syntax: isXml ? 'xml' : 'html',
      text: typeof value === 'string' ? value : undefined,
    })
    return new Book({pages: [page], isWhole: false})
  }
}
