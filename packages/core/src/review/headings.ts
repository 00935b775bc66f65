import {isStandardEbooksSource} from '../book/dialect.ts'
import {sheetsOf} from '../css/sheets.ts'
import {headingTags} from '../markup/semantics.ts'
import {readingText} from '../markup/text.ts'
import {headingsIn} from '../rules/heading-element/found.ts'
import type {BookOptions, InputFile} from '../run/types.ts'
import {readBook} from './read-book.ts'

export interface ListedHeading {
  path: string
  line: number
  /** To refuse a new heading, put this in the option `except` of `heading-element`. */
  text: string
  /** 1 for `<h1>`. */
  rank: number
  /** For one that is no heading element yet, a clause that says why it is taken for a heading. */
  evidence?: string
}

/** The book's outline as `heading-element` would leave it, in reading order. */
export function listHeadings(
  inputs: readonly InputFile[],
  {cache}: Pick<BookOptions, 'cache'> = {},
): ListedHeading[] {
  const book = readBook(inputs, cache)
  const pages = book.pages.filter(
    ({body, isContext, path}) => body && !isContext && path !== book.package?.navigationPath,
  )
  const known = isStandardEbooksSource(book) ? [] : pages.filter((page) => !sheetsOf(book).whyUnknown(page))
  const found = new Map(headingsIn(book, known).map((heading) => [heading.element, heading]))
  return pages.flatMap((page) =>
    page.all('p', 'div', ...headingTags).flatMap((element): ListedHeading[] => {
      const {text = readingText(element), tagName = element.tagName, why} = found.get(element) ?? {}
      const place = {path: page.path, line: element.position?.start.line ?? 1}
      return headingTags.includes(tagName) && text
        ? [{...place, text, rank: Number(tagName[1]), ...(why && {evidence: why})}]
        : []
    }),
  )
}
