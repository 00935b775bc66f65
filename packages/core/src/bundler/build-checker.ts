import {once} from '../base/collections.ts'
import {InputError} from '../base/errors.ts'
import {ParseCache} from '../documents/parse-cache.ts'
import {isPagePath} from '../documents/paths.ts'
import {createMessage} from '../engine/messages.ts'
import {processBook} from '../open/process-book.ts'
import type {BookResult} from '../run/types.ts'
import {bytesOf} from './bytes.ts'
import {condense} from './condense.ts'
import {findingsIn, toFinding} from './findings.ts'
import {listFixes} from './fix-list.ts'
import {renewHashes} from './hashes.ts'
import {findPins, renewIntegrity} from './integrity.ts'
import {createFilter, idleGlobs, validateBuildOptions} from './options.ts'
import {withRoutes} from './server-routes.ts'
import {updateSourceMap} from './source-maps.ts'
import {fixedByRule, isOnlyCounted, summarize} from './summary.ts'
import type {BookBuildOptions, BuildFile, BuildResult, CheckOptions} from './types.ts'

const untouched = (): BuildResult => ({
  findings: [],
  condensed: [],
  notices: [],
  fixed: {},
  fixes: [],
  outputs: new Map(),
  rehash: (name) => name,
})

function failureOf(error: unknown, failOnError: boolean): BuildResult {
  if (!(error instanceof InputError)) throw error
  const findings = [
    toFinding(error.path, createMessage('parse', error.reason, true, error.place), failOnError),
  ]
  return {...untouched(), findings, condensed: findings}
}

const prefixesOf = (publicUrls: readonly string[]): string[] =>
  publicUrls.filter((url) => /^(\/|[a-z]+:)/i.test(url)).map((url) => url.replace(/\/?$/, '/'))

/** Treats a bundler's output as one book. Keep one for all rebuilds, and only what changed is parsed again. */
export class BuildChecker {
  readonly #options: BookBuildOptions
  readonly #cache = new ParseCache()

  constructor(options: BookBuildOptions) {
    validateBuildOptions(options, ['epub'])
    this.#options = options
  }

  /** `publicUrls` are the bundler's prefixes for URLs, such as Vite's `base`. */
  check(
    files: readonly BuildFile[],
    publicUrls: readonly string[],
    options: CheckOptions = {},
  ): Promise<BuildResult> {
    return this.#check(files, publicUrls, options, this.#options)
  }

  /** As `check`. With the option `epub`, the result also has the book, and the findings are those of the book. */
  async pack(
    files: readonly BuildFile[],
    publicUrls: readonly string[],
    now = new Date(),
  ): Promise<BuildResult> {
    const {epub, failOnError = true, include, exclude, preset, rules} = this.#options
    const loose = await this.check(files, publicUrls)
    if (!epub) return loose
    const {outputs, rehash, notices} = loose
    const isChosen = createFilter(include, exclude)
    // A dead link makes a book invalid.
    const settings = {
      ...this.#options,
      include: undefined,
      exclude: undefined,
      rules: {'link-target': 'error' as const, ...rules},
    }
    const {packEpub} = await import('./epub/index.ts')
    try {
      const book = await packEpub(
        files.flatMap((file) => (file.context ? [] : {...file, context: !isChosen(file.path)})),
        {
          options: epub === true ? {} : epub,
          publicUrls: prefixesOf(publicUrls),
          preset,
          failOnError,
          now,
          check: (parts, supplied) => this.#check(parts, [], {isLast: true}, settings, supplied),
        },
      )
      return {...book, outputs, rehash, notices}
    } catch (error) {
      return {...failureOf(error, failOnError), outputs, rehash}
    }
  }

  /** @param supplied The files that are not the author's, and so are not reported. */
  async #check(
    files: readonly BuildFile[],
    publicUrls: readonly string[],
    {isLast = false, isPartial = false, routes = []}: CheckOptions,
    {failOnError = true, include, exclude, listFixes: isListed, epub: _, ...options}: BookBuildOptions,
    supplied: ReadonlySet<string> = new Set(),
  ): Promise<BuildResult> {
    const isChosen = createFilter(include, exclude)
    const outputs = new Map<string, Uint8Array>()
    // Without pages, as in a library or a server bundle, all CSS would seem unused.
    if (!files.some(({path, context}) => !context && (isPagePath(path) || /\.opf$/i.test(path))))
      return untouched()

    // Bytes, because a page may declare another encoding than the UTF-8 in which bundlers write strings.
    const inputs = files.map((file) => ({
      ...file,
      value: () => bytesOf(file),
      context: file.context || !isChosen(file.path),
    }))
    const bookOptions = {
      ...options,
      // A build's files have their names already, and its plugin can only change their content.
      fix: String(options.fix) === 'restructure' ? ('unsafe' as const) : options.fix,
      rules: withRoutes(options.rules, routes, files),
      cache: isLast ? undefined : this.#cache,
      publicUrls: prefixesOf(publicUrls),
    }
    let book: BookResult
    try {
      book = await processBook(inputs, bookOptions)
    } catch (error) {
      return failureOf(error, failOnError)
    }
    book = {...book, files: book.files.filter(({path}) => !supplied.has(path))}

    const byPath = new Map(files.map((file) => [file.path, file]))
    for (const file of book.files) {
      if (!file.output) continue
      outputs.set(file.path, file.output)
      updateSourceMap(file, byPath, outputs)
    }
    const pins = await findPins(files, outputs)
    const rehash = await renewHashes(files, pins, outputs)
    await renewIntegrity(pins, outputs, rehash)
    const found = book.files.flatMap((file) =>
      findingsIn({...file, path: rehash(file.path)}, byPath.get(file.path) ?? {}, failOnError),
    )
    const findings = once(() => found.map(({locate}) => locate().finding))
    return {
      get findings() {
        return findings()
      },
      condensed: condense(found.filter(({message}) => !isOnlyCounted(message, options.rules))),
      notices: isPartial ? [] : idleGlobs(include, files),
      fixed: fixedByRule(book),
      fixes: isListed ? listFixes(await processBook(inputs, {...bookOptions, fix: false}), book, byPath) : [],
      outputs,
      rehash,
      summary: summarize(book, options.rules),
    }
  }
}
