import type {Book} from '../../book/book.ts'
import type {Page} from '../../book/page.ts'
import {stemOf} from '../../book/paths.ts'
import {slugOf} from '../../ids/slug.ts'
import {outlineOf} from '../../markup/sections.ts'
import {hasSemantic} from '../../markup/semantics.ts'
import {quote, readingText} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Rule} from '../../rule.ts'
import {fallbackTitle, titleFromPath} from '../../titles/fallback.ts'
import {titleFromHeadings} from '../../titles/from-headings.ts'
import {setTitleFix, titleElementOf} from '../../titles/title-element.ts'

export interface Options {
  /** The book's title, where there is no package file to give it. */
  bookTitle: string
}

const converterName = /split[-_]?\d|^(section|part|text|item|page|file|index|x?html)?[-_]?0\d+$/i

export const rule: Rule<Options> = {
  id: 'title-local',
  presets: {'1.0': 'error', '1.9': 'error'},
  fixes: ['safe'],
  defaults: {bookTitle: ''},
  isPageWide: true,
  check({book, pages, preset, options, report}) {
    const bookTitle = options.bookTitle || book.package?.title
    if (!bookTitle) return
    const whole = pageWithWholeWork(book, bookTitle)
    for (const page of pages) {
      const [root] = page.all('html')
      const title = titleElementOf(page)
      const found = title ? readingText(title) : ''
      if (!root || !title || !contains(found, bookTitle)) continue
      const derived = titleFromHeadings(book, page, preset)
      const expected = derived ?? fallbackTitle(page, bookTitle)
      if (expected === found || (page === whole && words(found) === words(bookTitle))) continue
      const isMeaningless =
        !derived && expected === titleFromPath(page.path) && converterName.test(stemOf(page.path))
      report({
        page,
        node: title,
        reason: `The title ${quote(found)} contains the book’s title; it should describe this file only`,
        expected: isMeaningless ? undefined : expected,
        fix:
          expected && !isMeaningless
            ? setTitleFix(book, page, root, expected)
            : {level: 'safe', plan: () => 'neither a heading nor the file’s name gives a better one'},
      })
    }
  },
}

function words(text: string): string {
  return ` ${text
    .toLowerCase()
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `
}

function contains(title: string, bookTitle: string): boolean {
  return words(bookTitle).trim() !== '' && words(title).includes(words(bookTitle))
}

function pageWithWholeWork(book: Book, bookTitle: string): Page | undefined {
  const isMainText = (page: Page): boolean =>
    [page.body, ...outlineOf(page).pieces].some((element) => hasSemantic(element, 'bodymatter'))
  const marked = book.pages.filter(isMainText)
  if (marked.length === 1) return marked[0]
  const named = book.pages.find(({path}) => stemOf(path) === slugOf(bookTitle))
  if (named || marked.length > 1 || !book.isWhole) return named
  // Without semantics, a cover and a title page weigh next to nothing beside the work.
  const sizeOf = (page: Page): number =>
    page.path === book.package?.navigationPath ? 0 : page.elements.length
  const total = book.pages.reduce((sum, page) => sum + sizeOf(page), 0)
  return book.pages.find((page) => sizeOf(page) > 0.8 * total)
}

export default toPlugin(rule)
