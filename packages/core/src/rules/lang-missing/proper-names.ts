// Older books set the names of people and places in italics, and those are no foreign phrases.
import type {Element} from 'hast'
import type {Model} from '../../language/model.ts'
import {hasOnlyNameWords, isLinkWord, opensName} from '../../language/names.ts'
import {wordsOf} from '../../language/words.ts'
import {hasTag} from '../../markup/family.ts'
import {semanticsOf} from '../../markup/semantics.ts'
import {keyOfPassage} from './evidence.ts'
import type {Passage} from './passages.ts'
import type {Untagged} from './untagged.ts'

const longestName = 60
/** A book sets its names in italics if they are at least this many, and this share, of its different italics. */
const habit = {names: 3, share: 0.2}
/** `Mais, Monsieur`, `Grand Dieu!` */
const speech = /[,!?]\s+\p{L}|[!?]\P{L}*$/u
const latinCase = /(orum|arum|ibus|ae|am|um)$/
const sentenceStart = /(^|[.!?:“‘"'—(«])\s*$/u
const abbreviatedTitle = /\b(M|Mr|Mrs|Dr|St|Mme|Mlle)\.\s*$/
const determiner = /\b(an?|his|her|their|its|our|my|this|such)\s+$/i
const germanNoun = /(ung|heit|keit|schaft|tum|ismus|geist)(en)?$|^\p{L}{11,}$/u

const before = ({parent, offset}: Passage): string =>
  parent?.text.slice(Math.max(0, offset - 20), offset) ?? ''
const after = ({parent, offset}: Passage): string => parent?.text.slice(offset + 1, offset + 4) ?? ''

/** Markup that says it is a book, a play or the like. */
function isMarkedAsWork({element}: Passage): boolean {
  return hasTag(element, 'cite') || semanticsOf(element as Element).some((name) => /name\.|title/.test(name))
}

/** A lone word that opens a sentence has its capital anyway. It is a name if the sentence goes on from it. */
function hasOwnCapital(passage: Passage): boolean {
  const opensSentence = sentenceStart.test(before(passage)) && !abbreviatedTitle.test(before(passage))
  return !opensSentence || (/\p{L}$/u.test(passage.text) && /^( \p{Ll}|['’]s)/u.test(after(passage)))
}

/** Tells which findings are only names, given all the italics of the book. */
export function createNameTest(italics: readonly Passage[], model: Model): (untagged: Untagged) => boolean {
  const shaped = new Map(
    italics.flatMap((passage) => {
      const {text} = passage
      if (text.length > longestName || !/\p{Lu}\p{Ll}/u.test(text) || isMarkedAsWork(passage)) return []
      const words = [...wordsOf(text.trim())]
      return hasOnlyNameWords(words, text) ? [[passage, words] as const] : []
    }),
  )
  const sure = [...shaped].filter(([passage, words]) => words.length === 1 && hasOwnCapital(passage))
  const inLowerCase = new Set(italics.filter(({text}) => !/\p{Lu}/u.test(text)).map(keyOfPassage))
  const names = new Set(sure.map(([passage]) => keyOfPassage(passage)).filter((key) => !inLowerCase.has(key)))
  const isHabit = names.size >= Math.max(habit.names, new Set(italics.map(keyOfPassage)).size * habit.share)

  return ({passage, tag, script, isTaggedElsewhere}) => {
    const words = script || isTaggedElsewhere ? undefined : shaped.get(passage)
    if (!words?.[0]) return false
    if (words.length > 1) {
      const [first] = words
      if (opensName(first) || isLinkWord(first)) return words.length === 2 || opensName(first) || isHabit
      // `Mon Oncle`
      if (model.languagesOfStopWord(first.key).includes(tag) || speech.test(passage.text)) return false
      // Three capitals, or a Latin case, may as well be the title of a book.
      const isPair = passage.text.trim().split(/\s+/).length <= 2
      return isHabit || (isPair && !(tag === 'la' && words.some(({key}) => latinCase.test(key))))
    }
    if (tag === 'de' && (germanNoun.test(words[0].key) || determiner.test(before(passage)))) return false
    return names.has(keyOfPassage(passage))
  }
}
