// The option `terms`: words whose language an editor has settled.

import {memoize, remember} from '../../base/collections.ts'
import type {Page} from '../../documents/page.ts'
import type {EntryCheck} from '../../engine/rule.ts'
import {PhraseFinder, phraseKey, withoutOverlaps} from '../../language/phrase-finder.ts'
import {normalizeTag, whyInvalid} from '../../language/tags.ts'
import {linesOf, type Site} from './lines.ts'

/** A word or phrase to its language tag, or to `false` for one that is to be left alone. */
export type Terms = Readonly<Record<string, string | false>>

export interface Occurrence extends Site {
  key: string
  tag: string | false
}

export const whyWrongTerm: EntryCheck = (term, tag) => {
  if (phraseKey(term) === '') return 'a term must have a word in it'
  if (tag === false) return undefined
  if (typeof tag !== 'string') return 'it must be a language tag, or `false`'
  const problem = whyInvalid(normalizeTag(tag))
  return problem && `that is not a valid BCP 47 language tag, since ${problem}`
}

class Glossary {
  readonly tags: ReadonlyMap<string, string | false>
  readonly #finder: PhraseFinder
  readonly #found = new WeakMap<Page, Occurrence[]>()

  constructor(terms: Terms) {
    this.tags = new Map(
      Object.entries(terms).map(([term, tag]) => [phraseKey(term), tag && normalizeTag(tag)]),
    )
    this.#finder = new PhraseFinder(this.tags.keys())
  }

  /** Tagged or not. Where terms overlap, the first and longest counts. */
  occurrencesIn(page: Page): readonly Occurrence[] {
    if (this.tags.size === 0) return []
    return remember(this.#found, page, () =>
      linesOf(page).flatMap((line) =>
        withoutOverlaps(this.#finder.find(line.text)).map((match) => ({
          ...match,
          line,
          tag: this.tags.get(match.key) ?? false,
        })),
      ),
    )
  }
}

export const glossaryOf = memoize((terms: Terms) => new Glossary(terms))
