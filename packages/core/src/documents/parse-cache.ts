/** Keeps what was parsed in one run for the next, by path and content. */
export class ParseCache {
  #previous = new Map<string, Map<string, unknown>>()
  #current = new Map<string, Map<string, unknown>>()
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
}
