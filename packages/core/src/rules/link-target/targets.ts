import {matcherFor} from '../../base/globs.ts'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {isPagePath, PathIndex} from '../../documents/paths.ts'
import type {RuleContext} from '../../engine/rule.ts'
import {routeMatcherFor} from './routes.ts'

export interface LinkTargetOptions {
  /** Globs for the paths of a site that something else serves. One that matches a folder covers all that is in it. */
  servedElsewhere: readonly string[]
  /** The routes that a server renders, such as `/blog/[slug]`. */
  routes: readonly string[]
}

/** `v1.2` has none. */
const fileEnding = /\.[a-z\d]*[a-z][a-z\d]*$/i
const withoutSlash = (path: string): string => path.replace(/\/$/, '')

/** Knows which files a link can lead to. */
export class Targets {
  readonly #book: Book
  readonly #isSite: boolean
  readonly #files: PathIndex<{path: string}>
  /** A server may answer `feed/` with `feed/index.xml`, and `shop` with `shop.php`. */
  readonly #served: ReadonlySet<string>
  readonly #listed: PathIndex<{path: string}> | undefined
  readonly #isAllowed: (path: string) => boolean

  constructor({book, preset, options}: RuleContext<LinkTargetOptions>) {
    this.#book = book
    this.#isSite = preset === 'site' && !book.package
    this.#files = new PathIndex(book.paths.map((path) => ({path})))
    const stems = book.paths.map((path) => path.replace(fileEnding, '').replace(/(^|\/)index$/, ''))
    this.#served = new Set(this.#isSite ? stems : [])
    this.#listed = book.package && new PathIndex(book.package.items.flatMap(({path}) => (path ? {path} : [])))
    const [isElsewhere, isRoute] = [matcherFor(options.servedElsewhere), routeMatcherFor(options.routes)]
    this.#isAllowed = (path) => isRoute(path) || isElsewhere(withoutSlash(path))
  }

  /** Only pages count. Without a package, one page alone says nothing of what else there is. */
  isMissing(from: Page, url: string, path: string | undefined): boolean {
    const book = this.#book
    const isAllKnown = book.isWhole && (book.package !== undefined || book.pages.length > 1)
    if (!isAllKnown || path === undefined || this.#files.get(path) || this.#isAllowed(path)) return false
    if (isOutsideBase(from, url)) return false
    if (isPagePath(path)) return true
    if (fileEnding.test(path) || this.#served.has(withoutSlash(path))) return false
    // Pages that were picked out of a site do not show where its root is.
    const isRootKnown = from.publicUrls.length > 0 || this.#served.has('')
    return book.package !== undefined || (this.#isSite && isRootKnown && path !== '')
  }

  /** EPUB allows no link to a file outside the manifest. */
  isUnlisted(page: Page): boolean {
    return this.#listed !== undefined && page.body !== undefined && !this.#listed.get(page.path)
  }

  whyMissing(path: string): string {
    if (!this.#book.package) return this.#isSite ? 'is not in the site' : 'is not in the book'
    const isFolder = this.#book.paths.some((other) => other.startsWith(`${withoutSlash(path)}/`))
    return isFolder || path === '' ? 'is a folder' : 'is not in the book'
  }
}

/** A site below `/docs/` knows nothing of `/shop/`. */
function isOutsideBase({publicUrls}: Page, url: string): boolean {
  const bases = publicUrls.filter((base) => /^\/(?!\/)/.test(base))
  return url.startsWith('/') && bases.length > 0 && !publicUrls.some((base) => url.startsWith(base))
}
