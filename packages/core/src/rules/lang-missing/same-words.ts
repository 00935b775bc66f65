// How the book treats the same words in other places.
import {increment, pushTo} from '../../base/collections.ts'
import {type Language, namesNoLanguage, primaryTag} from '../../language/languages.ts'
import type {Model} from '../../language/model.ts'
import {PhraseFinder, type PhraseMatch, withoutOverlaps} from '../../language/phrase-finder.ts'
import {type Word, wordsOf} from '../../language/words.ts'
import {type Counts, commonestOf, type Evidence, keyOfPassage, totalOf} from './evidence.ts'
import type {Passage} from './passages.ts'
import {spotAt} from './places.ts'
import type {ReadScope} from './read-page.ts'
import type {Untagged} from './untagged.ts'

export interface Upright {
  /** How often the book's own running text has each word or phrase that was asked about. */
  counts: Counts
  /** Where it has phrases that are tagged elsewhere. */
  matches: Map<Passage, PhraseMatch[]>
}

/** Whether the phrase has a word that could not be the home language's own. */
function isDistinctive(key: string, home: Language | undefined, model: Model): boolean {
  return [...wordsOf(key)].some(
    (word) => word.key.length > 2 && !(home && model.isListed(word.key, home.tag)),
  )
}

interface PassageMatch {
  passage: Passage
  match: PhraseMatch
}

/** Few edits change which words are asked about, and then only the edited page has to be searched again. */
const answers = new WeakMap<ReadScope, {question: string; matches: PassageMatch[]}>()

function uprightMatches({passages, found}: ReadScope, finder: PhraseFinder): PassageMatch[] {
  const foreign = new Map<Passage, Untagged[]>()
  for (const untagged of found) pushTo(foreign, untagged.passage, untagged)
  const matches: PassageMatch[] = []
  for (const passage of passages) {
    if (passage.isItalic) continue
    for (const match of finder.find(passage.text)) {
      const isForeign = foreign.get(passage)?.some(({start, end}) => match.start < end && match.end > start)
      if (!isForeign) matches.push({passage, match})
    }
  }
  return matches
}

export function readUpright(
  scopes: readonly ReadScope[],
  {tags}: Evidence,
  words: readonly Word[],
  home: Language | undefined,
  model: Model,
): Upright {
  const upright: Upright = {counts: new Map(), matches: new Map()}
  const phrases = new Set([...tags.keys()].filter((key) => isDistinctive(key, home, model)))
  // Everyday words are certain to stand upright somewhere, and counting them would take most of the time.
  const asked = [...new Set(words.map(({key}) => key))].filter(
    (key) => key.length > 2 && !(home?.tag === 'en' && model.isListed(key, 'en-common')),
  )
  if (phrases.size + asked.length === 0) return upright
  const keys = [...phrases, ...asked]
  const question = keys.join('\n')
  let finder: PhraseFinder | undefined
  for (const scope of scopes) {
    let answer = answers.get(scope)
    if (answer?.question !== question) {
      finder ??= new PhraseFinder(keys)
      answer = {question, matches: uprightMatches(scope, finder)}
      answers.set(scope, answer)
    }
    for (const {passage, match} of answer.matches) {
      increment(upright.counts, match.key)
      if (phrases.has(match.key)) pushTo(upright.matches, passage, match)
    }
  }
  return upright
}

/** The tag that the book gives the phrase, and whether it never gives another. */
function usualTag(
  key: string,
  {tags}: Evidence,
): {tag: string; total: number; isUnanimous: boolean} | undefined {
  const uses = tags.get(key)
  const [tag] = commonestOf(uses) ?? []
  if (!uses || !tag) return undefined
  return {
    tag,
    total: totalOf(uses),
    isUnanimous: [...uses.keys()].every((other) => primaryTag(other) === primaryTag(tag)),
  }
}

/** The occurrences that an editor missed of phrases that are tagged elsewhere. */
export function findTaggedElsewhere(
  italics: readonly Passage[],
  evidence: Evidence,
  upright: Upright,
  home: Language | undefined,
  model: Model,
): Untagged[] {
  if (evidence.tags.size === 0) return []
  const untagged: Counts = new Map()
  for (const passage of italics) increment(untagged, keyOfPassage(passage))

  const found: Untagged[] = []
  for (const passage of italics) {
    const key = keyOfPassage(passage)
    const usual = usualTag(key, evidence)
    if (!usual) continue
    const isPlain = isDistinctive(key, home, model)
    // An italic `pain` may be French or only stressed, so the tag must be the book's habit.
    if (!isPlain && (key.length < 4 || usual.total < (untagged.get(key) ?? 0))) continue
    const isCertain = isPlain && usual.isUnanimous
    found.push({
      passage,
      start: 0,
      end: passage.text.length,
      tag: usual.tag,
      isCertain,
      isTaggedElsewhere: true,
    })
  }
  for (const [passage, matches] of upright.matches) {
    for (const {key, start, end} of withoutOverlaps(matches)) {
      const usual = usualTag(key, evidence)
      // Words that mostly go untagged are, to this book's editor, its own.
      if (!usual || namesNoLanguage(usual.tag) || (upright.counts.get(key) ?? 0) > 2 * usual.total) continue
      const isSingle = !key.includes(' ')
      const isName = isSingle && /^\p{Lu}/u.test(passage.text.charAt(start)) && !evidence.capitalised.has(key)
      if (isName || spotAt(passage, start)?.node !== spotAt(passage, end - 1)?.node) continue
      const isCertain = !isSingle && usual.isUnanimous
      found.push({passage, start, end, tag: usual.tag, isCertain, isTaggedElsewhere: true})
    }
  }
  return found
}

/** Of a book's East Asian text, this much with kana or Hangul names the language of the Han characters too. */
const telltaleShare = 0.05

/** Han characters, Greek and Hebrew are each the script of several languages, and the book knows which it quotes. */
export function refineScript(untagged: Untagged, {scripts}: Evidence): Untagged {
  const {script = ''} = untagged
  if (!['Han', 'Greek', 'Hebrew'].includes(script)) return untagged
  const tagged = new Map([...(scripts.get(script) ?? [])].filter(([tag]) => tag !== ''))
  const [tag] = commonestOf(tagged) ?? []
  if (tag) return {...untagged, tag, isCertain: tagged.size === 1}
  if (script !== 'Han') return untagged
  const count = (name: string): number => totalOf(scripts.get(name))
  const [japanese, korean] = [count('Hiragana') + count('Katakana'), count('Hangul')]
  if (Math.max(japanese, korean) < count('Han') * telltaleShare) return untagged
  return {...untagged, tag: japanese >= korean ? 'ja' : 'ko'}
}
