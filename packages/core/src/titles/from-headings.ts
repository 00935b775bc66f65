import type {Element} from 'hast'
import {createKeeper, memoize} from '../base/collections.ts'
import type {PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {Cascade} from '../css/cascade.ts'
import {lookInputsOf} from '../css/look-inputs.ts'
import type {Page} from '../documents/page.ts'
import {closest} from '../markup/family.ts'
import {hasSemantic, isSection, semanticsOf} from '../markup/semantics.ts'
import {tidy} from '../markup/text.ts'
import {numberingOf} from '../outline/heading-number.ts'
import {type HeadingPart, headingOf, headingParts} from '../outline/headings.ts'
import {isDivisionMark, type Numbering, parseNumbering} from '../outline/numbering.ts'
import {outlineOf} from '../outline/sections.ts'
import {isNumberTaken} from './chapter-rank.ts'
import {ownTitle} from './existing.ts'
import {isInEnglish} from './language.ts'
import {joinPieces, withoutClosingMark} from './words.ts'

/** What the page is about: its own section, or its body if it has no sections. Nothing if it holds several pieces. */
export const subjectOf = memoize((page: Page): Element | undefined => {
  const {own, pieces} = outlineOf(page)
  const {body} = page
  // A heading outside all sections stands above them.
  return body && (pieces.length === 0 || (headingOf(body) && !(own && hasSemantic(own, 'chapter', 'part'))))
    ? body
    : own
})

const keepParts = createKeeper<Page, readonly HeadingPart[]>()

/** The title that the page's headings give, if they give one. */
export function titleFromHeadings(book: Book, page: Page, edition: PresetName): string | undefined {
  const subject = subjectOf(page)
  if (!subject) return undefined
  const isA = (name: string): boolean =>
    closest(subject, (element) => hasSemantic(element, name)) !== undefined
  const isTitlePage = isA('titlepage') || (isA('halftitlepage') && edition !== '1.9')
  if (isTitlePage && isInEnglish(book, subject)) return isA('titlepage') ? 'Titlepage' : 'Half Title'
  // Its heading is the book's title, so a name that it has in the book's language is the better one.
  if (isTitlePage && ownTitle(book, page, book.package?.title)) return undefined

  const contents = contentsIn(book, page)
  const parts = keepParts(page, [contents, ...lookInputsOf(book, page)], () => {
    const heading = headingOf(contents ?? subject) ?? headingOf(subject)
    return heading ? headingParts(heading, new Cascade(book, page)) : []
  })
  if (parts.length === 0) return isA('halftitlepage') && !isTitlePage ? book.package?.title : undefined
  if (edition === '1.9') return tocEntry(subject, parts)
  return withoutClosingMark(numberedTitle(page, parts, () => impliedLabel(book, page, subject)))
}

/** The navigation document is about its table of contents, whatever heading stands above that. */
function contentsIn(book: Book, page: Page): Element | undefined {
  if (page.path !== book.package?.navigationPath) return undefined
  return page.all('nav').find((nav) => hasSemantic(nav, 'toc'))
}

/** Edition 1.9: the text of the file's entry in the table of contents. */
function tocEntry(subject: Element, parts: readonly HeadingPart[]): string {
  const isLarge = hasSemantic(subject, 'part', 'division', 'volume')
  const dropsSubtitles =
    !isLarge && (hasSemantic(subject, 'halftitlepage') || hasSemantic(parts[0]?.element, 'title'))
  const [first, second] = parts.filter(
    ({isSubtitle}, index) => index === 0 || !(dropsSubtitles && isSubtitle),
  )
  const text = tidy(first?.text ?? '')
  return joinPieces(isDivisionMark(text) ? withoutClosingMark(text) : text, second?.text)
}

/** Edition 1.0: `Chapter 4: The Storm`. */
function numberedTitle(
  page: Page,
  [main, second]: readonly HeadingPart[],
  labelForBareNumber: () => string | undefined,
): string {
  const numbering = main && numberingOf(main, page)
  const label = numbering && (numbering.label ? capitalize(numbering.label) : labelForBareNumber())
  if (numbering && label !== undefined) return joinPieces(spellNumbering(label, numbering), second?.text)
  const [first = '', ...others] = (main?.text ?? '').split('\u2028').map(tidy).filter(Boolean)
  return isDivisionMark(first)
    ? joinPieces(withoutClosingMark(first), others.join(' '), second?.text)
    : joinPieces(main?.text, second?.text)
}

function spellNumbering(label: string, {value, rest}: Numbering): string {
  // `(continued)` is no subtitle.
  return rest.startsWith('(') ? `${label} ${value} ${rest}` : joinPieces(`${label} ${value}`, rest)
}

/** `Chapter 4: The Storm` for `CHAPTER IV. The Storm`. Without a label, the text stays as it is. */
export function withDecimalNumber(text: string): string {
  const numbering = parseNumbering(text)
  return numbering?.label ? spellNumbering(capitalize(numbering.label), numbering) : text
}

const labelsBySemantic: Record<string, string> = {
  chapter: 'Chapter',
  part: 'Part',
  division: 'Division',
  volume: 'Volume',
}
const neutralSemantics = /^(bodymatter|fiction|non-fiction|drama)$/

/** The word for a bare number. A numbered poem or appendix has none, and keeps its heading as it is. */
function impliedLabel(book: Book, page: Page, subject: Element): string | undefined {
  const semantics = semanticsOf(subject).filter((name) => !neutralSemantics.test(name))
  const isPlain = semantics.length === 0 && (subject.tagName === 'section' || !isSection(subject))
  if (isPlain && isNumberTaken(book, page)) return undefined
  const label = isPlain
    ? 'Chapter'
    : Object.entries(labelsBySemantic).find(([name]) => semantics.includes(name))?.[1]
  // An English word would be wrong in a book in another language.
  return isInEnglish(book, subject) ? label : undefined
}

function capitalize(label: string): string {
  return (
    label.charAt(0).toUpperCase() +
    (label === label.toUpperCase() ? label.slice(1).toLowerCase() : label.slice(1))
  )
}
