import {areAkin, hasLexicon, type Language, languages} from './languages.ts'
import {type Model, shortestListedWord, type WordEvidence} from './model.ts'
import {isLawsuit, isName, isShapedLikeName} from './names.ts'
import {type Word, wordsOf} from './words.ts'

/** The language that a text is expected to be in. */
export interface Home {
  /** What the markup says, as a primary subtag. */
  tag: string
  /** The model's language that text is compared with. */
  language: Language
  /** True if `language` is only the nearest that the model has. */
  isStandIn: boolean
}

/** `phrase` is set off by italics, which are already a hint; `prose` is a paragraph or quoted speech. */
export type Setting = 'phrase' | 'prose'

export interface Verdict {
  tag: string
  /** Sure enough to be written without asking. */
  isCertain: boolean
  /** Another language fits about as well. */
  isTossUp?: boolean
}

interface WeighedWord extends Word {
  evidence: WordEvidence
  isName: boolean
}

/** What a text must show before it is called foreign. */
interface Bar {
  /** The fewest different words. */
  words: number
  /** The least evidence against the home language, in nats. */
  margin: number
  /** The fewest words, and the least share of them, that the other language's lexicon lists. */
  listed: number
  listedShare: number
  /** The greatest share of words that are plainly in the home language. */
  nativeShare: number
}

const bars = {
  phrase: {words: 3, margin: 2, listed: 0, listedShare: 0, nativeShare: 0.4},
  title: {words: 3, margin: 2, listed: 1, listedShare: 0.3, nativeShare: 0},
  pair: {words: 2, margin: 6, listed: 1, listedShare: 1, nativeShare: 0},
  prose: {words: 4, margin: 10, listed: 2, listedShare: 0.5, nativeShare: 0.2},
  standIn: {words: 3, margin: 12, listed: 3, listedShare: 0.75, nativeShare: 0},
} satisfies Record<string, Bar>

const capitalisedWeight = 0.8
const nameWeight = 0.3
/** A word is plainly in one language rather than another when it is this many nats likelier there. */
const plainMargin = 3
/** Added to the margin when the home language has no lexicon to speak for it. */
const noLexiconMargin = 4
/** Dialect and nonsense fit some language better than the home one, but fit none at this mean cost a word. */
const looseFit = 2
/** More words than this add time and no certainty. */
const wordLimit = 120
const certainLead = 4
const certainNativeShare = 0.1
const openingWords = 16
const shortWord = 4
/** One word, hyphenated or not, is too little to go on. */
const severalWords = /\S\s+\S/

/** A command's flag, a placeholder or a format such as `hh:mm`. */
const syntax = /(?:^|\s)--[a-z]+[-=]|<\w+>|[a-z]:[a-z]/i

/** Within its first dozen words, two that no other language has. */
const plainlyEnglish = /^(?:.{0,40}?\b(?:the|and|that|with|you|which|this|his|have|[Tt]hey|The|And)\b){2}/s

/** Each word counts once, or a bird's cry would add up to a language. */
function weighWords(text: string, model: Model): WeighedWord[] {
  const weighed = new Map<string, WeighedWord>()
  for (const word of wordsOf(text)) {
    const {key, isCapitalised} = word
    const evidence = model.weigh(key)
    weighed.set(key, {key, isCapitalised, evidence, isName: isName(word, evidence)})
    if (weighed.size === wordLimit) break
  }
  return [...weighed.values()]
}

function costOf(words: readonly WeighedWord[], language: Language): number {
  const index = languages.indexOf(language)
  let cost = 0
  for (const {evidence, isName, isCapitalised} of words) {
    cost += (evidence.costs[index] ?? 0) * (isName ? nameWeight : isCapitalised ? capitalisedWeight : 1)
  }
  return cost
}

function cheapest(words: readonly WeighedWord[], script: string): Language | undefined {
  let best: Language | undefined
  let lowest = Number.POSITIVE_INFINITY
  for (const language of languages) {
    if (language.script !== script) continue
    const cost = costOf(words, language) + language.handicap
    if (cost < lowest) [best, lowest] = [language, cost]
  }
  return best
}

/** Counts among words long enough to tell, names aside. */
function isListed(words: readonly WeighedWord[], language: Language, bar: Bar): boolean {
  const telling = words.filter(({key, isName}) => key.length >= shortestListedWord && !isName)
  const listed = telling.filter(({evidence}) => evidence.lexicons.includes(language.tag)).length
  return listed >= bar.listed && listed >= telling.length * bar.listedShare
}

/** Stands in for `isListed` where there is no lexicon, but not under the bars that rest on one. */
function fitsClosely(words: readonly WeighedWord[], language: Language, bar: Bar): boolean {
  if (bar === bars.pair || bar === bars.standIn) return false
  const long = words.filter(({key, isName}) => key.length >= shortestListedWord && !isName)
  return long.length >= 2 && costOf(words, language) <= looseFit * words.length
}

function nativeShare(words: readonly WeighedWord[], home: Language, other: Language): number {
  const isNative = (word: WeighedWord): boolean =>
    costOf([word], other) - costOf([word], home) > plainMargin &&
    !(word.key.length > shortestListedWord && word.evidence.lexicons.includes(other.tag)) &&
    (!hasLexicon(home.tag) || word.evidence.lexicons.includes(home.tag))
  return words.filter(isNative).length / words.length
}

/**
 * Dismisses nearly all of a book's paragraphs within a few words, which is what makes the rule fast.
 * Only short words are weighed: they tell most, and are nearly always in the cache.
 */
function mayBeForeignProse(text: string, home: Language, model: Model): boolean {
  if (home.tag === 'en' && plainlyEnglish.test(text)) return false
  const index = languages.indexOf(home)
  let seen = 0
  let short = 0
  let native = 0
  for (const {key} of wordsOf(text)) {
    if (++seen === openingWords) break
    if (key.length > shortWord) continue
    short++
    if (model.weigh(key).best === index) native++
    if (native >= 2 && native * 2 > short) return false
  }
  return seen >= bars.prose.words && native < openingWords / 4
}

function isTitleCase(words: readonly Word[]): boolean {
  return (
    words.at(-1)?.isCapitalised === true && words.every((word) => word.isCapitalised || word.key.length <= 3)
  )
}

/** `Monte Carlo simulation`, `Anna Blanco’s Memorandum`: the names are foreign, and the grammar is not. */
function isEnglishAroundNames(words: readonly WeighedWord[], home: Home): boolean {
  if (home.tag !== 'en') return false
  const plain = words.filter(({isCapitalised}) => !isCapitalised)
  const isEveryday = ({key, evidence}: WeighedWord): boolean =>
    key.length > shortWord && evidence.lexicons.includes('en-common')
  return plain.length === 0 ? words.some(({key}) => key.endsWith("'s")) : plain.every(isEveryday)
}

function chooseBar(words: readonly WeighedWord[], home: Home, setting: Setting): Bar {
  if (home.isStandIn) return bars.standIn
  if (setting === 'prose') return bars.prose
  if (words.length <= 2) return bars.pair
  return isTitleCase(words) ? bars.title : bars.phrase
}

/** The tag of the language that `text` is in, if that is clearly not the home language. */
export function detectForeign(text: string, home: Home, setting: Setting, model: Model): string | undefined {
  return judgeForeign(text, home, setting, model)?.tag
}

/** How far the language is ahead of the next best, in nats. */
function leadOf(words: readonly WeighedWord[], best: Language): number {
  const rivals = languages.filter((language) => language !== best && language.script === best.script)
  const costs = rivals.map((language) => costOf(words, language) + language.handicap)
  return Math.min(...costs) - costOf(words, best) - best.handicap
}

/** The same, and whether neither the home language nor a third comes near. */
export function judgeForeign(text: string, home: Home, setting: Setting, model: Model): Verdict | undefined {
  if (!severalWords.test(text)) return undefined
  if (setting === 'prose' && !mayBeForeignProse(text, home.language, model)) return undefined
  const words = weighWords(text, model)
  if (isShapedLikeName(words) || isLawsuit(text)) return undefined
  if (syntax.test(text) || (setting === 'phrase' && isEnglishAroundNames(words, home))) return undefined
  // `Tra la la` and its like.
  if (setting === 'prose' && words.every(({key}) => key.length <= shortestListedWord)) return undefined
  const bar = chooseBar(words, home, setting)
  const counted = bar === bars.title || bar === bars.phrase ? words : words.filter(({isName}) => !isName)
  if (counted.length < bar.words) return undefined

  const other = cheapest(words, home.language.script)
  if (!other || areAkin(other.tag, home.tag) || areAkin(other.tag, home.language.tag)) return undefined
  const margin = costOf(words, home.language) - costOf(words, other) - other.handicap
  if (margin < bar.margin + (hasLexicon(home.language.tag) ? 0 : noLexiconMargin)) return undefined
  if (nativeShare(words, home.language, other) > bar.nativeShare) return undefined

  const isConfirmed = hasLexicon(other.tag) ? isListed(words, other, bar) : fitsClosely(words, other, bar)
  if (!isConfirmed) return undefined
  const isPure = nativeShare(words, home.language, other) <= certainNativeShare
  // Words in capitals may be names, which an editor has to judge.
  const isCertain =
    bar !== bars.pair &&
    bar !== bars.title &&
    isPure &&
    hasLexicon(other.tag) &&
    leadOf(words, other) >= certainLead
  return {tag: other.tag, isCertain}
}

/** The best fit among the model's languages in a script, however poor; nothing if it has none in that script. */
export function likeliestLanguage(text: string, script: string, model: Model): Language | undefined {
  return cheapest(weighWords(text, model), script)
}

/**
 * @param tag The declared language's primary subtag, or an empty string.
 * @param sample Running text, read only if the model does not know `tag`.
 */
export function findHome(tag: string, script: string, sample: () => string, model: Model): Home | undefined {
  const declared = languages.find((language) => language.tag === tag && language.script === script)
  if (declared) return {tag, language: declared, isStandIn: false}
  const words = weighWords(sample(), model)
  const language = words.length >= 3 ? cheapest(words, script) : undefined
  return language && {tag, language, isStandIn: tag !== '' || !isListed(words, language, bars.standIn)}
}
