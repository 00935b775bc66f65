import {memoize, pushTo} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import {readingText} from '../markup/text.ts'
import {headingOf} from '../outline/headings.ts'
import {parseNumbering} from '../outline/numbering.ts'
import {outlineOf} from '../outline/sections.ts'

/** The rank and number of a heading that may be a chapter's. */
const countOf = memoize((page: Page) => {
  const {own} = outlineOf(page)
  const heading = (page.body && headingOf(page.body)) ?? (own && headingOf(own))
  const numbering = heading && parseNumbering(readingText(heading))
  const mayBeChapter = heading && numbering && /^chap/i.test(numbering.label ?? 'chapter')
  return mayBeChapter ? {rank: heading.tagName, value: numbering.value} : undefined
})

/** Where files are numbered at several ranks of heading, the chapters are those of which there are most. */
const chaptersOf = memoize((book: Book) => {
  const byRank = new Map<string, number[]>()
  for (const {rank, value} of book.pages.flatMap((page) => countOf(page) ?? [])) pushTo(byRank, rank, value)
  const [[rank, values] = []] = [...byRank].sort(([, one], [, other]) => other.length - one.length)
  return {rank, values: new Set(values)}
})

/** Whether a chapter has this page's number already, so that the page is a part or a section of one. */
export function isNumberTaken(book: Book, page: Page): boolean {
  const own = countOf(page)
  if (!own) return false
  const {rank, values} = chaptersOf(book)
  return own.rank !== rank && values.has(own.value)
}
