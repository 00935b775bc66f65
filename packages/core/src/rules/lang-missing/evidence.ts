// What the rest of the book says about a phrase.
import {increment, memoize, remember} from '../../base/collections.ts'
import {primaryTag} from '../../language/languages.ts'
import {phraseKey} from '../../language/phrase-finder.ts'
import {scriptOfLetter} from '../../language/scripts.ts'
import {wordsOf} from '../../language/words.ts'
import type {Passage} from './passages.ts'
import type {ReadScope} from './read-page.ts'
import {wordsIn} from './untagged.ts'

export type Counts = Map<string, number>

/** A quotation's opening tells enough, and a book of parallel texts has no end of them. */
const longestQuoted = 400

export const keyOfPassage = memoize(({text}: Passage) => phraseKey(text))

export function totalOf(counts: Counts | undefined): number {
  let total = 0
  for (const count of counts?.values() ?? []) total += count
  return total
}

export function commonestOf(counts: Counts | undefined): [string, number] | undefined {
  return [...(counts ?? [])].sort((one, other) => other[1] - one[1])[0]
}

function note(table: Map<string, Counts>, key: string, tag: string): void {
  increment(
    remember(table, key, (): Counts => new Map()),
    tag,
  )
}

/** The foreign text of the pages that share a main language: what is tagged, and what the detector is sure of. */
export class Evidence {
  /** By phrase, the tags that it has. */
  readonly tags = new Map<string, Counts>()
  /** The tagged phrases that have a capital somewhere. */
  readonly capitalised = new Set<string>()
  /** By word, the languages of the different phrases that hold it. */
  readonly vocabulary = new Map<string, Counts>()
  /** How many different phrases each language has. */
  readonly languages: Counts = new Map()
  /** By the name of a script, the tags of the text in it. */
  readonly scripts = new Map<string, Counts>()
  readonly #seen = new Set<string>()

  constructor(scopes: readonly ReadScope[]) {
    for (const {isQuoted, tag = '', passages, found} of scopes) {
      if (isQuoted && tag) for (const passage of passages) this.#addTagged(passage, tag)
      for (const untagged of found) {
        if (untagged.script) note(this.scripts, untagged.script, '')
        if (untagged.isCertain) this.#addPhrase(wordsIn(untagged), untagged.tag)
      }
    }
  }

  #addTagged(passage: Passage, tag: string): void {
    const letter = /\p{L}/u.exec(passage.text)?.[0]
    if (!letter) return
    note(this.scripts, scriptOfLetter(letter)?.name ?? '', tag)
    this.#addPhrase(passage.text, tag)
    if (passage.text.length > longestQuoted) return
    note(this.tags, keyOfPassage(passage), tag)
    if (letter !== letter.toLowerCase()) this.capitalised.add(keyOfPassage(passage))
  }

  #addPhrase(text: string, tag: string): void {
    const opening = text.slice(0, longestQuoted)
    if (this.#seen.has(opening)) return
    this.#seen.add(opening)
    const language = primaryTag(tag)
    increment(this.languages, language)
    for (const {key} of wordsOf(opening)) note(this.vocabulary, key, language)
  }
}
