import type {Element} from 'hast'
import {attributeOf} from '../markup/attributes.ts'
import {readingText, tidy} from '../markup/text.ts'

const fileName = /\.(jpe?g|png|gif|svg|webp|tiff?|bmp)$/i
const anyOf = (words: string): string => `(${words.split(' ').join('|')})`

/** What converters and editors write for a picture that says nothing. */
const placeholders = anyOf('image img picture pic photo graphic illustration figure icon logo alt')
const placeholder = new RegExp(`^\\W*${placeholders}[\\W_\\d]*$`, 'i')
const ornaments = anyOf(
  'decoration ornament ornamentation flourish fleuron divider dingbat head-?piece tail-?piece',
)
const ornamentNoun = new RegExp(`^${ornaments}s?$`, 'i')
const ornamentAdjective = /^(decorat(ive|ed)|ornament(al|ed))$/i
const details = anyOf('a an the chapter section floral image border rule line header design element')
const ornamentDetail = new RegExp(`^${details}$`, 'i')
const pictureOf = /\b(logo|icon|(image|picture|photo|photograph|drawing|illustration) of)\b/i
const longestHeading = 79

/** `A floral ornament` describes a picture, but `Decoration Day` and `A Flourish of Trumpets` are names. */
function describesOrnament(alt: string): boolean {
  const words = alt.match(/\p{L}[\p{L}-]*/gu) ?? []
  const namesOrnament = (word: string): boolean => ornamentNoun.test(word) || ornamentAdjective.test(word)
  if (!words.some(namesOrnament)) return false
  if (words.every((word) => namesOrnament(word) || ornamentDetail.test(word))) return true
  const isWrittenAsName = words.slice(1).some((word) => /^\p{Lu}/u.test(word))
  const qualifiesNextWord = words.length === 2 && ornamentNoun.test(words[0] ?? '')
  return !isWrittenAsName && !qualifiesNextWord
}

/** What a picture adds to the words of its heading. */
export function altTextIn(heading: Element, image: Element): string {
  const alt = tidy(attributeOf(image, 'alt') ?? '')
  if (!/[\p{L}\p{N}]/u.test(alt) || fileName.test(alt) || placeholder.test(alt) || describesOrnament(alt))
    return ''
  const text = readingText(heading)
  // A drawn initial is part of the word that follows it.
  if (/^\P{L}?\p{L}$/u.test(alt)) return alt
  const isRepeat = ` ${text.toLowerCase()} `.includes(` ${alt.toLowerCase()} `)
  return text && (isRepeat || pictureOf.test(alt) || alt.length > longestHeading) ? '' : `\u2028${alt}\u2028`
}
