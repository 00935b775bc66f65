import {existsSync} from 'node:fs'
import path from 'node:path'
import {setImmediate} from 'node:timers/promises'
import {type BookOptions, InputError, type InputFile, isDocumentPath, OpenBook} from 'rehype-xhtml-patterns'
import {findIgnored, isInside, readBook, toBookPath} from 'xhtml-patterns-build/books'
import {causeOf, loadConfiguration} from 'xhtml-patterns-build/configuration'
import {WatchedFiles} from 'xhtml-patterns-build/watch'
import {sourceAt, type Whereabouts} from './find-source.ts'

export interface BookEvents {
  /** The book's findings may have changed. */
  onChange(book: EditedBook): void
  onProblem(text: string): void
}

const encodingsByMark = {efbb: 'utf-8', fffe: 'utf-16le', feff: 'utf-16be'}

/** An editor does not count a byte-order mark as a column, so the book must not see it either. */
function withoutMark(input: InputFile): InputFile {
  const {value} = input
  if (typeof value !== 'function' || !(isDocumentPath(input.path) || /\.(opf|ncx)$/i.test(input.path)))
    return input
  const bytes = value()
  const start = Buffer.from(bytes.subarray(0, 2)).toString('hex')
  const encoding = Object.entries(encodingsByMark).find(([mark]) => mark === start)?.[1]
  try {
    return {...input, value: encoding ? new TextDecoder(encoding, {fatal: true}).decode(bytes) : bytes}
  } catch {
    // The book reports bytes that fit no encoding, with their place.
    return {...input, value: bytes}
  }
}

/** An open book that follows the disk and its configuration, with the editor's unsaved texts in place of their files. */
export class EditedBook {
  readonly book = new OpenBook()
  readonly whereabouts: Whereabouts
  /** Settles when the book is up to date with the last change on disk that was noticed. */
  loaded: Promise<void>
  /** Set while a file keeps the book from being read. */
  failure: InputError | undefined
  readonly #events: BookEvents
  readonly #files = new WatchedFiles()
  /** By absolute path, the texts of the files that are open in the editor. */
  readonly #texts = new Map<string, string>()
  #onDisk = new Map<string, InputFile>()
  #root: string
  #lastProblem: string | undefined

  constructor(whereabouts: Whereabouts, events: BookEvents) {
    this.whereabouts = whereabouts
    this.#root = whereabouts.folder
    this.#events = events
    this.loaded = this.#load()
    void this.#followDisk()
  }

  get openFiles(): string[] {
    return [...this.#texts.keys()]
  }

  pathOf(file: string): string {
    return toBookPath(this.#root, file)
  }

  fileOf(bookPath: string): string {
    return path.join(this.#root, bookPath)
  }

  holds(file: string): boolean {
    return this.#texts.has(file) || this.#onDisk.has(this.pathOf(file))
  }

  setText(file: string, text: string): void {
    const isDraft = this.#texts.has(file)
    this.#texts.set(file, text)
    this.#putText(file, text, isDraft)
    this.#events.onChange(this)
  }

  /** What is on disk counts again. */
  dropText(file: string): void {
    this.#texts.delete(file)
    const input = this.#onDisk.get(this.pathOf(file))
    if (input) this.book.set(input)
    else this.book.remove(this.pathOf(file))
    this.#events.onChange(this)
  }

  /** For a change on disk that the editor tells of, and may ask about before the watcher has noticed it. */
  reload(): void {
    this.loaded = this.loaded.then(() => this.#load())
  }

  /** Takes in what has changed on disk and is not yet noticed. Returns a test of whether nothing has changed since. */
  async catchUp(): Promise<() => boolean> {
    await this.loaded
    if (this.#files.lookNow()) await setImmediate()
    const {loaded} = this
    await loaded
    return () => this.loaded === loaded && !this.#files.lookNow()
  }

  close(): void {
    this.#files.close()
  }

  #putText(file: string, value: string, isDraft: boolean): void {
    const bookPath = this.pathOf(file)
    const context = this.#onDisk.get(bookPath)?.context ?? findIgnored([file]).has(file)
    this.book.set({path: bookPath, value, context}, {isDraft})
  }

  async #followDisk(): Promise<void> {
    await this.loaded
    while (await this.#files.nextChange()) {
      this.reload()
      await this.loaded
    }
  }

  async #load(): Promise<void> {
    let problem: string | undefined
    this.failure = undefined
    try {
      const home = await this.#readFiles()
      const {preset, rules, leaveOut} = ((await loadConfiguration(home, {skipsPlugins: true}))?.settings ??
        {}) as BookOptions
      this.book.configure({preset, rules, leaveOut})
    } catch (error) {
      if (error instanceof InputError) this.failure = error
      else
        problem =
          error instanceof Error && 'path' in error ? `${error.path}: ${causeOf(error)}` : causeOf(error)
    }
    problem ??= this.#files.takeFailures()[0]
    if (problem && problem !== this.#lastProblem) this.#events.onProblem(problem)
    this.#lastProblem = problem
    this.#events.onChange(this)
  }

  /** Returns where the search for configuration starts. */
  async #readFiles(): Promise<string> {
    const {folder, kind} = this.whereabouts
    if (kind === 'folder') this.#files.watchListing(folder)
    else this.#files.watchPlace(folder)
    const read = (file: string): Uint8Array => this.#files.read(file)
    const stored = existsSync(folder)
      ? await readBook(await sourceAt(this.whereabouts), undefined, read)
      : undefined
    for (const file of stored?.absent ?? []) this.#files.watchFile(file)
    this.#root = stored?.root ?? folder
    // Loose pages make one book with the sheets and pages that they link to, so a rename may change those too.
    const isLinked = (file: string): boolean =>
      kind !== 'package' && !isInside(folder, file) && !findIgnored([file]).has(file)
    const inputs = (stored?.inputs ?? []).map((input) =>
      withoutMark(isLinked(this.fileOf(input.path)) ? {...input, context: false} : input),
    )
    this.#onDisk = new Map(inputs.map((input) => [input.path, input]))

    const isOpen = (bookPath: string): boolean => this.#texts.has(this.fileOf(bookPath))
    for (const known of this.book.paths)
      if (!this.#onDisk.has(known) && !isOpen(known)) this.book.remove(known)
    for (const input of inputs) if (!isOpen(input.path)) this.book.set(input)
    for (const [file, text] of this.#texts) this.#putText(file, text, true)
    return stored?.home ?? folder
  }
}
