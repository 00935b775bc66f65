import type {Element} from 'hast'
import {memoize, none, remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Page} from '../documents/page.ts'
import {localUrl, PathIndex, resolveUrl} from '../documents/paths.ts'
import {attributeOf} from '../markup/attributes.ts'
import {textOf} from '../markup/text.ts'
import type {Book, TextFile} from './book.ts'
import {ScriptGraph} from './script-graph.ts'
import {noticesParagraph, walksTree} from './script-walks.ts'

/** Astro's own code that wakes islands. It touches nothing outside them. */
const islandLoader =
  /^\(\(\)=>\{.*(?:\(self\.Astro\|\|\(self\.Astro=\{\}\)\)|customElements\.define\("astro-island")/s

const inlineCodeOf = memoize((page: Page): TextFile => {
  const pieces = page
    .all('script')
    .map((script) => textOf(script))
    .filter((code) => !islandLoader.test(code))
  const handlers = [...page.properties].filter((name) => name.startsWith('on'))
  for (const element of page.having(...handlers))
    pieces.push(...handlers.map((name) => attributeOf(element, name) ?? ''))
  for (const {properties} of page.having('href'))
    if (String(properties.href).startsWith('javascript:')) pieces.push(String(properties.href))
  // Raw HTML and MDX are as opaque as scripts.
  for (const node of page.otherNodes as {type: string; value?: unknown; attributes?: {value?: unknown}[]}[]) {
    if (node.type === 'comment') continue
    for (const {value} of [node, ...(node.attributes ?? [])])
      if (typeof value === 'string') pieces.push(value)
  }
  return {path: page.path, text: pieces.join('\n')}
})

const lookup = /(?:#|getElementById\(\s*["'`])([\w-]+)|getElementsByClassName\(\s*["'`]([\w-]+)/g
const lookupsIn = memoize(
  ({text}: TextFile) =>
    new Set(Array.from(text.matchAll(lookup), ([, id, name]) => (id ? `#${id}` : `.${name}`))),
)

class Scripts {
  /** Every script of the book, with the code inside its pages. */
  readonly code: readonly TextFile[]
  readonly #files: readonly TextFile[]
  readonly #byPath: PathIndex<TextFile>
  readonly #graph: ScriptGraph
  readonly #run = new Map<Page, readonly TextFile[]>()
  readonly #started = new Map<Page, readonly TextFile[]>()
  readonly #unseen = new Map<Page, string>()

  constructor(book: Book) {
    const pages = [...book.pages, ...book.supportFiles]
    this.#files = book.scripts
    this.code = [...book.scripts, ...pages.map(inlineCodeOf)].filter(({text}) => text)
    this.#byPath = new PathIndex(book.scripts)
    this.#graph = new ScriptGraph(book.scripts)
    const listed = new PathIndex(book.package?.items.flatMap(({path}) => (path ? {path} : [])) ?? [])
    for (const page of pages) {
      for (const src of page.all('script').map((script) => attributeOf(script, 'src'))) {
        if (!src || this.#fileAt(page, src)) continue
        // In an EPUB, a script that is neither there nor in the manifest can never run.
        const path = resolveUrl(page.path, src)?.path
        if (!book.package || path === undefined || listed.get(path)) this.#unseen.set(page, src)
      }
    }
  }

  /** The code that may run in the page. */
  runBy(page: Page): readonly TextFile[] {
    return remember(this.#run, page, () => {
      const islands = page.all('astro-island').map((island) => attributeOf(island, 'component-url'))
      if (islands.length === 0) return this.#startedBy(page)
      return [...new Set([...this.#startedBy(page), ...this.#reachedFrom(page, islands)])]
    })
  }

  /** Without the code of islands, which walks through its own markup only. */
  #startedBy(page: Page): readonly TextFile[] {
    const inline = inlineCodeOf(page)
    const loaders = page
      .all('script')
      .filter(({properties}) => properties.src || properties.type === 'module')
    if (loaders.length === 0) return inline.text ? [inline] : none
    return this.#reachedFrom(
      page,
      loaders.map((script) => attributeOf(script, 'src')),
    )
  }

  #reachedFrom(page: Page, urls: readonly (string | undefined)[]): readonly TextFile[] {
    const roots = urls.flatMap((url) => (url && this.#fileAt(page, url)) || [])
    const inline = inlineCodeOf(page)
    // A script from elsewhere could load any of ours.
    if (roots.length < urls.filter(Boolean).length) return [inline, ...this.#files]
    return this.#graph.reachedFrom([inline, ...roots])
  }

  #fileAt(page: Page, url: string): TextFile | undefined {
    return this.#byPath.get(resolveUrl(page.path, localUrl(url, page.publicUrls))?.path)
  }

  /** Whether a script plainly looks an element up by `#id` or `.class`. */
  selects(page: Page, name: string): boolean {
    return this.runBy(page).some((script) => lookupsIn(script).has(name))
  }

  /**
   * Why the page's shape has to stay, if a script finds elements by their relatives.
   * @param wrapped Given if the only change is a new `<p>` around all the content of each of these.
   */
  whyWalked(page: Page, wrapped?: readonly Element[]): Refusal | undefined {
    const walker = remember(this.#started, page, () => this.#startedBy(page)).find((script) =>
      wrapped ? wrapped.some((parent) => noticesParagraph(script, parent)) : walksTree(script),
    )
    return (
      walker && refuse('script', `a script in \`${walker.path}\` finds elements by their place in the page`)
    )
  }

  whyUnseen(page: Page): Refusal | undefined {
    const src = this.#unseen.get(page)
    if (!src) return undefined
    return refuse(
      'missing',
      `the script \`${src}\` is not in the book, and may need the name`,
      `Put the script \`${src}\` in the book`,
    )
  }
}

export const scriptsOf = memoize((book: Book) => new Scripts(book))
