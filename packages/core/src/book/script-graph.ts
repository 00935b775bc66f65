import {memoize, pushTo} from '../base/collections.ts'
import type {TextFile} from './book.ts'

/** Tried only where a word starts, and not again at each of its letters. */
const scriptName = /(?<![\w.@~+-])[\w.@~+-]+\.[cm]?js\b/g
/** The ways to load a script whose name is not written out. */
const loadsByComputedName =
  /createElement\(\s*\\*["'`]script|\bimport\s*\((?!\s*["'`][^"'`$]*["'`]\s*\))|\b(?:getScript|require|importScripts|eval|write)\s*\(|<script/

const nameOf = ({path}: TextFile): string => path.replace(/^.*\//, '')
const namesIn = memoize(({text}: TextFile): ReadonlySet<string> | undefined =>
  loadsByComputedName.test(text) ? undefined : new Set(text.includes('js') ? text.match(scriptName) : []),
)

/** Which scripts can come to run once others do. It goes by file names, and so errs towards too many. */
export class ScriptGraph {
  readonly #files: readonly TextFile[]
  readonly #byName = new Map<string, TextFile[]>()
  /** Those whose name would not be recognised in another's code. */
  readonly #oddlyNamed: readonly TextFile[]

  constructor(files: readonly TextFile[]) {
    this.#files = files
    for (const file of files) pushTo(this.#byName, nameOf(file), file)
    this.#oddlyNamed = files.filter((file) => nameOf(file).match(scriptName)?.[0] !== nameOf(file))
  }

  reachedFrom(roots: readonly TextFile[]): readonly TextFile[] {
    const namesakes = roots.flatMap((root) => this.#byName.get(nameOf(root)) ?? [])
    // Iterating a set also visits what is added on the way.
    const reached = new Set([...roots, ...namesakes, ...this.#oddlyNamed])
    for (const script of reached) {
      const names = namesIn(script)
      if (!names) return [...new Set([...roots, ...this.#files])]
      for (const name of names) for (const file of this.#byName.get(name) ?? []) reached.add(file)
    }
    return [...reached]
  }
}
