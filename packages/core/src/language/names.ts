import {languages} from './languages.ts'
import {shortestListedWord, type WordEvidence} from './model.ts'
import type {Word} from './words.ts'

function setOf(words: string): Set<string> {
  return new Set(words.split(/\s+/))
}

/** With a capital, these are part of a name, which keeps them in any language. */
const honorifics =
  setOf(`comte comtesse conde conte dom don donna doña duc duchesse duque fra frau fräulein fray herr
  madame mademoiselle marquis marquise monsieur saint sainte san santa seigneur señor señora sieur signor signora
  vicomte`)
const particles = setOf('da de del della di du van von')
/** With a capital, these open the name of a place. */
const placeWords =
  setOf(`bois boulevard calle campo casa castel champs château faubourg hôtel isola lac lago mont monte
  palais palazzo piazza place plaza pont ponte porte puerta quai rio rue sierra via villa`)
/** What may stand in lower case within a name, or between two. */
const linkWords = new Set([...particles, ...setOf('and del den der la las le los of sur y')])
/** `Le` and `La` are not among them, since they open as many surnames as titles. */
const openersOfTitlesOnly = setOf('das der die ein eine el gli il les un una une')
const titleOpeners = setOf('das de der die ein eine el gli il la las le les lo los un una une')

const german = languages.findIndex(({tag}) => tag === 'de')

export function isName({key, isCapitalised}: Word, {lexicons, best}: WordEvidence): boolean {
  if (!isCapitalised || key.length < shortestListedWord) return false
  // The German lexicon cannot tell its nouns from the world's names.
  return honorifics.has(key) || lexicons.every((lexicon) => lexicon === 'de' && best !== german)
}

/** `Eugénie Grandet`, `Don Vasco da Gama`. Many names are words too, so the lexicons alone would not tell. */
export function isShapedLikeName(words: readonly Word[]): boolean {
  const [first, ...others] = honorifics.has(words[0]?.key ?? '') ? words.slice(1) : words
  if (!first?.isCapitalised || titleOpeners.has(first.key) || !others.at(-1)?.isCapitalised) return false
  return others.length === 1 || (others.length === 2 && particles.has(others[0]?.key ?? ''))
}

/** `Rouen`, `La Salle`, `d’Artois`, `Anne of Cleves`: nothing but capitals and what links them. */
export function hasOnlyNameWords(words: readonly Word[], text: string): boolean {
  const isCapitalised = (word: Word | undefined): boolean =>
    word !== undefined && (word.isCapitalised || (/^[dl]'/.test(word.key) && /['’]\p{Lu}/u.test(text)))
  if (!isCapitalised(words.at(-1)) || openersOfTitlesOnly.has(words[0]?.key ?? '')) return false
  return words.every((word) => isCapitalised(word) || linkWords.has(word.key))
}

export const isLinkWord = ({key}: Word): boolean => linkWords.has(key)

export function opensName({key, isCapitalised}: Word): boolean {
  return honorifics.has(key) || (isCapitalised && placeWords.has(key))
}

/** `v.` between two parties, or the words that open a case with only one. */
const lawsuit = /\p{Lu}\S*(?:\s\p{Ll}+\.?,?){0,2}\s+vs?\.?\s+\p{Lu}|^\P{L}*(?:In re|Ex parte)\s+\p{Lu}/u
const versus = /\svs?\.\s|\svs\s|In re|Ex parte/

/** The name of a lawsuit is made of its parties' names, which belong to no language. */
export function isLawsuit(text: string): boolean {
  return text.length < 200 && versus.test(text) && lawsuit.test(text)
}

export function isHonorific(key: string): boolean {
  return honorifics.has(key)
}

/** A genus or its initial, and one or two epithets; or a list of such. */
const binomials =
  /^\P{L}*(?:\p{Lu}(?:\.|\p{Ll}{2,})\s+(?:\p{Ll}[\p{Ll}-]{2,}|\p{Lu}\p{Ll}+(?:ii|ski))(?:\s+\p{Ll}{5,})?(?:[\s,.;:)]+|$))+$/u
const endOfSentence = /(?:^|[.!?:“‘"'—])\s*$/u

/** Latin with a capital in the middle of a sentence, and none on its second word, is the name of a species. */
export function isShapedLikeSpecies(text: string, before: string): boolean {
  return (
    text.length < 200 &&
    binomials.test(text) &&
    (/^\P{L}*\p{Lu}\./u.test(text) || !endOfSentence.test(before))
  )
}
