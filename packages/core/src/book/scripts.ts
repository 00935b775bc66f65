import {memoize} from '../collections.ts'
import {attributeOf} from '../markup/attributes.ts'
import {textOf} from '../markup/text.ts'
import type {Book, TextFile} from './book.ts'
import type {Page} from './page.ts'
import {localUrl, PathIndex, resolveUrl} from './paths.ts'

const word = /[\p{L}\p{N}_-]+/gu

/** Finds the file that mentions a name, among texts that cannot be understood but only searched. */
export function searchFor(files: readonly TextFile[]): (name: string) => string | undefined {
  if (files.every(({text}) => !text)) return () => undefined
  const paths = new Map<string, string>()
  for (const {path, text} of files) for (const [name] of text.matchAll(word)) paths.set(name, path)
  return (name) => {
    const isOneWord = name.match(word)?.[0] === name
    return isOneWord ? paths.get(name) : files.find(({text}) => text.includes(name))?.path
  }
}

const inlineCodeOf = memoize((page: Page): TextFile => {
  const pieces = page.all('script').map((script) => textOf(script))
  for (const {properties} of page.elements) {
    for (const name in properties) {
      const value = properties[name]
      if (typeof value === 'string' && (name.startsWith('on') || value.startsWith('javascript:')))
        pieces.push(value)
    }
  }
  // Raw HTML and MDX are as opaque as scripts.
  for (const node of page.otherNodes as {type: string; value?: unknown; attributes?: {value?: unknown}[]}[]) {
    if (node.type === 'comment') continue
    for (const {value} of [node, ...(node.attributes ?? [])])
      if (typeof value === 'string') pieces.push(value)
  }
  return {path: page.path, text: pieces.join('\n')}
})

class Scripts {
  #search: ((name: string) => string | undefined) | undefined
  readonly #unseen = new Map<Page, string>()
  readonly #code: readonly TextFile[]
  #selected: Set<string> | undefined

  constructor(book: Book) {
    this.#code = [...book.scripts, ...book.pages.map(inlineCodeOf)]
    const files = new PathIndex(book.scripts)
    for (const page of book.pages) {
      for (const src of page.all('script').map((script) => attributeOf(script, 'src'))) {
        if (src && !files.get(resolveUrl(page.path, localUrl(src, page.publicUrls))?.path))
          this.#unseen.set(page, src)
      }
    }
  }

  /** Whether a script plainly looks an element up by this id. */
  selects(id: string): boolean {
    const lookup = /(?:#|getElementById\(\s*["'`])([\w-]+)/g
    this.#selected ??= new Set(
      this.#code.flatMap(({text}) => Array.from(text.matchAll(lookup), (match) => match[1] ?? '')),
    )
    return this.#selected.has(id)
  }

  /** Why scripts stand in the way of changing an id or class in the page, if they do. */
  whyNeeded(page: Page, name: string): string | undefined {
    this.#search ??= searchFor(this.#code)
    const path = this.#search(name)
    if (path !== undefined) return `a script${path && ` in \`${path}\``} names \`${name}\``
    const src = this.#unseen.get(page)
    return src && `the script \`${src}\` is not in the book, and may name \`${name}\``
  }
}

export const scriptsOf = memoize((book: Book) => new Scripts(book))
