import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {stemOf} from '../book/paths.ts'
import {Cascade} from '../css/cascade.ts'
import {languageOf} from '../markup/attributes.ts'
import {closest, descendants} from '../markup/family.ts'
import {type HeadingPart, headingOf, headingParts} from '../markup/headings.ts'
import {type Numbering, parseNumbering, romanValue} from '../markup/numbering.ts'
import {outlineOf} from '../markup/sections.ts'
import {hasSemantic, isSection, semanticsOf} from '../markup/semantics.ts'
import {tidy} from '../markup/text.ts'
import type {PresetName} from '../types.ts'

/** What the page is about: its own section, or its body if it has no sections. Nothing if it holds several pieces. */
export function subjectOf(page: Page): Element | undefined {
  const {own, pieces} = outlineOf(page)
  const {body} = page
  // A heading outside all sections stands above them.
  return body && (pieces.length === 0 || (headingOf(body) && !(own && hasSemantic(own, 'chapter', 'part'))))
    ? body
    : own
}

/** The title that the page's headings give, if they give one. */
export function titleFromHeadings(book: Book, page: Page, edition: PresetName): string | undefined {
  const subject = subjectOf(page)
  if (!subject) return undefined
  const isA = (name: string): boolean =>
    closest(subject, (element) => hasSemantic(element, name)) !== undefined
  if (isA('titlepage')) return 'Titlepage'
  if (isA('halftitlepage') && edition !== '1.9') return 'Half Title'

  const heading = headingOf(subject)
  const parts = heading ? headingParts(heading, new Cascade(book, page)) : []
  if (parts.length === 0) return isA('halftitlepage') ? book.package?.title : undefined
  return edition === '1.9' ? tocEntry(subject, parts) : numberedTitle(page, subject, parts)
}

function join(...pieces: (string | undefined)[]): string {
  const present = pieces.map((piece) => tidy(piece ?? '')).filter(Boolean)
  return present
    .map((piece, index) => (index < present.length - 1 ? piece.replace(/\s*:$/, '') : piece))
    .join(': ')
}

/** Edition 1.9: the text of the file's entry in the table of contents. */
function tocEntry(subject: Element, parts: readonly HeadingPart[]): string {
  const isLarge = hasSemantic(subject, 'part', 'division', 'volume')
  const dropsSubtitles =
    !isLarge && (hasSemantic(subject, 'halftitlepage') || hasSemantic(parts[0]?.element, 'title'))
  const [first, second] = parts.filter(
    ({isSubtitle}, index) => index === 0 || !(dropsSubtitles && isSubtitle),
  )
  return join(first?.text, second?.text)
}

/** Edition 1.0: `Chapter 4: The Storm`. */
function numberedTitle(page: Page, subject: Element, [main, second]: readonly HeadingPart[]): string {
  const numbering = main && numberingOf(main, page)
  const label = numbering && (numbering.label ? capitalize(numbering.label) : impliedLabel(subject))
  if (!numbering || label === undefined) return join(main?.text, second?.text)
  const {value, rest} = numbering
  // `(continued)` is no subtitle.
  return rest.startsWith('(')
    ? join(`${label} ${value} ${rest}`, second?.text)
    : join(`${label} ${value}`, rest, second?.text)
}

export function numberingOf({text, element}: HeadingPart, page: Page): Numbering | undefined {
  const lines = text.split('\u2028').map(tidy).filter(Boolean).join('\u2028')
  const marked = [element, ...descendants(element)]
  const value = romanValue(lines)
  if (value && marked.some((inner) => hasSemantic(inner, 'roman')))
    return {label: undefined, numeral: lines, value, rest: ''}
  // In a dictionary, `c.xhtml` is about the letter.
  if (lines.length === 1 && /\D/.test(lines) && stemOf(page.path).toUpperCase() === lines) return undefined

  const [, label, numeral = ''] = /^(.+) (\S+)$/.exec(lines) ?? []
  const labelled = marked.some((inner) => hasSemantic(inner, 'label')) ? romanValue(numeral) : undefined
  return labelled ? {label, numeral, value: labelled, rest: ''} : parseNumbering(lines)
}

const labelsBySemantic: Record<string, string> = {
  chapter: 'Chapter',
  part: 'Part',
  division: 'Division',
  volume: 'Volume',
}
const neutralSemantics = /^(bodymatter|fiction|non-fiction|drama)$/

/** The word for a bare number. A numbered poem or appendix has none, and keeps its heading as it is. */
function impliedLabel(subject: Element): string | undefined {
  const semantics = semanticsOf(subject).filter((name) => !neutralSemantics.test(name))
  const isPlain = semantics.length === 0 && (subject.tagName === 'section' || !isSection(subject))
  const label = isPlain
    ? 'Chapter'
    : Object.entries(labelsBySemantic).find(([name]) => semantics.includes(name))?.[1]
  // An English word would be wrong in a book in another language.
  return /^en\b/i.test(languageOf(subject) || 'en') ? label : undefined
}

function capitalize(label: string): string {
  return (
    label.charAt(0).toUpperCase() +
    (label === label.toUpperCase() ? label.slice(1).toLowerCase() : label.slice(1))
  )
}
