import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {Cascade} from '../css/cascade.ts'
import type {Page} from '../documents/page.ts'
import {headingTags, semanticsOf} from '../markup/semantics.ts'
import {readingText, tidy} from '../markup/text.ts'
import {numberingOf} from '../outline/heading-number.ts'
import {headingParts} from '../outline/headings.ts'
import {type Numbering, romanValue} from '../outline/numbering.ts'
import {slugOf, toValidId, toXmlName} from '../outline/slug.ts'

export interface Naming {
  book: Book
  preset: PresetName
  page: Page
  heading: Element | undefined
  /** Absent for a division that only a heading marks. */
  section?: Element | undefined
  /** The id of the division around this one. */
  parentId?: string | undefined
  /** Its place among its siblings, from 1. */
  number: number
}

/** `2.3.1` before a title counts it, and does not name it. */
const outlineNumber = /^(?:\d+|[A-Z])(?:\.\d+)+\.?\s+(?=\S)/
const bareNumber = /^\d{1,2}\s+(?=\p{Lu})/u
const longestName = 60

/** In an index, `C` and `X` stand among `A` and `B`, and are no numerals. */
const hasLetterHeadings = memoize(
  (page: Page) =>
    page
      .all(...headingTags)
      .map(readingText)
      .filter((text) => /^[A-Z]$/.test(text) && !romanValue(text)).length > 1,
)

/** The heading's own words, and the number that it gives its division if it does. */
export function readHeading({book, preset, page, heading}: Omit<Naming, 'number'>): {
  text: string
  numbering?: Numbering | undefined
} {
  const [main] = heading ? headingParts(heading, new Cascade(book, page)) : []
  const text = tidy(main?.text ?? '')
  const isLetter = text.length === 1 && /\D/.test(text) && hasLetterHeadings(page)
  return {text, numbering: main && preset !== 'site' && !isLetter ? numberingOf(main, page) : undefined}
}

/** `23 Things` is a title, unless the headings of its rank are numbered like that. */
function withoutCount(text: string, {page, heading}: Naming): string {
  const peers = heading && bareNumber.test(text) ? page.all(heading.tagName) : []
  const isCounted =
    peers.filter((peer) => bareNumber.test(readingText(peer))).length > Math.min(2, peers.length - 1)
  return text.replace(isCounted && peers.length > 0 ? bareNumber : outlineNumber, '')
}

function shorten(slug: string): string {
  return slug.length > longestName ? slug.slice(0, longestName + 1).replace(/-[^-]*$/, '') : slug
}

/** The name that the division's file would have: its title, or its kind and number. */
export function wouldBeName(naming: Naming): string {
  const {section, heading, parentId, number, preset} = naming
  const {text, numbering} = readHeading(naming)
  const semantics = section ? semanticsOf(section) : []
  const semantic = slugOf(semantics.find((name) => !/matter$|fiction$/.test(name)) ?? '')
  const isChapter =
    (!section || (section.tagName === 'section' && !parentId)) &&
    numbering &&
    /^h[12]$/.test(heading?.tagName ?? '')
  const kind = toXmlName(
    slugOf(numbering?.label ?? '') ?? semantic ?? (isChapter ? 'chapter' : (section?.tagName ?? 'section')),
    'section',
  )
  // With neither a label nor a semantic, `3. The Tides` is better known by its title.
  const words = numbering
    ? numbering.label || semantic
      ? ''
      : numbering.rest
    : preset === 'site'
      ? text
      : withoutCount(text, naming)
  const title = slugOf(words)
  if (title) return toXmlName(shorten(title), kind)

  const own = numbering?.value ?? number
  if (!parentId)
    return numbering || !semantic || /chapter|part|division|volume|poem|story/.test(semantic)
      ? `${kind}-${own}`
      : kind
  // A chapter in `part-3` is `chapter-3-2`, and so is a subchapter in `chapter-3`.
  const parentNumbers = /(-\d+)+$/.exec(parentId)?.[0]
  const isOwnKind = numbering?.label !== undefined || /^(chapter|part|division|volume)$/.test(kind)
  return isOwnKind ? `${kind}${parentNumbers ?? ''}-${own}` : `${toValidId(parentId, kind)}-${own}`
}
