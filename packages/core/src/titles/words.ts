import {tidy} from '../markup/text.ts'
import {romanValue} from '../outline/numbering.ts'
import {abbreviations} from './vocabulary.ts'

const word = /[\p{L}\p{N}][\p{L}\p{M}\p{N}'’]*/gu

function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/['’]/g, '')
}

/** For comparing: without case, apostrophes or punctuation. */
export function wordsOf(text: string): string[] {
  return (text.match(word) ?? []).map(fold)
}

/** Whether the phrase's words stand together in the text. */
export function containsPhrase(text: string, phrase: string): boolean {
  const wanted = wordsOf(phrase).join(' ')
  return wanted !== '' && ` ${wordsOf(text).join(' ')} `.includes(` ${wanted} `)
}

export function isSamePhrase(one: string, other: string): boolean {
  return wordsOf(one).join(' ') === wordsOf(other).join(' ')
}

/** The share of the text's words that the other has too. `IV` and `4` are the same word. */
export function shareFoundIn(text: string, other: string): number {
  const [ours = [], theirs = []] = [text, other].map((side) =>
    wordsOf(side).map((one) => String(romanValue(one) ?? one)),
  )
  const known = new Set(theirs)
  return ours.filter((one) => known.has(one)).length / Math.max(1, ours.length)
}

/** Drops a closing full stop or colon, but not that of an abbreviation or an ellipsis. */
export function withoutClosingMark(text: string): string {
  const last = /[\p{L}.]*$/u.exec(text.slice(-20))?.[0] ?? ''
  const isInitials = /^(\p{L}{1,2}\.){2,}$/u.test(last) || /(^|\s)\p{Lu}\. \p{Lu}\.$/u.test(text)
  const isNeeded = isInitials || /(\. ?|&c)\.$/.test(text) || abbreviations.has(last.toLowerCase())
  return isNeeded ? text : text.replace(/ ?[.:。：]$/, '') || text
}

/** Joins a number, a title and a subtitle with colons. */
export function joinPieces(...pieces: (string | undefined)[]): string {
  const present = pieces.map((piece) => tidy(piece ?? '')).filter(Boolean)
  return present
    .map((piece, index) => (index < present.length - 1 ? piece.replace(/\s*:$/, '') : piece))
    .join(': ')
}

function isOrdinaryCase(text: string): boolean {
  return /\p{Lu}/u.test(text) && /\p{Ll}/u.test(text)
}

/** Respells each piece of a title that is all in one case, where a source has the same words in ordinary case. */
export function inOrdinaryCase(title: string, sources: readonly string[]): string {
  const respell = (piece: string): string => {
    if (isOrdinaryCase(piece)) return piece
    const wanted = wordsOf(piece)
    const spelling = sources.map((source) => spellingIn(source, wanted)).find(Boolean)
    return spelling ? piece.replace(word, (own) => withCaseOf(spelling.shift() ?? own, own)) : piece
  }
  return respell(title).split(': ').map(respell).join(': ')
}

function spellingIn(source: string, wanted: readonly string[]): string[] | undefined {
  const written = source.match(word) ?? []
  const folded = written.map(fold)
  const start = folded.findIndex((_, from) => wanted.every((one, index) => folded[from + index] === one))
  const spelling = start < 0 ? [] : written.slice(start, start + wanted.length)
  return isOrdinaryCase(spelling.join(' ')) ? spelling : undefined
}

/** Only the case is borrowed: the heading's own apostrophes and numerals stay. */
function withCaseOf(model: string, own: string): string {
  const apostrophe = /['’]/.exec(own)?.[0] ?? ''
  const respelled = model.replace(/['’]/g, apostrophe)
  return respelled.toUpperCase() === own.toUpperCase() ? respelled : own
}
