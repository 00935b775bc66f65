import type {PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {contentsFor} from '../book/contents.ts'
import type {Page} from '../documents/page.ts'
import {nameOfNotePage} from '../ids/note-places.ts'
import {quote} from '../markup/text.ts'
import {isDivisionMark, parseNumbering} from '../outline/numbering.ts'
import {outlineOf} from '../outline/sections.ts'
import {holdsWholeWork} from './book-title.ts'
import {existingTitle, ownTitle} from './existing.ts'
import {titleFromFileName, titleFromSemantic} from './fallback.ts'
import {listedTitles} from './from-contents.ts'
import {titleFromHeadings, withDecimalNumber} from './from-headings.ts'
import {isInEnglish} from './language.ts'
import {containsPhrase, inOrdinaryCase, isSamePhrase, joinPieces, shareFoundIn} from './words.ts'

export interface Titling {
  book: Book
  page: Page
  edition: PresetName
  bookTitle: string | undefined
}

export interface Expectation {
  title: string
  /** Why the title should not be written unseen, as a clause that follows "not fixed:". */
  doubt?: string | undefined
}

/** What the book calls a page, other than by its headings. */
interface Names {
  found: string
  own: string | undefined
  listed: string[]
}

/** What the headings give, or a title that says more than they do. Nothing if the page has no heading of its own. */
export function expectedFromHeadings(titling: Titling): Expectation | undefined {
  const {book, page, edition, bookTitle} = titling
  const written = titleFromHeadings(book, page, edition)
  if (written === undefined) return undefined
  const found = existingTitle(page)
  const labels = contentsFor(book, page).map(({label}) => label)
  const title = inOrdinaryCase(written, [found, ...labels, bookTitle ?? ''])
  // Edition 1.9 leaves no choice, as its titles are what the contents are made from.
  if (title === found || edition === '1.9') return {title}

  const names = {found, own: ownTitle(book, page, bookTitle), listed: listedTitles(book, page, bookTitle)}
  if (bookTitle && isBookTitle(title, bookTitle) && !holdsWholeWork(book, page, bookTitle))
    return {title: names.own ?? names.listed[0] ?? title}
  if (isDivisionMark(title) || !/[\p{L}\p{N}]/u.test(title)) return {title: withName(title, names)}
  // Several pages may be headed `Appendix`, and the contents tell them apart.
  const longer =
    !names.own &&
    !title.includes(' ') &&
    names.listed.find((label) => /^\s*[:–—-]\s/.test(label.split(title)[1] ?? '') && label.startsWith(title))
  if (longer) return {title: longer}
  if (names.own && saysMore(names.own, title, names.listed)) return {title: names.own}
  return {title, doubt: names.own && whyMisnumbered(title, names.listed)}
}

/** For a page with no heading, whose title is missing or holds the book's. */
export function expectedWithoutHeadings({book, page, edition, bookTitle}: Titling): string | undefined {
  const listed = listedTitles(book, page, bookTitle)
  const [label] = edition === '1.9' ? listed : listed.map(withDecimalNumber)
  // In a collection, an entry with a fragment names only the first piece. A bare number names nothing.
  const isFirstPiece =
    outlineOf(page).pieces.length > 1 && contentsFor(book, page).every(({fragment}) => fragment)
  const title =
    ownTitle(book, page, bookTitle) ??
    (isFirstPiece || /^\P{L}+$/u.test(label ?? '') ? undefined : label) ??
    titleFromSemantic(book, page) ??
    (isInEnglish(book, page.body) ? nameOfNotePage(book, page) : undefined) ??
    titleFromFileName(book, page, bookTitle) ??
    label
  return title && inOrdinaryCase(title, listed)
}

/** As on a cover or a title page, with or without the subtitle. */
function isBookTitle(title: string, bookTitle: string): boolean {
  return [title, title.split(': ')[0] ?? ''].some((part) => isSamePhrase(part, bookTitle))
}

/** A heading that only counts keeps the name that the title has, or gains the one in the contents. */
function withName(mark: string, {own, listed}: Names): string {
  const number = parseNumbering(mark)
  const isLabelled = number ? number.label !== undefined : isDivisionMark(mark)
  const named = (text: string): string | undefined => {
    const other = parseNumbering(text)
    if (other && number) {
      const isSameKind = !other.label || !number.label || isSamePhrase(other.label, number.label)
      if (other.value !== number.value || !isSameKind) return undefined
      return isLabelled ? other.rest && joinPieces(mark, other.rest) : withDecimalNumber(text)
    }
    return containsPhrase(text, mark) && !isSamePhrase(text, mark) ? text : undefined
  }

  const kept = own && named(own)
  if (kept) return kept
  const isListed = own && listed.some((label) => containsPhrase(label, own))
  if (own && !parseNumbering(own) && !isSamePhrase(own, mark) && (isListed || !isLabelled))
    return isLabelled && !isDivisionMark(own) ? joinPieces(mark, own) : own
  return listed.map(named).find(Boolean) ?? mark
}

/** Whether the existing title would lose words that the book bears out. */
function saysMore(own: string, fromHeadings: string, listed: readonly string[]): boolean {
  if (shareFoundIn(own, fromHeadings) === 1) return false
  const isNumbered = isSamePhrase(parseNumbering(own)?.rest ?? '', fromHeadings)
  const isListed = listed.some(
    (label) => shareFoundIn(own, label) === 1 && shareFoundIn(label, own) > shareFoundIn(label, fromHeadings),
  )
  return isNumbered || isListed || isSamePhrase(own, `Table of ${fromHeadings}`)
}

/** One of the two numbers is a slip, and a title should not spread it. */
function whyMisnumbered(title: string, listed: readonly string[]): string | undefined {
  const ours = parseNumbering(title)
  const rival = listed.find((label) => {
    const theirs = parseNumbering(label)
    return (
      ours &&
      theirs?.label &&
      theirs.value !== ours.value &&
      isSamePhrase(`${theirs.label} ${theirs.rest}`, `${ours.label} ${ours.rest}`)
    )
  })
  return rival && `the contents give it another number, ${quote(rival)}`
}
