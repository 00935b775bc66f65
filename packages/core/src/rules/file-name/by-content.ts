import type {Page} from '../../documents/page.ts'
import {hasPicture, holdsBlocks} from '../../markup/blocks.ts'
import {descendants} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'
import {readingText} from '../../markup/text.ts'
import {slugOf} from '../../outline/slug.ts'
import {smallWords} from '../../titles/vocabulary.ts'
import {containsPhrase} from '../../titles/words.ts'

/** A dedication is a few lines, and a longer text that starts as one does is a preface or a letter. */
const longestDedication = 300
const dedicating = /^(?:(?:to|for|für|pour|para|à)\s(?!the reader)|dedicated\s|in (?:loving )?memory\s)/i
const copyright = /©|\ball rights reserved\b/i
const mostWords = 5

/** Up to the first pause, and not ending in the middle of a phrase. */
function openingWords(text: string): string {
  const [clause = ''] = text.replace(/\d{3,}/g, '').split(/(?<=\p{L}{3})[,;:.!?—]/u)
  const words = clause.split(' ').slice(0, mostWords)
  while (words.length > 1 && smallWords.has(words.at(-1)?.toLowerCase() ?? '')) words.pop()
  return words.join(' ')
}

/** A page that is no division and no continuation is known by what it holds. */
export function nameByContent({body}: Page, bookTitle: string, isFront: boolean): string | undefined {
  const blocks = (body ? descendants(body) : [])
    .filter((one) => isBlock(one) && !holdsBlocks(one))
    .map(readingText)
    .filter(Boolean)
  const [first] = blocks
  if (!first) return body && hasPicture(body) ? 'illustration' : undefined
  const whole = blocks.join(' ')
  const isProse = /^\p{Ll}/u.test(first) || (blocks.some((text) => text.length > 200) && whole.length > 1500)
  if (isProse) return undefined
  const isTitle = blocks
    .slice(0, 3)
    .some((text) => containsPhrase(bookTitle, text) && text.length * 2 >= bookTitle.replace(/:.*/, '').length)
  if (isTitle) return 'titlepage'
  if (copyright.test(whole)) return 'copyright'
  return isFront && whole.length <= longestDedication && dedicating.test(first)
    ? 'dedication'
    : slugOf(openingWords(first))
}
