// Keeps a review's answers in the configuration file.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {displayPath, isFile} from 'xhtml-patterns-build/books'
import type {ConfigurationFile} from '../configuration.ts'
import {CliError} from '../errors.ts'
import {writeFiles} from '../output/write-files.ts'
import {type Addition, addSetting} from './add-settings.ts'

export class AnswersFile {
  readonly name: string
  readonly #place: ConfigurationFile
  readonly #original: string
  #written: Uint8Array | undefined

  /** Refuses a file that answers cannot be added to, before any is given. */
  constructor(place: ConfigurationFile) {
    this.name = displayPath(place.file)
    if (/\.[cm]?js$/.test(place.file)) {
      throw new CliError(
        `${this.name}: \`--review\` cannot keep its answers in a program; use a JSON or YAML configuration, such as ${path.basename(place.file).replace(/\w+$/, 'json')}`,
      )
    }
    this.#place = place
    this.#written = isFile(place.file) ? readFileSync(place.file) : undefined
    this.#original = this.#written ? Buffer.from(this.#written).toString() : ''
    addSetting(this.#original, place, ['lang-missing', 'terms', {trial: false}])
  }

  /** @param answers All so far, since one may have been taken back. */
  save(answers: readonly Addition[]): void {
    const isEmpty = answers.length === 0
    if (isEmpty && !this.#written) return
    const text = isEmpty
      ? this.#original || '{}\n'
      : answers.reduce((edited, addition) => addSetting(edited, this.#place, addition), this.#original)
    const value = Buffer.from(text)
    if (this.#written && value.equals(this.#written)) return
    writeFiles([{file: this.#place.file, value, expected: this.#written}])
    this.#written = value
  }
}
