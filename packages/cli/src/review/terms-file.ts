// Keeps a review's answers in the configuration file.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {Terms} from 'rehype-xhtml-patterns/review'
import type {ConfigurationFile} from '../configuration.ts'
import {CliError} from '../errors.ts'
import {displayPath, isFile} from '../input/folders.ts'
import {writeFiles} from '../output/write-files.ts'
import {addTerms} from './add-terms.ts'

export class TermsFile {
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
    addTerms(this.#original, place, {trial: false})
  }

  /** @param answers All so far, since one may have been taken back. */
  save(answers: Terms): void {
    const isEmpty = Object.keys(answers).length === 0
    if (isEmpty && !this.#written) return
    const text = isEmpty ? this.#original || '{}\n' : addTerms(this.#original, this.#place, answers)
    const value = Buffer.from(text)
    if (this.#written && value.equals(this.#written)) return
    writeFiles([{file: this.#place.file, value, expected: this.#written}])
    this.#written = value
  }
}
