import {documentModeOf} from 'rehype-xhtml'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import type {Book} from './book.ts'

const houseSheets = ['css/core.css', 'css/local.css']

/**
 * Such a book's CSS is written for the markup that the manual asks for. A converted copy keeps the project's name
 * in its metadata, but not its layout and stylesheets.
 */
export const isStandardEbooksSource = memoize((book: Book): boolean => {
  const prefixes = String(book.pages[0]?.elements[0]?.properties['epub:prefix'])
  // A page on its own shows no layout but by the sheets that it links to.
  const sheets = book.package
    ? book.package.items.map(({href}) => href)
    : (book.pages[0]?.all('link') ?? []).map(({properties}) => String(properties.href).replace('../', ''))
  const isLaidOut = !book.package || book.package.items.some(({href}) => href.startsWith('text/'))
  return (
    isLaidOut &&
    houseSheets.every((sheet) => sheets.includes(sheet)) &&
    /standardebooks\.org/.test(book.package?.file.text ?? prefixes)
  )
})

const oldDoctype = /<!DOCTYPE[^>]*X?HTML [1-4]/i

/** EPUB 2, XHTML 1 and HTML 4, which know no `<section>`. */
export function hasOldVocabulary(book: Book, page: Page): boolean {
  return /^[12]/.test(book.package?.version ?? '') || oldDoctype.test(page.text?.slice(0, 1000) ?? '')
}

/** The mode in which a browser lays the page out, if it reads it as HTML. */
export const doctypeModeOf = memoize(({text}: Page) =>
  text === undefined ? 'no-quirks' : documentModeOf(text),
)

/** Outside a package, browsers read an `.html` file as HTML, however well-formed it is. */
export function isReadAsHtml(book: Book, {syntax, path}: Page): boolean {
  return syntax === 'xml' && !book.package && /\.html?$/i.test(path)
}

/** Browsers read such a page almost by the standards, if they read it as HTML. */
export function hasTransitionalDoctype(page: Page): boolean {
  const mayBeHtml = page.syntax === 'html' || /\.html?$/i.test(page.path)
  return (
    mayBeHtml &&
    /<!doctype[^>]*(transitional|frameset)/i.test(page.text ?? '') &&
    doctypeModeOf(page) === 'limited-quirks'
  )
}

/** The `<meta>` by which a rebuilt book says which edition of the manual it was written in. */
export const rebuiltMark = {name: 'xhtml-patterns:rebuilt', content: '1.9'}

export const isRebuilt = memoize(({package: found}: Book): boolean =>
  (found?.file.all('meta') ?? []).some(({properties}) => properties.name === rebuiltMark.name),
)
