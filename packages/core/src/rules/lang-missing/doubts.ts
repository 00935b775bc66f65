import type {Model} from '../../language/model.ts'
import {doubtAbout} from '../../language/transliteration.ts'
import type {Counts} from './evidence.ts'
import {type Untagged, wordsIn} from './untagged.ts'

const transliteratedRussian = 'ru-Latn'
/** With this many phrases in Russian, a book's other words of no known language are likely to be Russian too. */
const fewestRussian = 3
/** Of the phrases that their language's lexicon lacks. */
const transliteratedShare = 0.3

/** Words that their language's lexicon lacks may be transliterated. Then they get another tag or none, and are never written as a guess. */
export function withDoubts(found: readonly Untagged[], quoted: Counts, model: Model): Untagged[] {
  const doubts = found.map((untagged) => {
    const {script, isTaggedElsewhere, tag} = untagged
    const text = wordsIn(untagged)
    return script || isTaggedElsewhere || !/[a-z]/.test(text) ? undefined : doubtAbout(text, tag, model)
  })
  const russian = new Set(found.filter((_, index) => doubts[index]?.isRussian).map(wordsIn))
  const quotesRussian = russian.size + (quoted.get('ru') ?? 0) >= fewestRussian
  const odd = new Set(
    found.filter((_, index) => doubts[index]?.isRussian || doubts[index]?.isStrange).map(wordsIn),
  )
  const unlisted = new Set(found.filter((_, index) => doubts[index]).map(wordsIn))
  const isTransliterating = odd.size > 0 && odd.size >= unlisted.size * transliteratedShare
  return found.map((untagged, index) => {
    const doubt = doubts[index]
    if (!doubt) return untagged
    if (doubt.isRussian || (doubt.isStrange && quotesRussian))
      return {...untagged, tag: transliteratedRussian, isCertain: false, isTossUp: false}
    // Where other words show that the book transliterates, spelling alone names no language.
    const isTossUp = doubt.isStrange || isTransliterating || untagged.isTossUp === true
    return isTossUp ? {...untagged, isCertain: false, isTossUp} : untagged
  })
}
