import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import type {Book} from './book.ts'

/** Such a book's CSS is written for the markup that the manual asks for. */
export const isStandardEbooksSource = memoize((book: Book): boolean => {
  const declared = book.package?.file.text ?? book.pages[0]?.elements[0]?.properties['epub:prefix']
  return /standardebooks\.org/.test(String(declared))
})

const oldDoctype = /<!DOCTYPE[^>]*X?HTML [1-4]/i

/** EPUB 2, XHTML 1 and HTML 4, which know no `<section>`. */
export function hasOldVocabulary(book: Book, page: Page): boolean {
  return /^[12]/.test(book.package?.version ?? '') || oldDoctype.test(page.text?.slice(0, 1000) ?? '')
}

/** Browsers read such a page almost by the standards, if they read it as HTML. */
export const hasTransitionalDoctype = memoize(
  ({path, text = ''}: Page) =>
    /\.html?$/i.test(path) && /<!DOCTYPE[^>]*(Transitional|Frameset)/i.test(text.slice(0, 1000)),
)
