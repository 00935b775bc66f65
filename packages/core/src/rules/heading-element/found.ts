import type {Element} from 'hast'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {findHeadings} from './evidence.ts'
import {linesOf} from './lines.ts'
import {ranksOf} from './ranks.ts'

/** A paragraph or `<div>` that is a heading. */
export interface FoundHeading {
  page: Page
  element: Element
  text: string
  tagName: string
  /** A clause that gives the evidence. */
  why: string
  /** The same for those that look alike. */
  style: string
}

/** In reading order. */
export function headingsIn(book: Book, pages: readonly Page[]): FoundHeading[] {
  const lines = linesOf(
    book,
    pages.filter(({path}) => path !== book.package?.navigationPath),
  )
  const {found, listed} = findHeadings(book, lines)
  const ranks = ranksOf(found, lines, listed)
  return found.map(({line, why}) => {
    const {page, element, text, style} = line
    return {page, element, text, style, why, tagName: `h${ranks.get(line)}`}
  })
}
