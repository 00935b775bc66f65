/**
 * What an open book knows of each file, by path and content: its tree, and the page or stylesheet made of that.
 * Rules memoize their facts on those, so an unchanged file keeps them from one run to the next.
 */
export class ParseCache {
  #previous = new Map<string, Map<string, unknown>>()
  #current = new Map<string, Map<string, unknown>>()
  #views = new WeakMap<object, {settings: string; view: {isEdited: boolean}}>()
  #lastRun: Promise<unknown> = Promise.resolve()
  /** The files that the latest run had to parse. */
  readonly parsedPaths = new Set<string>()

  /** Runs edit the pages that they share, so each waits for the one before it. */
  inTurn<Result>(run: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#lastRun.then(() => {
      this.startRun()
      return run()
    })
    // A run that failed may have left an edit half made.
    this.#lastRun = result.then(
      () => undefined,
      () => this.#forget(),
    )
    return result
  }

  /** Forgets what the last run did not use, so that memory stays level however long a watcher runs. */
  startRun(): void {
    this.#previous = this.#current
    this.#current = new Map()
    this.parsedPaths.clear()
  }

  get<Parsed>(path: string, kind: string, text: string, parse: () => Parsed): Parsed {
    const key = `${kind}:${path}`
    let parsed = (this.#current.get(key)?.get(text) ?? this.#previous.get(key)?.get(text)) as
      | Parsed
      | undefined
    if (parsed === undefined) {
      this.parsedPaths.add(path)
      parsed = parse()
    }
    this.#current.set(key, (this.#current.get(key) ?? new Map()).set(text, parsed))
    return parsed
  }

  /**
   * The same page or stylesheet as last time, unless a fix has edited that.
   * A tree belongs to one page at a time, so other settings replace the view.
   */
  viewOf<View extends {isEdited: boolean}>(parsed: object, settings: string, open: () => View): View {
    const known = this.#views.get(parsed)
    if (known?.settings === settings && !known.view.isEdited) return known.view as View
    const view = open()
    this.#views.set(parsed, {settings, view})
    return view
  }

  #forget(): void {
    this.#previous = new Map()
    this.#current = new Map()
    this.#views = new WeakMap()
  }
}
