import {increment, pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {hasSerialName} from '../../book/serial-names.ts'
import type {Page} from '../../documents/page.ts'
import {stemOf} from '../../documents/paths.ts'
import {wouldBeName} from '../../ids/division-names.ts'
import {nameOfNotePage} from '../../ids/note-places.ts'
import {hasPicture} from '../../markup/blocks.ts'
import {firstContentFrom, isVisible, readingText, textOf, tidy} from '../../markup/text.ts'
import {type BookDivision, bookOutlineOf, spinePagesOf} from '../../outline/book-outline.ts'
import {parseNumbering} from '../../outline/numbering.ts'
import {slugOf, toFileStem} from '../../outline/slug.ts'
import {guideOf} from '../../titles/fallback.ts'
import {listedTitles} from '../../titles/from-contents.ts'
import {containsPhrase, isSamePhrase} from '../../titles/words.ts'
import {nameByContent} from './by-content.ts'
import {withPartNumbers} from './nesting.ts'

const longestName = 50
/** A file that opens with this much text before its first heading goes on with the division before. */
const longestLead = 600

function shorten(slug: string | undefined): string | undefined {
  return slug && slug.length > longestName ? slug.slice(0, longestName + 1).replace(/-[^-]*$/, '') : slug
}

function textBefore({page, division}: BookDivision): string {
  const whole = textOf(page.body ?? page.tree)
  return tidy(whole.slice(0, Math.max(0, whole.indexOf(textOf(division.heading)))))
}

function nameOfDivision(
  book: Book,
  {page, division: {heading}, kind}: BookDivision,
  number: number,
): string | undefined {
  const text = readingText(heading)
  const value = parseNumbering(text)?.value
  if (kind === 'chapter' && value !== undefined && !parseNumbering(text)?.label) return `chapter-${value}`
  if (value === undefined && !slugOf(text)) return text ? `${kind ?? 'section'}-${number}` : undefined
  return shorten(
    wouldBeName({book, preset: '1.0', page, heading, number}).replace(/^section-(?=\d+-[a-z])/, ''),
  )
}

/** What the book itself calls a page that no heading opens. */
function nameWithoutHeading(book: Book, page: Page, isFirst: boolean): string | undefined {
  const type = guideOf(book).find(
    (entry) => entry.page === page && /^[a-z-]+$/.test(entry.type) && entry.type !== 'text',
  )?.type
  const label = listedTitles(book, page, book.package?.title).find(
    (one) => !/^\S+ \d+$/.test(one) || /^ch/i.test(one),
  )
  const isPicture = page.body !== undefined && hasPicture(page.body) && !readingText(page.body)
  const numbering = parseNumbering(label ?? '')
  const listed = numbering?.label
    ? slugOf(`${numbering.label} ${numbering.value}`)
    : /\p{L}{2}/u.test(label ?? '')
      ? slugOf(label ?? '')
      : undefined
  return type ?? shorten(listed) ?? (isFirst && isPicture ? 'cover' : undefined)
}

/** The contents may name the page after a line above its first heading, which then only opens a part of it. */
function isSubheading(book: Book, first: BookDivision): boolean {
  const labels = first.opensPage ? [] : listedTitles(book, first.page, book.package?.title)
  const heading = readingText(first.division.heading)
  return labels.some((label) => containsPhrase(textBefore(first), label) && !containsPhrase(label, heading))
}

export const isBlankPage = ({body}: Page): boolean => body !== undefined && !firstContentFrom(body, isVisible)

/** For each page with a serial name, the name that it should have, without an extension. */
export function namesFor(book: Book): Map<Page, string> {
  const divisions = new Map<Page, BookDivision[]>()
  for (const one of bookOutlineOf(book)) pushTo(divisions, one.page, one)
  const pages = spinePagesOf(book)
  const bookTitle = book.package?.title ?? ''
  const firstLong = pages.findIndex(({body, tree}) => textOf(body ?? tree).length > 3000)
  const firstDivision = pages.findIndex((page) => divisions.has(page))
  const own = pages.map((page, index) => {
    const [first] = divisions.get(page) ?? []
    const opening =
      first && (first.opensPage || textBefore(first).length < longestLead) && !isSubheading(book, first)
        ? first
        : undefined
    if (!hasSerialName(book, page)) return stemOf(page.path)
    if (isBlankPage(page)) return 'blank'
    const isFront = index <= firstLong || index < firstDivision
    const isTitle =
      opening &&
      !opening.division.hasContent &&
      isSamePhrase(readingText(opening.division.heading), bookTitle)
    const named = isTitle ? 'titlepage' : opening && nameOfDivision(book, opening, index + 1)
    return (
      named ??
      nameWithoutHeading(book, page, index === 0) ??
      slugOf(nameOfNotePage(book, page) ?? '') ??
      shorten(nameByContent(page, bookTitle, isFront))
    )
  })

  const numbered = withPartNumbers(book, pages, own)
  const taken = new Set(book.paths.map((path) => stemOf(path).toLowerCase()))
  const uses = new Map<string, number>()
  const names = new Map<Page, string>()
  let last = 'frontmatter'
  for (const [index, page] of pages.entries()) {
    const base = toFileStem(numbered[index] ?? (index <= firstLong ? 'frontmatter' : last))
    if (!isBlankPage(page)) last = base
    const stem = stemOf(page.path)
    if (
      !hasSerialName(book, page) ||
      (stem.startsWith(base) && /^(-[1-9]\d*)*$/.test(stem.slice(base.length)))
    )
      continue
    let name = base
    while (taken.has(name.toLowerCase())) name = `${base}-${increment(uses, base) + 1}`
    taken.add(name.toLowerCase())
    names.set(page, name)
  }
  return names
}
