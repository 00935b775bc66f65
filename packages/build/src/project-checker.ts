import {BuildChecker, type BuildOptions, type BuildResult} from 'rehype-xhtml-patterns/bundler'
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

  async check(...given: Parameters<BuildChecker['check']>): Promise<BuildResult> {
    this.#checker ??= new BuildChecker(await optionsFor(this.#root, this.#options))
    return this.#checker.check(...given)
  }
}
