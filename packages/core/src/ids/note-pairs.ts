import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {referencesOf} from '../book/references.ts'
import {type Page, pageOf} from '../documents/page.ts'
import {idOf} from '../markup/attributes.ts'
import {closest, descendants, hasTag, isWithin, parentOf, siblingElement} from '../markup/family.ts'
import {hasSemantic, isBlock, isEndnote, isFootnote, isHeading, isNoteref} from '../markup/semantics.ts'
import {firstContentFrom, textOf, tidy} from '../markup/text.ts'
import {isEmptyAnchor} from './markers.ts'
import {blockOf, isRaised, isRaisedByCss, opensNote, standsAsMark} from './note-shapes.ts'

export interface Place {
  page: Page
  element: Element
}

/** A note and the mark that leads to it. */
export interface NotePair {
  /** The link in the text. */
  mark: Place
  /** What the mark's link names. */
  target: Place
  /** The block that is the note, or that opens it. */
  note: Element
  backlink: Element | undefined
  /** What has the mark's id: the link, or something around or beside it. Never the paragraph. */
  origin: Element | undefined
  /** The number or letter that the reader sees; empty for a sign such as `*`. */
  label: string
}

/** `12`, `[12]`, `(12)` or `[A]`. */
const counted = /^[[({（〔]?\s?(\d{1,4})\s?[\])}）〕.]?$|^[[(]([a-z])[\])]$/i
const sign = /^[[(]?[*†‡§¶]{1,3}[\])]?$/

/** What a mark or a backlink shows, if it shows a number, a letter or a sign. */
export function labelShownBy(link: Element): string | undefined {
  const text = tidy(textOf(link))
  const [, number, letter] = counted.exec(text) ?? []
  return number ? String(Number(number)) : (letter?.toLowerCase() ?? (sign.test(text) ? '' : undefined))
}

export const isMarkedAsNote = (element: Element): boolean => isEndnote(element) || isFootnote(element)
const startsAt = (element: Element, other: Element): boolean =>
  firstContentFrom(element) === firstContentFrom(other)

/** The widest block that opens at the target and holds no other note. */
export function noteAt(target: Element): Element | undefined {
  const marked = closest(target, isMarkedAsNote)
  if (marked) return marked
  const next = isEmptyAnchor(target) ? siblingElement(target, 1) : undefined
  const block = next && isBlock(next) && startsAt(target, next) ? next : blockOf(target)
  if (!block || hasTag(block, 'body', 'section', 'ol', 'ul') || isHeading(block)) return undefined
  const parent = parentOf(block)
  return parent && hasTag(parent, 'li', 'aside') && startsAt(parent, block) ? parent : block
}

const mostStrays = 20

/** From DOCX, a note's later paragraphs follow the list that its first one ends. */
function straysAfter(note: Element): Element[] {
  const list = hasTag(note, 'li') && !siblingElement(note, 1) ? parentOf(note) : undefined
  const strays: Element[] = []
  for (
    let next = list && siblingElement(list, 1);
    next && hasTag(next, 'p') && strays.length < mostStrays;
    next = siblingElement(next, 1)
  )
    strays.push(next)
  return strays
}

function linksIn(note: Element): Element[] {
  const definition = hasTag(note, 'dt') ? siblingElement(note, 1) : undefined
  return [note, definition ?? [], straysAfter(note)]
    .flat()
    .flatMap((part) => descendants(part))
    .filter((inner) => hasTag(inner, 'a'))
}

/** From MOBI, calibre may put the id on the text that follows the mark. */
function isAtMark(landing: Element, mark: Element): boolean {
  if (isBlock(landing)) return false
  if (startsAt(landing, mark)) return true
  const whole = closest(mark, (above) => textOf(parentOf(above) ?? above) !== textOf(above)) ?? mark
  const next = siblingElement(whole, 1)
  return next !== undefined && parentOf(whole)?.children.at(indexIn(whole) + 1) === next && next === landing
}

const indexIn = (element: Element): number => parentOf(element)?.children.indexOf(element) ?? 0

/** A backlink stands at the start of its note, and a mark in the run of the text. */
function leadsBack(link: Element, target: Element): boolean {
  if (isNoteref(link)) return false
  if (hasSemantic(link, 'backlink', 'referrer') || isNoteref(target)) return true
  if (closest(target, isMarkedAsNote)) return false
  const opensBlock = (element: Element): boolean => startsAt(blockOf(element) ?? element, element)
  return opensBlock(link) && (!opensBlock(target) || closest(link, isMarkedAsNote) !== undefined)
}

/** In the order in which the marks stand in the book. A second mark for one note is left out. */
export const notePairsOf = memoize((book: Book): readonly NotePair[] => {
  const references = referencesOf(book)
  const pairs: NotePair[] = []
  const taken = new Set<Element | undefined>()
  for (const page of book.pages) {
    for (const link of page.all('a')) {
      const target = references.targetOf(link)
      if (!target || taken.has(target) || taken.has(link)) continue
      const label = labelShownBy(link) ?? (isNoteref(link) ? '' : undefined)
      if (label === undefined || isWithin(link, 'nav') || leadsBack(link, target)) continue
      const [note, notePage] = [noteAt(target), pageOf(target)]
      if (!note || !notePage || closest(link, (above) => above === note)) continue

      const ways = linksIn(note).map((backlink) => ({backlink, landing: references.targetOf(backlink)}))
      const exact = ways.find(({landing}) => landing && !taken.has(landing) && isAtMark(landing, link))
      // From DOCX, calibre leads back to the paragraph. So do a list of contents and its headings, but with words.
      const rough = ways.find(
        ({backlink, landing}) => landing === blockOf(link) && !/\p{L}{2}/u.test(textOf(backlink)),
      )
      const opensWithLabel = label !== '' && /\d+/.exec(textOf(note).slice(0, 30))?.[0] === label
      const isShaped = !exact && !rough && (opensWithLabel || hasTag(note, 'li', 'aside'))
      const isPlainNote = isShaped && (isRaised(link) || isRaisedByCss(book, page, link))
      if (!exact && !rough && !isPlainNote && !(isNoteref(link) && isMarkedAsNote(note))) continue
      const isDeclared = isNoteref(link) || isMarkedAsNote(note)
      if (!isDeclared && !(standsAsMark(book, page, link) && opensNote(target, note))) continue

      const backlink = (exact ?? rough)?.backlink
      const origin = exact?.landing ?? (idOf(link) ? link : undefined)
      taken.add(target).add(backlink).add(origin)
      const mark = {page, element: link}
      pairs.push({mark, target: {page: notePage, element: target}, note, backlink, origin, label})
    }
  }
  return pairs
})
