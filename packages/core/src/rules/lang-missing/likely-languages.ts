import {increment} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {primaryTag} from '../../language/languages.ts'
import {whyInvalid} from '../../language/tags.ts'
import {languageProperties, ownLanguage} from '../../markup/attributes.ts'
import type {Untagged} from './untagged.ts'

/** What books quote most. */
const usual = ['fr', 'la', 'it', 'de', 'es']
const mostOffered = 5

/** The tags to offer for a phrase in a page of the language `home`: the suggestion, then those that the book uses. */
export function likelyLanguages(book: Book, home: string, {tag, script}: Untagged): string[] {
  const counts = new Map<string, number>()
  for (const page of book.pages)
    for (const element of page.having(...languageProperties)) increment(counts, ownLanguage(element) ?? '')
  const used = [...counts].sort((one, other) => other[1] - one[1]).map(([other]) => other)
  return [...new Set([tag, ...used, ...(script ? [] : usual)])]
    .filter((other) => other !== '' && primaryTag(other) !== home && !whyInvalid(other))
    .slice(0, mostOffered)
}
