import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import {languageOf} from '../markup/attributes.ts'
import {textOf} from '../markup/text.ts'

/** Whether an English word belongs in this part's title. Converters leave `en` as a default, so any other tag wins. */
export function isInEnglish(book: Book, element: Element | undefined): boolean {
  const tags = [languageOf(element), book.package?.language].flatMap((tag) =>
    tag && !/^(und|unk|mul)/i.test(tag) ? tag : [],
  )
  if (tags.length > 0) return tags.every((tag) => /^(en|eng|english)(?![a-z])/i.test(tag))
  const letters = (element ? textOf(element) : '').slice(0, 2000).replace(/\P{L}/gu, '')
  return 2 * letters.replace(/[^a-z]/gi, '').length >= letters.length
}
