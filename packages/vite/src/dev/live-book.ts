import {AsyncLocalStorage} from 'node:async_hooks'
import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {normalizePath, type ViteDevServer} from 'vite'
import {
  type BuildFile,
  type BuildOptions,
  type BuildResult,
  isPagePath,
  linkResources,
  originAt,
  ProjectChecker,
  pluginName,
  withoutAddedLinks,
} from 'xhtml-patterns-build'
import {publicFiles} from '../sources.ts'

export interface BookState extends BuildResult {
  /** The public files by path. */
  copied: ReadonlyMap<string, BuildFile>
  /** Whether any file changed since the check before. */
  isEdited: boolean
  /** Whether a public file changed, for which Vite reloads nothing. */
  isPublicEdited: boolean
}

/** Set while a page is rendered for the book and not for a browser. */
const ownRendering = new AsyncLocalStorage<true>()

/** The book that a build would make now: the entry pages and any others visited, what they load, and public files. */
export class LiveBook {
  readonly #server: ViteDevServer
  readonly #checker: ProjectChecker
  readonly #onCheck: (state: BookState) => void
  /** By path below the root, each page as Vite and other plugins render it; absent while that is unknown. */
  readonly #pages = new Map<string, string | undefined>()
  #state: Promise<BookState> | undefined
  #isStale = true
  #isEdited = false
  #isPublicEdited = false

  constructor(server: ViteDevServer, options: BuildOptions, onCheck: (state: BookState) => void) {
    this.#server = server
    this.#checker = new ProjectChecker(server.config.root, options)
    this.#onCheck = onCheck
    // Vite 5 has no environments, and only Vite 8 has `rolldownOptions` and an `input` of its own.
    const config = server.environments?.client.config ?? server.config
    const input =
      (config.build.rolldownOptions ?? config.build.rollupOptions).input ?? config.input ?? 'index.html'
    for (const entry of typeof input === 'string' ? [input] : Object.values(input))
      if (isPagePath(entry)) this.#pages.set(this.#pathOf(entry), undefined)
  }

  /** Returns whether the file can matter. Any but build output can, as a partial or an import. */
  invalidate(file: string): boolean {
    const {publicDir, root, build} = this.#server.config
    const isIn = (folder: string): boolean => normalizePath(file).startsWith(`${normalizePath(folder)}/`)
    if (isIn(path.resolve(root, build.outDir))) return false
    if (publicDir && isIn(publicDir)) this.#isPublicEdited = true
    else for (const page of this.#pages.keys()) this.#pages.set(page, undefined)
    this.#isStale = this.#isEdited = true
    return true
  }

  refresh(): void {
    this.current().catch((error) => this.#server.config.logger.error(`${pluginName}: ${error}`))
  }

  /** Checks run one after another, and the changes that come during one share the next. */
  current(): Promise<BookState> {
    const next = (state?: BookState): BookState | Promise<BookState> =>
      state && !this.#isStale ? state : this.#check()
    this.#state = (this.#state ?? Promise.resolve(undefined)).then(next, () => next())
    return this.#state
  }

  async fixPage(filename: string, html: string): Promise<string> {
    const page = this.#pathOf(filename)
    // A server-rendering framework passes the URL of any route, which is no file of the build.
    if (!isPagePath(page) || !existsSync(filename)) return html
    if (this.#pages.get(page) !== html) {
      this.#pages.set(page, html)
      if (!ownRendering.getStore()) this.#isStale = true
    }
    if (ownRendering.getStore()) return html
    const output = (await this.current()).outputs.get(page)
    return output ? withoutAddedLinks(Buffer.from(output).toString()) : html
  }

  async #check(): Promise<BookState> {
    const {config} = this.#server
    const edits = {isEdited: this.#isEdited, isPublicEdited: this.#isPublicEdited}
    this.#isStale = this.#isEdited = this.#isPublicEdited = false
    const copied = new Map<string, BuildFile>(publicFiles(config).map((file) => [file.path, file]))
    const files = new Map(copied)
    for (const page of this.#pages.keys()) {
      const html = await this.#render(page)
      if (html === undefined) continue
      const value = await linkResources(this.#server, page, html, files)
      files.set(page, {path: page, value, origin: originAt(config.root, page)})
    }
    const state = {
      ...(await this.#checker.check([...files.values()], [config.base], {isPartial: true})),
      copied,
      ...edits,
    }
    this.#onCheck(state)
    return state
  }

  async #render(page: string): Promise<string | undefined> {
    const known = this.#pages.get(page)
    if (known !== undefined) return known
    try {
      const source = readFileSync(path.resolve(this.#server.config.root, page), 'utf8')
      const html = await ownRendering.run(true, () => this.#server.transformIndexHtml(`/${page}`, source))
      return this.#pages.get(page) ?? html
    } catch {
      // The page is gone, or Vite cannot render it and says so itself when it is asked for.
      return undefined
    }
  }

  #pathOf(file: string): string {
    const {root} = this.#server.config
    return normalizePath(path.relative(root, path.resolve(root, file)))
  }
}
