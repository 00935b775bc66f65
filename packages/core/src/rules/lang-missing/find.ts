// Weighs what each page shows against the rest of the book.
import type {Element} from 'hast'
import {increment, memoize, pushTo, remember} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {absorbedByEnglish} from '../../language/absorbed.ts'
import type {Verdict} from '../../language/detect.ts'
import {hasLexicon, type Language} from '../../language/languages.ts'
import {stockLatin} from '../../language/latin-phrases.ts'
import {bookMismatch} from '../../language/main-language.ts'
import type {Model} from '../../language/model.ts'
import {isShapedLikeSpecies} from '../../language/names.ts'
import type {Word} from '../../language/words.ts'
import {withDoubts} from './doubts.ts'
import {type Counts, Evidence, keyOfPassage} from './evidence.ts'
import {markupOf} from './italics.ts'
import {merge} from './merge.ts'
import type {Passage} from './passages.ts'
import {createNameTest} from './proper-names.ts'
import {attribution, type ReadScope, readPage} from './read-page.ts'
import {findTaggedElsewhere, readUpright, refineScript} from './same-words.ts'
import {type Clues, judgeShortPhrase, shortPhraseWords} from './short-phrases.ts'
import type {Untagged} from './untagged.ts'

interface Short {
  passage: Passage
  words: Word[]
  markup: string
}

/** `<i>im</i>possible`, or a word that a converter has cut into several elements. */
function isPartOfWord({parent, offset, text}: Passage): boolean {
  const touches = (at: number, edge: string | undefined): boolean =>
    /\p{L}/u.test(parent?.text.charAt(at) ?? '') && /\p{L}/u.test(edge ?? '')
  return touches(offset - 1, text[0]) || touches(offset + 1, text.at(-1))
}

/** The italics that have no tag, and are whole words in the page's own script. */
const openItalics = memoize(({passages, found, element}: ReadScope): Passage[] => {
  const covered = new Set(found.filter(({script}) => script).map(({passage}) => passage))
  const italics = passages.filter(({isItalic}) => isItalic)
  const runsInto = (one: Passage | undefined, other: Passage | undefined): boolean =>
    one !== undefined &&
    one.parent === other?.parent &&
    one.offset + 1 === other?.offset &&
    /^\p{L}{2}$/u.test(`${one.text.at(-1)}${other.text[0]}`)
  return italics.filter(
    (passage, index) =>
      !covered.has(passage) &&
      passage.element !== element &&
      !isPartOfWord(passage) &&
      !runsInto(italics[index - 1], passage) &&
      !runsInto(passage, italics[index + 1]),
  )
})

/** By markup, the share of its different phrases that are foreign. A share that rests on few phrases stays near a half. */
function markupShares(
  scopes: readonly ReadScope[],
  foreign: ReadonlySet<Passage>,
): (markup: string) => number {
  const [all, abroad]: [Counts, Counts] = [new Map(), new Map()]
  const seen = new Set<string>()
  for (const {passages, isQuoted} of scopes) {
    for (const passage of passages) {
      if (!passage.isItalic || passage.text.trim().length < 3) continue
      const markup = markupOf(passage.element as Element)
      if (seen.has(markup + passage.text)) continue
      seen.add(markup + passage.text)
      increment(all, markup)
      if (isQuoted || foreign.has(passage)) increment(abroad, markup)
    }
  }
  return (markup) => ((abroad.get(markup) ?? 0) + 2) / ((all.get(markup) ?? 0) + 4)
}

/** Twice over: the phrases that are plain at first sight show which languages and markup to expect of the others. */
function judgeShort(
  shorts: readonly Short[],
  scopes: readonly ReadScope[],
  known: readonly Untagged[],
  clues: Clues,
): Untagged[] {
  function judgeAll(shareOf: (markup: string) => number, using: Clues): Untagged[] {
    const verdicts = new Map<string, Verdict | undefined>()
    return shorts.flatMap(({passage, words, markup}) => {
      const {text} = passage
      const verdict = remember(verdicts, markup + text, () =>
        judgeShortPhrase(text, words, shareOf(markup), using),
      )
      return verdict ? {passage, start: 0, end: text.length, ...verdict} : []
    })
  }
  const first = judgeAll(() => 0.5, clues)
  const quoted = new Map(clues.quoted)
  const sure = first.filter(({isCertain}) => isCertain)
  for (const tag of new Map(sure.map(({passage, tag}) => [keyOfPassage(passage), tag])).values())
    increment(quoted, tag)
  const foreign = new Set([...known, ...first].map(({passage}) => passage))
  return judgeAll(markupShares(scopes, foreign), {...clues, quoted})
}

const shortsByPassage = new WeakMap<Passage, Short | undefined>()

function shortsAmong(italics: readonly Passage[]): Short[] {
  const known = new Map<string, Word[] | undefined>()
  const toShort = (passage: Passage): Short | undefined => {
    const words = remember(known, passage.text, (text) =>
      attribution.test(text) ? undefined : shortPhraseWords(text),
    )
    return words && {passage, words, markup: markupOf(passage.element as Element)}
  }
  return italics.flatMap((passage) => remember(shortsByPassage, passage, toShort) ?? [])
}

const placeholder = /^\P{L}*lorem ipsum\b/iu

/** Species and placeholders are written alike in every language, and some foreign phrases have become English. */
function needsTag(
  {passage, tag, script, isTaggedElsewhere}: Untagged,
  home: Language | undefined,
  model: Model,
): boolean {
  const {text, parent, offset, isItalic} = passage
  if (placeholder.test(text)) return false
  if (!isItalic || script || isTaggedElsewhere) return true
  if (home?.tag === 'en' && absorbedByEnglish.has(keyOfPassage(passage))) return false
  const genus = /\p{L}+/u.exec(text)?.[0].toLowerCase() ?? ''
  const mayBeLatin =
    tag === 'la' || genus.length === 1 || (/^(it|es)$/.test(tag) && !model.isListed(genus, tag))
  return !mayBeLatin || !isShapedLikeSpecies(text, parent?.text.slice(Math.max(0, offset - 20), offset) ?? '')
}

function asStockLatin(untagged: Untagged): Untagged {
  const {passage, start, end, isTaggedElsewhere} = untagged
  const isWhole = end - start >= passage.text.trim().length
  return isWhole && !isTaggedElsewhere && stockLatin.has(keyOfPassage(passage))
    ? {...untagged, tag: 'la', isTossUp: false}
    : untagged
}

/** @param scopes Of the pages that share a main language. */
function findInLanguage(scopes: readonly ReadScope[], model: Model): Untagged[] {
  const evidence = new Evidence(scopes)
  const own = scopes.filter(({isQuoted}) => !isQuoted)
  const home = own.find((scope) => scope.home && !scope.home.isStandIn)?.home?.language
  const italics = own.flatMap((scope) => openItalics(scope))
  const shorts = home && hasLexicon(home.tag) ? shortsAmong(italics) : []
  const upright = readUpright(
    own,
    evidence,
    shorts.flatMap(({words}) => words),
    home,
    model,
  )

  // The book's own tags count most, then its evidence on short phrases, then the page alone.
  const repeated = findTaggedElsewhere(italics, evidence, upright, home, model)
  const settled = new Set(repeated.map(({passage}) => passage).filter(({isItalic}) => isItalic))
  const open = shorts.filter(({passage}) => !settled.has(passage))
  for (const {passage} of open) settled.add(passage)
  const detected = scopes.flatMap(({found}) => found.filter(({passage}) => !settled.has(passage)))
  const known = [...detected.map((found) => refineScript(found, evidence)), ...repeated]
  const clues = {model, quoted: evidence.languages, vocabulary: evidence.vocabulary, upright: upright.counts}
  const judged = home ? judgeShort(open, scopes, known, {...clues, home}) : []
  const isName = createNameTest(italics, model)
  const needed = [...known, ...judged]
    .map(asStockLatin)
    .filter((untagged) => needsTag(untagged, home, model) && !isName(untagged))
  return withDoubts(needed, evidence.languages, model)
}

/** All that seems to lack a tag, by page. Pages that are only context are evidence too. */
export function findUntagged(book: Book, model: Model): Map<Page, {language: string; found: Untagged[]}> {
  const mismatch = bookMismatch(book, model)
  const readings = book.pages.map((page) => ({page, ...readPage(book, page, mismatch, model)}))
  const byLanguage = new Map<string, ReadScope[]>()
  for (const {language, scopes} of readings) for (const scope of scopes) pushTo(byLanguage, language, scope)
  const byPassage = new Map<Passage, Untagged[]>()
  for (const scopes of byLanguage.values())
    for (const untagged of findInLanguage(scopes, model)) pushTo(byPassage, untagged.passage, untagged)

  const inScope = (scope: ReadScope): Untagged[] => {
    const passages = scope.passages.filter((passage) => byPassage.has(passage))
    return passages.length > 0
      ? merge(
          passages.flatMap((passage) => byPassage.get(passage) ?? []),
          scope,
        )
      : []
  }
  return new Map(
    readings.map(({page, language, scopes}) => [page, {language, found: scopes.flatMap(inScope)}]),
  )
}
