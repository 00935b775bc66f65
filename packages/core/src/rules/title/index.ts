import {refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {Cascade} from '../../css/cascade.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {quote, tidy} from '../../markup/text.ts'
import {headingParts} from '../../outline/headings.ts'
import {existingTitle, isConvertersTitle} from '../../titles/existing.ts'
import {expectedFromHeadings, expectedWithoutHeadings} from '../../titles/expected.ts'
import {setTitleFix, titleElementOf} from '../../titles/title-element.ts'
import {fillerTitle} from '../../titles/vocabulary.ts'

export const rule: Rule = {
  id: 'title',
  presets: {'1.0': 'error', '1.9': 'error', site: 'error'},
  fixes: ['safe'],
  isPageWide: true,
  check({book, pages, preset, report}) {
    const bookTitle = book.package?.title
    for (const page of pages) {
      const [root] = page.all('html')
      if (!root || isPartial(page)) continue
      const title = titleElementOf(page)
      const found = existingTitle(page)
      const titling = {book, page, edition: preset, bookTitle}
      const derived = preset === 'site' ? undefined : expectedFromHeadings(titling)
      const isPlaceholder = !derived && preset !== 'site' && isConvertersTitle(found, page)
      if (found && !isPlaceholder && (derived?.title ?? found) === found) continue

      const expected =
        derived?.title ?? (preset === 'site' ? siteTitle(book, page) : expectedWithoutHeadings(titling))
      // A poor title with nothing better in sight is not worth an error, and only a book's `Unknown` is worth a warning.
      if (found && expected === found) continue
      const isMinor = found !== '' && !expected
      if (isMinor && !(book.package && fillerTitle.test(found))) continue
      const doubt = derived?.doubt
      const problem = found
        ? `The title is ${quote(found)}`
        : title
          ? 'The `<title>` is empty'
          : 'The `<title>` is missing'
      report({
        page,
        node: title ?? page.head ?? root,
        isMinor,
        reason: expected ? `${problem}; expected ${quote(expected)}` : problem,
        expected,
        fix:
          expected && !doubt
            ? setTitleFix(page, root, expected)
            : {
                level: 'safe',
                plan: () => refuse('unclear', doubt ?? 'nothing in or about the page gives a good one'),
              },
      })
    }
  },
}

/** A piece of HTML that is included in other pages; the parser supplied everything around it. */
function isPartial(page: Page): boolean {
  if (page.tree.children.some(({type}) => type === 'doctype')) return false
  const isWritten = page.all('html', 'head', 'body', 'title').some(({position}) => position)
  return !isWritten && (page.tree.position !== undefined || page.text?.trim() === '')
}

function siteTitle(book: Book, page: Page): string | undefined {
  const [heading] = [...page.all('h1'), ...page.all('h2')]
  return tidy((heading && headingParts(heading, new Cascade(book, page))[0]?.text) ?? '') || undefined
}

export default toPlugin(rule)
