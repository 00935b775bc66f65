import {type BookEvents, EditedBook} from './edited-book.ts'
import {whereaboutsOf} from './find-source.ts'

/** The books that have a file open in the editor. */
export class Library {
  workspaces: string[] = []
  readonly #books = new Set<EditedBook>()
  readonly #events: BookEvents & {onClose(book: EditedBook): void}
  #lastStep: Promise<unknown> = Promise.resolve()

  constructor(events: BookEvents & {onClose(book: EditedBook): void}) {
    this.#events = events
  }

  setText(file: string, text: string): Promise<void> {
    return this.#inOrder(async () => (this.#holding(file) ?? (await this.#open(file)))?.setText(file, text))
  }

  dropText(file: string): Promise<void> {
    return this.#inOrder(() => {
      const book = this.#holding(file)
      book?.dropText(file)
      if (book?.openFiles.length === 0) this.#close(book)
    })
  }

  /** The book of a file, with all that the editor has said so far. */
  async bookOf(file: string): Promise<EditedBook | undefined> {
    const book = await this.#inOrder(() => this.#holding(file))
    await book?.loaded
    return book
  }

  /** Asks the book that a file or folder is in, which is opened for that if need be. */
  async borrow<Answer>(
    place: string,
    ask: (book: EditedBook) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const book = await this.#inOrder(async () => this.#holding(place) ?? (await this.#open(place)))
    try {
      await book?.loaded
      return book && (await ask(book))
    } finally {
      await this.#inOrder(() => book?.openFiles.length === 0 && this.#close(book))
    }
  }

  /** Brings every book up to date with the disk. Returns a test of whether they all still are. */
  async catchUp(): Promise<() => boolean> {
    const books = await this.#inOrder(() => [...this.#books])
    const tests = await Promise.all(books.map((book) => book.catchUp()))
    return () => tests.every((isUnchanged) => isUnchanged())
  }

  reload(): void {
    for (const book of this.#books) book.reload()
  }

  closeAll(): void {
    for (const book of this.#books) book.close()
  }

  #holding(file: string): EditedBook | undefined {
    const books = [...this.#books]
    return books.find((book) => book.openFiles.includes(file)) ?? books.find((book) => book.holds(file))
  }

  async #open(file: string): Promise<EditedBook | undefined> {
    const whereabouts = await whereaboutsOf(file, this.workspaces)
    if (!whereabouts) return undefined
    const book =
      [...this.#books].find((known) => known.whereabouts.folder === whereabouts.folder) ??
      new EditedBook(whereabouts, this.#events)
    this.#books.add(book)
    await book.loaded
    return book
  }

  #close(book: EditedBook): void {
    book.close()
    this.#books.delete(book)
    this.#events.onClose(book)
  }

  /** Opening a book takes time, and what the editor says meanwhile must not overtake it. */
  #inOrder<Result>(step: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#lastStep.then(step)
    this.#lastStep = result.catch(() => {})
    return result
  }
}
