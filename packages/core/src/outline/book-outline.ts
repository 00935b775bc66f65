import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import {isWithin} from '../markup/family.ts'
import {firstContentFrom, isVisible, readingText} from '../markup/text.ts'
import {type Division, divisionsOf} from './divisions.ts'
import {isDivisionMark, parseNumbering} from './numbering.ts'

/** A division among all those of the book. */
export interface BookDivision {
  page: Page
  division: Division
  /** It may be in an earlier file. */
  parent: BookDivision | undefined
  opensPage: boolean
  /** Only where its heading leaves no doubt. */
  kind: 'chapter' | 'part' | undefined
}

const chapterWord =
  /^(chap(ter|\.|itre)|kapit(t?el|ola)|cap[ií]t[uo]l(o|ul)|hoofdstuk|rozdział|глава|розділ)(?!\p{L})|^第.{1,6}[章回]/iu
const partWord = /^(part(ie|e)?|book|livre|libro|livro|buch|teil|часть|книга)(?!\p{L})/iu

export function spinePagesOf(book: Book): Page[] {
  const pages = [...(book.package?.spine.values() ?? [])].flatMap((path) => book.markupByPath.get(path) ?? [])
  return [...new Set(pages)].filter(({path, body}) => body && path !== book.package?.navigationPath)
}

function kindByLabel(heading: Element): BookDivision['kind'] {
  const text = readingText(heading)
  const isCounted = parseNumbering(text) !== undefined || isDivisionMark(text.replace(/\s*[:.—–].*/, ''))
  return !isCounted
    ? undefined
    : chapterWord.test(text)
      ? 'chapter'
      : partWord.test(text)
        ? 'part'
        : undefined
}

/** In reading order. */
export const bookOutlineOf = memoize((book: Book): readonly BookDivision[] => {
  const all: BookDivision[] = []
  for (const page of spinePagesOf(book)) {
    const start = page.body && firstContentFrom(page.body, isVisible)
    for (const division of divisionsOf(page)) {
      if (isWithin(division.heading, 'blockquote', 'aside', 'table', 'figure', 'nav', 'li')) continue
      let parent = all.at(-1)
      while (parent && parent.division.endingRank >= division.rank) parent = parent.parent
      const opensPage = firstContentFrom(division.heading, isVisible) === start
      all.push({page, division, parent, opensPage, kind: kindByLabel(division.heading)})
    }
  }
  // Numbers alone are chapters where they count up from file to file, and no heading says `Chapter`.
  const numbered = all.filter(
    ({opensPage, kind, division}) => opensPage && !kind && parseNumbering(readingText(division.heading)),
  )
  const values = numbered.map(({division}) => parseNumbering(readingText(division.heading))?.value ?? 0)
  const inStep = values.filter((value, index) => value === (values[index - 1] ?? 0) + 1 || value === 1).length
  const hasChapters = all.some(({kind}) => kind === 'chapter')
  if (!hasChapters && numbered.length >= 3 && inStep >= 0.9 * numbered.length)
    for (const one of numbered)
      if (!parseNumbering(readingText(one.division.heading))?.label) one.kind = 'chapter'
  return all
})
