// The model knows no transliterations, and takes them for whichever language is nearest.
import {hasLexicon} from './languages.ts'
import {type Model, shortestListedWord} from './model.ts'
import {wordsOf} from './words.ts'

/** Spellings that Russian has in Latin letters, and other languages hardly ever. */
const russianSigns = [
  /zh|sht?ch|[sz]dr?[ae]v|vsk|tsk|[sc]hk[aiou]|stv[aoiu]/,
  /([cs]hik|[tdlv]nik|[oe]v(na|ich|itch|ka)|sk(y|iy|ii|oy|oi|aya)|[aeo][yi]k[ai]|[nt]ka|[^aeiou]aya|o[yi]e|yi)s?$/,
]
/** Spellings that a language does not have, so that only its lexicon can speak for such a word. */
const strangeSpellings: Readonly<Record<string, RegExp>> = {
  fr: /[kwáíóúý]|sh|zh|tch|[^aeiou]y[aeé]/,
  la: /[kwáéíóúý]|sh|zh|tch|y[aeiou]/,
  it: /[kwyáíóúý]|sh|zh|tch/,
  es: /[kw]|sh|zh|tch|ts/,
  pt: /[kwy]|sh|zh|tch/,
  de: /[áíóúý]|zh|kh|(?<!s)y[aou]/,
}
/** Letters that only the languages written in Latin ones have. An acute accent may mark the stress. */
const ownLetters = /[^a-z'áéíóúýë]/

/** Without their own letters, these are what Russian is taken for. */
const slavic = /^(cs|hr|pl|sk|sl)$/

export interface Doubt {
  /** The words are spelled as Russian is. */
  isRussian: boolean
  /** They are spelled as the suggested language is not. */
  isStrange: boolean
}

/** What speaks against the suggested language, if its lexicon lacks most of the words. */
export function doubtAbout(text: string, tag: string, model: Model): Doubt | undefined {
  const keys = [...wordsOf(text)].map(({key}) => key).filter((key) => key.length > shortestListedWord)
  const isRussianWord = (key: string): boolean =>
    !ownLetters.test(key) &&
    russianSigns.some((sign) => sign.test(key.normalize('NFD').replace(/\p{M}/gu, '')))
  // Lexicons of web text list the best-known Russian words too.
  const isStrangeWord = (key: string): boolean => strangeSpellings[tag]?.test(key) === true
  const unknown = keys.filter(
    (key) => !model.isListed(key, tag) || (isStrangeWord(key) && isRussianWord(key)),
  )
  if (unknown.length * 2 <= keys.length) return undefined
  const isOwnAlphabet = !hasLexicon(tag) && keys.some((key) => ownLetters.test(key))
  return {
    isRussian: !isOwnAlphabet && unknown.filter(isRussianWord).length * 4 >= unknown.length,
    isStrange:
      (slavic.test(tag) && !isOwnAlphabet) || unknown.filter(isStrangeWord).length * 3 >= unknown.length,
  }
}
