import type {Element} from 'hast'
import {attributeOf} from '../markup/attributes.ts'
import {readingText, tidy} from '../markup/text.ts'

const fileName = /\.(jpe?g|png|gif|svg|webp|tiff?|bmp)$/i
/** What converters and editors write for a picture that says nothing. */
const filler =
  /^\W*((image|img|picture|pic|photo|graphic|illustration|figure|icon|logo|alt)[\W_\d]*|.*\b(decorat\w+|ornament\w*|flourish|fleuron|divider|dingbat|(head|tail)-?piece)\b.*)$/i
const description = /\b(logo|icon|(image|picture|photo|photograph|drawing|illustration) of)\b|^.{80}/i

/** What a picture adds to the words of its heading. */
export function altTextIn(heading: Element, image: Element): string {
  const alt = tidy(attributeOf(image, 'alt') ?? '')
  if (!/[\p{L}\p{N}]/u.test(alt) || fileName.test(alt) || filler.test(alt)) return ''
  const text = readingText(heading)
  // A drawn initial is part of the word that follows it.
  if (/^\P{L}?\p{L}$/u.test(alt)) return alt
  const isRepeat = ` ${text.toLowerCase()} `.includes(` ${alt.toLowerCase()} `)
  return text && (isRepeat || description.test(alt)) ? '' : `\u2028${alt}\u2028`
}
