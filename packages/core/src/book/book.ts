import {pushTo} from '../base/collections.ts'
import type {Refusal} from '../base/refusal.ts'
import type {Page} from '../documents/page.ts'
import {PathIndex} from '../documents/paths.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import type {Package} from './package.ts'

export interface TextFile {
  path: string
  text: string
}

/** A book while one rule works on it. */
export interface Editing {
  book: Book
  /** Why this rule may not change the file, if it may not. The gate asks too; a rule asks only to choose a place. */
  whyLocked(file: Page | Stylesheet): Refusal | undefined
}

export interface BookParts {
  pages: readonly Page[]
  /** The package file, NCX, media overlays, SVG and other XML, which may all point into pages. */
  supportFiles?: readonly Page[]
  stylesheets?: readonly Stylesheet[]
  scripts?: readonly TextFile[]
  /** Files of a kind that can only be searched for names. */
  otherTexts?: readonly TextFile[]
  /** Set if a document is missing, so that its links and classes are unknown. */
  gap?: Refusal | undefined
  /** The path of every file, pictures and fonts too. */
  paths?: readonly string[]
  package?: Package | undefined
  /** Whether the editor has left out the fix for this id, so that no other fix may take it away. */
  keepsId?: ((page: Page, id: string) => boolean) | undefined
  /** False for a single file in someone else's pipeline, where other files may exist unseen. */
  isWhole: boolean
}

/**
 * One state of a book. Rules derive their indexes from it with `memoize`;
 * each round of fixes makes a new one, so no index is ever stale.
 */
export class Book {
  /** In reading order; pages outside the spine come last. Malformed ones are among them, as context. */
  readonly pages: readonly Page[]
  readonly supportFiles: readonly Page[]
  readonly stylesheets: readonly Stylesheet[]
  readonly scripts: readonly TextFile[]
  readonly otherTexts: readonly TextFile[]
  readonly gap: Refusal | undefined
  readonly paths: readonly string[]
  readonly package: Package | undefined
  readonly isWhole: boolean
  readonly keepsId: BookParts['keepsId']
  readonly markupByPath: PathIndex<Page>
  readonly stylesheetsByPath: PathIndex<Stylesheet>
  #pagesById: Map<string, Page[]> | undefined

  constructor(parts: BookParts) {
    this.supportFiles = parts.supportFiles ?? []
    this.stylesheets = parts.stylesheets ?? []
    this.scripts = parts.scripts ?? []
    this.otherTexts = parts.otherTexts ?? []
    this.gap = parts.gap
    this.paths = parts.paths ?? []
    this.package = parts.package
    this.isWhole = parts.isWhole
    this.keepsId = parts.keepsId
    this.markupByPath = new PathIndex([...parts.pages, ...this.supportFiles])
    this.stylesheetsByPath = new PathIndex(this.stylesheets)

    const pages = new Set(parts.pages)
    const spine = [...(this.package?.spine.values() ?? [])].flatMap(
      (path) => this.markupByPath.get(path) ?? [],
    )
    this.pages = [...new Set([...spine.filter((page) => pages.has(page)), ...parts.pages])]
  }

  /** The pages that use an id, in reading order. */
  pagesWithId(id: string): readonly Page[] {
    if (!this.#pagesById) {
      this.#pagesById = new Map()
      for (const page of this.pages) for (const used of page.byId.keys()) pushTo(this.#pagesById, used, page)
    }
    return this.#pagesById.get(id) ?? []
  }
}
