import {refuse} from '../../base/refusal.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {quote} from '../../markup/text.ts'
import {holdsWholeWork} from '../../titles/book-title.ts'
import {existingTitle} from '../../titles/existing.ts'
import {expectedFromHeadings, expectedWithoutHeadings} from '../../titles/expected.ts'
import {setTitleFix, titleElementOf} from '../../titles/title-element.ts'
import {containsPhrase, isSamePhrase} from '../../titles/words.ts'

export interface Options {
  /** The book's title, where there is no package file to give it. */
  bookTitle: string
}

export const rule: Rule<Options> = {
  id: 'title-local',
  presets: {'1.0': 'error', '1.9': 'error'},
  fixes: ['safe'],
  defaults: {bookTitle: ''},
  isPageWide: true,
  check({book, pages, preset, options, report}) {
    const bookTitle = options.bookTitle || book.package?.title
    if (!bookTitle) return
    for (const page of pages) {
      const [root] = page.all('html')
      const title = titleElementOf(page)
      const found = existingTitle(page)
      if (!root || !title || !containsPhrase(found, bookTitle)) continue
      if (isSamePhrase(found, bookTitle) && holdsWholeWork(book, page, bookTitle)) continue
      const titling = {book, page, edition: preset, bookTitle}
      const derived = expectedFromHeadings(titling)
      const expected = derived?.title ?? expectedWithoutHeadings(titling)
      if (expected === found) continue
      const doubt = derived?.doubt
      report({
        page,
        node: title,
        reason: `The title ${quote(found)} contains the book’s title; it should describe this file only`,
        expected,
        fix:
          expected && !doubt
            ? setTitleFix(page, root, expected)
            : {
                level: 'safe',
                plan: () => refuse('unclear', doubt ?? 'nothing in or about the page gives a better one'),
              },
      })
    }
  },
}

export default toPlugin(rule)
