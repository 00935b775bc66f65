// What a series of lines is, by its shape alone.

import {type Block, leavesOf} from '../blocks/block.ts'
import {months} from '../outline/division-words.ts'
import {medianOf, shareOf, sizeOf} from './flows.ts'

/** A hexameter has about 70 letters. */
const longestUsualVerse = 72
export const longestVerse = 115
/** `Yours truly,` and a name are shorter than most verse. */
const shortestUsualVerse = 16
const shortestUsualInIdeographs = 5
/** Fewer short paragraphs than a stanza has may follow each other in any prose. */
const fewestPlainLines = 4

const opensWithCapital = (line: string): boolean => /^[^\p{L}\p{N}]*[\p{Lu}\p{Lo}]/u.test(line)
const endsWithPause = (line: string): boolean => /[\p{P}]$/u.test(line)
export const endsSentence = (line: string): boolean => /[.!?…。！？][\p{Pf}\p{Pi}"')]*$/u.test(line)

/** Columns are lined up with spaces or leaders. */
export const isTabular = (rawLines: readonly string[]): boolean =>
  shareOf(rawLines, (line) => /\S(\s{3,}|\t|\s?\.{4,}\s?|( \.){3,} )\S|[|+]-{3}|-{6}/.test(line)) >= 0.3

/** Of the letters and signs of prose, hardly one in two hundred is a bracket or an operator. */
const leastShareOfSymbols = 0.03

/** Brackets, operators and words that are joined as no prose joins them. */
export function isCode(lines: readonly string[]): boolean {
  const text = lines.join('')
  const looksLikeCode = (line: string): boolean =>
    /[{}<>=\\|]|\w\(|\w\[|[a-z]\.[a-z]{2}|\w_\w|^(\$|#|\/\/|\/\*)|\w\/\w+\/| --?[a-z]/.test(line)
  return (
    shareOf(lines, looksLikeCode) >= 0.3 ||
    (lines.length > 2 && text.replace(/[^(){}<>=\\_]/g, '').length > leastShareOfSymbols * text.length)
  )
}

/** Even in a novel of quick speeches, more paragraphs than this are longer than a line of verse. */
const leastShareOfProse = 0.1

export const isMostlyVerse = (blocks: readonly Block[]): boolean =>
  shareOf(
    leavesOf(blocks).filter(({tagName}) => tagName === 'p'),
    (leaf) => sizeOf(leaf) > longestVerse,
  ) < leastShareOfProse

/** Prose whose lines were broken at a fixed width: they are full, and start and end in mid-phrase. */
export function isWrapped(lines: readonly string[]): boolean {
  const longest = lines.reduce((most, {length}) => Math.max(most, length), 0)
  const full = lines.slice(0, -1)
  return (
    longest >= 45 &&
    full.length > 0 &&
    shareOf(full, ({length}) => length >= 0.75 * longest) >= 0.7 &&
    shareOf(lines.slice(1), opensWithCapital) < 0.6 &&
    shareOf(full, endsWithPause) < 0.6
  )
}

/** How lines are shown: as prose is; set in or in other type; or hanging or broken by hand, as only verse and lists are. */
export type Showing = 'as prose' | 'apart' | 'as lines'

export function isVerse(lines: readonly string[], showing: Showing): boolean {
  const lengths = lines.map(({length}) => length)
  const usual = medianOf(lengths)
  const isSetApart = showing !== 'as prose'
  // In a stanza or more of such lines, some may be long and each may be a sentence, as in free verse.
  const mayBeFree = showing === 'as lines' && lines.length >= fewestPlainLines
  if (lines.length < (isSetApart ? 2 : fewestPlainLines) || usual > longestUsualVerse) return false
  if (usual < (/\p{Lo}/u.test(lines[0] ?? '') ? shortestUsualInIdeographs : shortestUsualVerse)) return false
  if (shareOf(lengths, (length) => length > longestVerse) > (mayBeFree ? 0.2 : 0)) return false
  // Addresses, dates, title pages and lists have numbers, capitals or no punctuation.
  if (shareOf(lines, (line) => /\d|@|:\/\//.test(line)) > 0.15) return false
  if (shareOf(lines, (line) => /\p{Ll}{2}.* \p{Ll}{2}| \p{Ll}{2}.*\p{Ll}|\p{Lo}/u.test(line)) < 0.7)
    return false

  const [pauses, sentences] = [shareOf(lines, endsWithPause), shareOf(lines.slice(0, -1), endsSentence)]
  const isEven = shareOf(lengths, (length) => length > 0.5 * usual && length < 1.6 * usual) >= 0.7
  if (lines.length === 2 && !isEven) return false
  if (shareOf(lines, opensWithCapital) < 0.8)
    return (
      isEven &&
      sentences <= 0.6 &&
      pauses >= (isSetApart ? 0.5 : 0.6) &&
      !isWrapped(lines) &&
      (lines.length > 2 || pauses === 1)
    )
  if (!isSetApart) return isEven && pauses >= 0.3 && sentences <= 0.6
  return (
    pauses >= 0.2 && (sentences <= 0.7 || (mayBeFree && shareOf(lines, (line) => line.endsWith('?')) < 0.5))
  )
}

const ofFigures = String.raw`fig(?:ure|ura|\.)?|plate|illustration|image|photo|map|abb(?:ildung|\.)|obr(?:ázek|\.)|рис(?:унок|\.)|図|图`
const ofTables = String.raw`table|tab\.|tabelle|tableau|tabla|tabella|tabela|tabulka|таблица|表`
/** `Figure 3 shows` opens a sentence. */
const numberedCaption = (words: string): RegExp =>
  new RegExp(
    String.raw`^(?:${words}) ?(?:[a-z]?[\d.-]*\d|[ivx]+(?!\p{L}))(?![.-]?\d)(?! (?:shows?|is|are|gives|lists|below|above|\p{L}+(?:tes|izes|ises|ents|ides|icts))\b)`,
    'iu',
  )

export const figureCaption = numberedCaption(ofFigures)
export const tableCaption = numberedCaption(ofTables)

/** A year, a day beside its month, or a day such as `18th`. */
export const dated = new RegExp(
  String.raw`\b(1\d|20)(\d\d\b|[—–-])|\b(${months})\.? \d\d?\b|\b\d\d?\.? (${months})(?!\p{L})|\b\d\d?(st|nd|rd|th)\b`,
  'iu',
)
