// Whether a page's running text is in the language that it is said to be in.
import type {Element, Nodes} from 'hast'
import {increment, memoize, remember} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import {ownLanguage} from '../markup/attributes.ts'
import {closest} from '../markup/family.ts'
import {likeliestLanguage} from './detect.ts'
import {areAkin, hasLexicon, languages, namesNoLanguage, primaryTag} from './languages.ts'
import type {Model} from './model.ts'
import {isProse, transparentTags} from './prose.ts'
import {scripts, scriptsOfLanguage, scriptsOfText} from './scripts.ts'
import {wordsOf} from './words.ts'

/** The text is in another language than declared. `tag` is absent if it is none that the model can name. */
export interface Mismatch {
  tag: string | undefined
}

const sampleStretches = 16
const stretchLength = 100
const [glanceParagraphs, glanceWords] = [6, 12]
const fewestWords = 30
const fewestStopWords = 7
const fewestLetters = 100
/** Of a text's words, the share that its language's lexicon lists is above the first and never below the second. */
const [usualListed, leastListed] = [0.6, 0.3]
/** The same for its stop words, in the languages that have fewest. */
const leastStopWords = 0.2
/** A book is in another language if this much of its text is. */
const bookShare = 0.8

/** The element that declares the page's language, if one does. */
export const declaringElement = memoize((page: Page): Element | undefined =>
  [page.body, page.all('html')[0]].find((element) => element && ownLanguage(element)),
)

export function declaredLanguage(page: Page): string | undefined {
  const element = declaringElement(page)
  return element && ownLanguage(element)
}

/** Quotations and what has a tag of its own say nothing about the page's language. */
function isSetApart(element: Element): boolean {
  if (element.tagName === 'html' || element.tagName === 'body') return false
  return element.tagName === 'blockquote' || ownLanguage(element) !== undefined || !isProse(element)
}

function runningText(node: Nodes): string {
  if (node.type === 'text') return node.value
  if (!('children' in node) || (node.type === 'element' && isSetApart(node))) return ' '
  const text = node.children.map(runningText).join('')
  return node.type === 'element' && transparentTags.has(node.tagName) ? text : ` ${text} `
}

function spread<Item>(items: readonly Item[], most = sampleStretches): Item[] {
  const step = Math.ceil(items.length / most)
  return items.filter((_, index) => index % step === 0)
}

/** Stretches from all over the page. Most pages have paragraphs enough, and then only a few are read. */
const sampleOf = memoize((page: Page): string => {
  const paragraphs = spread(page.all('p')).filter((paragraph) => !closest(paragraph, isSetApart))
  const isEnough = paragraphs.length > sampleStretches / 2
  const text = (isEnough ? paragraphs.map(runningText).join(' ') : runningText(page.tree)).replace(
    /\s{2,}|\n/g,
    ' ',
  )
  const stretches = text.match(new RegExp(`.{1,${stretchLength}}\\S{0,30}`, 'gs')) ?? []
  return spread(stretches).join(' ')
})

function shareOf(words: readonly string[], test: (word: string) => boolean): number {
  return words.filter(test).length / words.length
}

function judgeWords(sample: string, script: string, declared: string, model: Model): Mismatch | undefined {
  // Names and the capitals of headings are in no lexicon.
  const words = [...wordsOf(sample)].filter(({isCapitalised}) => !isCapitalised).map(({key}) => key)
  if (new Set(words).size < fewestWords) return undefined
  const long = words.filter((word) => word.length > 3)
  const listed = (tag: string): number => shareOf(long, (word) => model.isListed(word, tag))
  if (hasLexicon(declared) && listed(declared) > usualListed) return undefined

  const counts = new Map<string, number>()
  for (const word of words) for (const tag of model.languagesOfStopWord(word)) increment(counts, tag)
  const stopShare = (tag: string): number => (counts.get(tag) ?? 0) / words.length
  const [commonest = ''] = [...counts.keys()].sort((one, other) => stopShare(other) - stopShare(one))
  // Spelling tells the model's own languages apart better than their stop words do.
  const isModelled = languages.some(({tag}) => tag === commonest)
  const spelled = likeliestLanguage(sample, script, model)?.tag ?? ''
  const best = isModelled ? spelled : commonest
  // A few words of one or two letters are on many lists by chance.
  const telling = new Set(
    words.filter((word) => word.length > 2 && model.languagesOfStopWord(word).includes(best)),
  )
  const isNamed =
    telling.size >= fewestStopWords &&
    stopShare(best) >= leastStopWords &&
    (!hasLexicon(best) || listed(best) > usualListed - 0.1)

  if (declared === '') return isNamed ? {tag: best} : undefined
  if (areAkin(best, declared) || spelled === declared) return undefined
  if (!model.hasStopWords(declared)) return hasLexicon(best) && listed(best) > 0.8 ? {tag: best} : undefined
  if (isNamed && stopShare(declared) < stopShare(best) / 2) return {tag: best}
  // Short words of the declared language turn up in many others by chance, but long ones do not.
  const least = stopShare(declared) < leastStopWords / 2 ? leastListed : leastListed / 2
  const isAlien = hasLexicon(declared) && long.length >= fewestWords / 2 && listed(declared) < least
  return isAlien ? {tag: undefined} : undefined
}

function judge(sample: string, declared: string, model: Model): Mismatch | undefined {
  const expected = declared ? scriptsOfLanguage(declared) : []
  const seen = /[\u0370-\u1cff\u1f00-\u1fff\u2c00-\ud7ff]/.test(sample) ? scriptsOfText(sample) : ['Latn']
  const script = scripts.find(
    ({code}) => code === (seen.find((other) => /Hira|Kana|Hang/.test(other)) ?? seen[0]),
  )
  if (!script) return undefined
  if (script.code === 'Latn' || expected.includes(script.code)) {
    const isSpaced = languages.some((language) => language.script === script.code)
    if (script.code === 'Latn' && expected.length > 0 && !expected.includes('Latn')) {
      // A transliteration is in no lexicon, and has its language already.
      const found = judgeWords(sample, script.code, '', model)
      return found?.tag && hasLexicon(found.tag) && !hasLetters(sample, expected) ? found : undefined
    }
    return isSpaced ? judgeWords(sample, script.code, declared && primaryTag(declared), model) : undefined
  }
  if (declared && (expected.length === 0 || hasLetters(sample, expected))) return undefined
  if ((sample.match(/\p{L}/gu)?.length ?? 0) < fewestLetters) return undefined
  const isModernGreek = script.code === 'Grek' && !/[\u1f00-\u1fff]/.test(sample)
  return {
    tag: isModernGreek ? 'el' : (likeliestLanguage(sample, script.code, model)?.tag ?? script.likelyLanguage),
  }
}

/** Whether a fifth of the letters are in these scripts. */
function hasLetters(sample: string, codes: readonly string[]): boolean {
  const own = new RegExp(`[${codes.map((code) => `\\p{sc=${code}}`).join('')}]`, 'gu')
  return (sample.match(own)?.length ?? 0) * 5 > (sample.match(/\p{L}/gu)?.length ?? 0)
}

/** Settles nearly every page from the openings of a few paragraphs. */
function isPlainlyIn(page: Page, tag: string, model: Model): boolean {
  if (!hasLexicon(tag)) return false
  const openings = spread(page.all('p'), glanceParagraphs).map(({children}) => {
    const text = children.find((child) => child.type === 'text' && child.value.length > stretchLength / 3)
    return text?.type === 'text' ? text.value.slice(0, stretchLength) : ''
  })
  const words = openings.join(' ').match(/(?<= )[a-z]{4,}(?= )/g) ?? []
  return words.length >= glanceWords && shareOf(words, (word) => model.isListed(word, tag)) > 0.75
}

const agrees = 'agrees'
const verdictsOf = memoize((_: Page) => new Map<string, Mismatch | typeof agrees | undefined>())

/** Nothing if the page has too little running text to tell, as contents and covers do. */
function verdictOn(page: Page, declared: string, model: Model): Mismatch | typeof agrees | undefined {
  if (declared && namesNoLanguage(declared)) return undefined
  return remember(verdictsOf(page), declared, () => {
    if (isPlainlyIn(page, primaryTag(declared), model)) return agrees
    const sample = sampleOf(page)
    return (
      judge(sample, declared, model) ??
      (sample.length > (sampleStretches * stretchLength) / 2 ? agrees : undefined)
    )
  })
}

/** @param declared If empty, any language that can be named is a mismatch. */
export function pageMismatch(page: Page, declared: string, model: Model): Mismatch | undefined {
  const verdict = verdictOn(page, declared, model)
  return verdict === agrees ? undefined : verdict
}

/** Whether the book as a whole is in another language than its package says. */
export function bookMismatch({package: declared, pages}: Book, model: Model): Mismatch | undefined {
  const language = declared?.language
  if (!language) return undefined
  const sizes = new Map<string | undefined, number>()
  let [total, other] = [0, 0]
  for (const page of pages) {
    const mismatch = verdictOn(page, language, model)
    if (!mismatch) continue
    const size = page.text?.length ?? 1
    total += size
    if (mismatch === agrees) continue
    other += size
    sizes.set(mismatch.tag, (sizes.get(mismatch.tag) ?? 0) + size)
  }
  const [largest] = [...sizes].sort((one, another) => another[1] - one[1])
  return largest && other > total * bookShare ? {tag: largest[0]} : undefined
}
