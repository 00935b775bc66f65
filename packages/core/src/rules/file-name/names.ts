import {increment, pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {hasSerialName} from '../../book/serial-names.ts'
import type {Page} from '../../documents/page.ts'
import {stemOf} from '../../documents/paths.ts'
import {wouldBeName} from '../../ids/division-names.ts'
import {hasPicture, holdsBlocks} from '../../markup/blocks.ts'
import {descendants} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'
import {readingText, textOf, tidy} from '../../markup/text.ts'
import {type BookDivision, bookOutlineOf, spinePagesOf} from '../../outline/book-outline.ts'
import {parseNumbering} from '../../outline/numbering.ts'
import {slugOf, toFileStem} from '../../outline/slug.ts'
import {guideOf} from '../../titles/fallback.ts'
import {listedTitles} from '../../titles/from-contents.ts'
import {containsPhrase, isSamePhrase} from '../../titles/words.ts'

const longestName = 50
/** A file that opens with this much text before its first heading goes on with the division before. */
const longestLead = 600

function shorten(slug: string | undefined): string | undefined {
  return slug && slug.length > longestName ? slug.slice(0, longestName + 1).replace(/-[^-]*$/, '') : slug
}

function textBefore({page, division}: BookDivision): number {
  const whole = textOf(page.body ?? page.tree)
  return tidy(whole.slice(0, Math.max(0, whole.indexOf(textOf(division.heading))))).length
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

/** A page that is no division and no continuation is known by what it opens with. */
function nameByContent({body}: Page, bookTitle: string): string | undefined {
  const blocks = body
    ? descendants(body)
        .filter((one) => isBlock(one) && !holdsBlocks(one))
        .map(readingText)
        .filter(Boolean)
    : []
  const [first] = blocks
  if (!first) return body && hasPicture(body) ? 'illustration' : 'blank'
  const isProse =
    /^\p{Ll}/u.test(first) || (blocks.some((text) => text.length > 200) && blocks.join('').length > 1500)
  if (isProse) return undefined
  const isTitle = blocks
    .slice(0, 3)
    .some((text) => containsPhrase(bookTitle, text) && text.length * 2 >= bookTitle.replace(/:.*/, '').length)
  return isTitle
    ? 'titlepage'
    : shorten(
        slugOf(
          first
            .split(' ')
            .slice(0, 5)
            .join(' ')
            .replace(/\d{3,}/g, ''),
        ),
      )
}

/** For each page with a serial name, the name that it should have, without an extension. */
export function namesFor(book: Book): Map<Page, string> {
  const divisions = new Map<Page, BookDivision[]>()
  for (const one of bookOutlineOf(book)) pushTo(divisions, one.page, one)
  const pages = spinePagesOf(book)
  const bookTitle = book.package?.title ?? ''
  const own = pages.map((page, index) => {
    const [first] = divisions.get(page) ?? []
    const opening = first && (first.opensPage || textBefore(first) < longestLead) ? first : undefined
    if (!hasSerialName(book, page)) return stemOf(page.path)
    const isTitle =
      opening &&
      !opening.division.hasContent &&
      isSamePhrase(readingText(opening.division.heading), bookTitle)
    const named = isTitle ? 'titlepage' : opening && nameOfDivision(book, opening, index + 1)
    return named ?? nameWithoutHeading(book, page, index === 0) ?? nameByContent(page, bookTitle)
  })

  // Where each part counts its chapters from 1, the second `chapter-1` is `chapter-2-1`, and so the first `chapter-1-1`.
  const numbers = own.map((name) => /^chapter-(\d+)$/.exec(name ?? '')?.[1])
  const restarts = numbers.filter((number) => number === '1').length > 1
  const taken = new Set(book.paths.map((path) => stemOf(path).toLowerCase()))
  const uses = new Map<string, number>()
  const names = new Map<Page, string>()
  const firstLong = pages.findIndex(({body, tree}) => textOf(body ?? tree).length > 3000)
  let [part, last] = [0, 'frontmatter']
  for (const [index, page] of pages.entries()) {
    if (numbers[index] === '1') part++
    const isFront = index <= firstLong
    const base =
      restarts && numbers[index]
        ? `chapter-${part}-${numbers[index]}`
        : toFileStem(own[index] ?? (isFront ? 'frontmatter' : last))
    last = base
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
