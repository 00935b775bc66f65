/** Keeps what was parsed in one run for the next, by path and content. */
export class ParseCache {
  #previous = new Map<string, Map<string, unknown>>()
  #current = new Map<string, Map<string, unknown>>()
  readonly #views = new WeakMap<object, {settings: string; view: unknown}>()
  /** The files that the latest run had to parse. */
  readonly parsedPaths = new Set<string>()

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
   * The same page or stylesheet as last time, so that all that is memoized on it survives. Only for runs that keep no edit.
   * A tree belongs to one page at a time, so other settings replace the view.
   */
  viewOf<View>(parsed: object, settings: string, open: () => View): View {
    const known = this.#views.get(parsed)
    if (known?.settings === settings) return known.view as View
    const view = open()
    this.#views.set(parsed, {settings, view})
    return view
  }
}
