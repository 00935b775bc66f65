import {
  BuildChecker,
  type BuildFile,
  type BuildOptions,
  type BuildResult,
} from 'rehype-xhtml-patterns/bundler'
import {optionsFor} from './options.ts'

/** A `BuildChecker` that also follows the configuration file of the project at `root`. */
export class ProjectChecker {
  readonly #root: string
  readonly #options: BuildOptions
  #checker: BuildChecker | undefined

  constructor(root: string, options: BuildOptions) {
    this.#root = root
    this.#options = options
  }

  async #configured(): Promise<BuildChecker> {
    this.#checker ??= new BuildChecker(await optionsFor(this.#root, this.#options))
    return this.#checker
  }

  async check(...given: Parameters<BuildChecker['check']>): Promise<BuildResult> {
    return (await this.#configured()).check(...given)
  }

  /** With `SOURCE_DATE_EPOCH`, the same sources give the same book. */
  async pack(files: readonly BuildFile[], publicUrls: readonly string[]): Promise<BuildResult> {
    const seconds = /^\d{1,11}$/.exec(process.env.SOURCE_DATE_EPOCH ?? '')?.[0]
    return (await this.#configured()).pack(
      files,
      publicUrls,
      seconds ? new Date(Number(seconds) * 1000) : new Date(),
    )
  }
}
