// One or two italic words tell too little by their spelling, so the book has to speak for or against them.
import {memoize} from '../../base/collections.ts'
import type {Verdict} from '../../language/detect.ts'
import {areAkin, hasLexicon, type Language, languages} from '../../language/languages.ts'
import type {Model, WordEvidence} from '../../language/model.ts'
import {isHonorific, isLawsuit, isShapedLikeName} from '../../language/names.ts'
import {type Word, wordsOf} from '../../language/words.ts'
import {type Counts, totalOf} from './evidence.ts'

export interface Clues {
  home: Language
  model: Model
  /** How many different phrases the book quotes in each language. */
  quoted: Counts
  vocabulary: ReadonlyMap<string, Counts>
  /** How often each word stands upright in the book's own language. */
  upright: Counts
}

/** Points for being foreign, roughly in nats. A phrase needs more than none. */
const points = {
  start: -3.5,
  /** What the home language's lexicons say of a word. */
  common: -3,
  listed: -1.5,
  rare: 0.5,
  unlisted: 2,
  listedAbroad: 2,
  /** For each nat by which the spelling fits the other language better. */
  spelling: 0.35,
  accented: 1.5,
  quotedElsewhere: 1.5,
  /** For each doubling of a word's upright uses. */
  upright: -1.2,
  capitalised: -1.5,
  name: -3,
  /** Only spelling speaks for the language. It counts the less, the more the book keeps to that language. */
  unsupported: -3,
  /** For a language that the book quotes often, down to as much against one that it never quotes. */
  language: 1,
  /** For each nat of the odds that a phrase in the same markup is foreign. */
  markup: 1,
}
const certainPoints = 2
const certainLead = 2
const tossUpLead = 1
const mostWords = 4

/** Digits, operators, a capital inside a word, and what else marks a formula or an identifier. */
const notation = /[\d_=+<>/\\@#{}[\]|]|\p{Ll}\p{Lu}|\p{L}\(|\p{L}\.\p{L}|(\p{L})[-‑]?\1[-‑]?\1/u
/** A word that is broken off, or a prefix or suffix. */
const fragment = /^\s*[-‐]|[-‐]\s*$/
const vowel = /[aeiouy]|[^\0-\x7f]/
const latinEnding = /(?:u[ms]|ae|æ|[ie]s|[ae]m|ur|[ai]a|io)$/
/** English grammar on a borrowed stem. */
const englishEnding = /[a-z]{3}(?:ed|ing|'s)$/
const exclamation = /[!?]\P{L}*$/u

/** The words of a phrase that is short enough to be judged here, and is made of words. */
export function shortPhraseWords(text: string): Word[] | undefined {
  if (text.length > 60 || notation.test(text) || fragment.test(text)) return undefined
  // A cry that is repeated counts once.
  if (new Set(text.toLowerCase().match(/\p{L}\S*\p{L}|\p{L}/gu)).size > 2) return undefined
  const words = [...new Map([...wordsOf(text.trim())].map((word) => [word.key, word])).values()]
  const isSpoken =
    words.some(({key}) => key.length > 2 && vowel.test(key)) ||
    (words.length > 1 && words.every(({key}) => key.length === 2))
  return isSpoken && words.length <= mostWords && !isLawsuit(text) ? words : undefined
}

function standing({lexicons}: WordEvidence, {tag}: Language): 'common' | 'listed' | 'rare' | 'unlisted' {
  if (tag !== 'en') return lexicons.includes(tag) ? 'common' : 'unlisted'
  if (lexicons.includes('en')) return lexicons.includes('en-common') ? 'common' : 'listed'
  return lexicons.includes('en-rare') ? 'rare' : 'unlisted'
}

function shareOf(tag: string, quoted: Counts): number {
  return (quoted.get(tag) ?? 0) / (totalOf(quoted) + 1)
}

/** The languages that a phrase could be in, each with a cost that is lower the more the book quotes it. */
const candidatesOf = memoize(({home, quoted}: Clues) =>
  languages.flatMap((language, index) => {
    const {tag, script, handicap} = language
    const prior = 1.5 * handicap - Math.log1p(Math.min(quoted.get(tag) ?? 0, 20)) - 2 * shareOf(tag, quoted)
    return script === home.script && !areAkin(tag, home.tag) ? {language, index, prior} : []
  }),
)

/** The languages by how well they fit, given which the book quotes and in which it has these words. */
function rank(words: readonly Word[], clues: Clues): {language: Language; cost: number}[] {
  const weighed = words.map(({key}) => ({key, uses: clues.vocabulary.get(key), ...clues.model.weigh(key)}))
  const ranked = candidatesOf(clues).map(({language, index, prior}) => {
    const {tag} = language
    let cost = prior
    for (const {key, uses, costs, lexicons} of weighed) {
      cost += (costs[index] ?? 0) - (uses?.has(tag) ? (3 * (uses.get(tag) ?? 0)) / totalOf(uses) : 0)
      // The model learnt Latin spelling from a word list, and finds too many strange or French words Latin.
      const isDoubtful = !lexicons.includes('la') || (key.length > 4 && lexicons.includes('fr'))
      if (tag === 'la' && isDoubtful && !latinEnding.test(key)) cost += 2
    }
    return {language, cost}
  })
  return ranked.sort((one, other) => one.cost - other.cost)
}

function wordPoints({key}: Word, other: Language, {home, model, vocabulary, upright}: Clues): number {
  const evidence = model.weigh(key)
  const costIn = (language: Language): number => evidence.costs[languages.indexOf(language)] ?? 0
  const spelling = points.spelling * (costIn(home) - costIn(other))
  const abroad = evidence.lexicons.includes(other.tag)
  // Every language has a use for nearly every pair of letters.
  if (key.length < 3) return spelling + (abroad ? 1 : -1)
  return (
    spelling +
    points[standing(evidence, home)] +
    (abroad ? points.listedAbroad : 0) +
    (home.tag === 'en' && /[^\0-\x7f]/.test(key.replaceAll('æ', '')) ? points.accented : 0) +
    (vocabulary.get(key)?.has(other.tag) ? points.quotedElsewhere : 0) +
    points.upright * Math.min(3, Math.log2(1 + (upright.get(key) ?? 0)))
  )
}

/** @param markupShare Of the different phrases in the same markup, how many are foreign, from 0 to 1. */
export function judgeShortPhrase(
  text: string,
  words: readonly Word[],
  markupShare: number,
  clues: Clues,
): Verdict | undefined {
  const {home, model, quoted, vocabulary} = clues
  const standings = words.map(({key}) => standing(model.weigh(key), home))
  // What the lexicon lists has been absorbed, however it is spelled.
  if (standings.every((kind) => kind === 'common') || (words.length === 1 && standings[0] === 'listed'))
    return undefined
  if (home.tag === 'en' && words.some(({key}) => englishEnding.test(key) && !model.isListed(key, 'de')))
    return undefined
  const [best, next] = rank(words, clues)
  if (!best) return undefined
  const {tag} = best.language

  const isCapitalised = words.at(-1)?.isCapitalised && !exclamation.test(text)
  const isName = isShapedLikeName(words) || (words[0]?.isCapitalised && isHonorific(words[0].key))
  const isSupported = words.some(
    ({key}) => key.length > 2 && (model.isListed(key, tag) || vocabulary.get(key)?.has(tag)),
  )
  const total =
    points.start +
    words.reduce((sum, word) => sum + wordPoints(word, best.language, clues), 0) +
    (isName ? points.name : isCapitalised ? points.capitalised : 0) +
    (isSupported ? 0 : points.unsupported * (1 - shareOf(tag, quoted))) +
    points.language * Math.min(1, Math.log1p(quoted.get(tag) ?? 0) / 1.5 - 1) +
    points.markup * Math.max(-3, Math.log(markupShare / (1 - markupShare)))
  if (total <= 0) return undefined
  const lead = next ? next.cost - best.cost : certainLead
  return {
    tag,
    isTossUp: !isSupported && lead < tossUpLead,
    isCertain: !isCapitalised && total >= certainPoints && lead >= certainLead && hasLexicon(tag),
  }
}
