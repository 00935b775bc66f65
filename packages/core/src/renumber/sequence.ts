import type {Element} from 'hast'
import {pushTo} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {type Link, linksOf} from '../book/links.ts'
import {referencesOf} from '../book/references.ts'
import type {Page} from '../documents/page.ts'
import {isMarkedAsNote, labelShownBy, noteAt, notePairsOf, type Place} from '../ids/note-pairs.ts'
import {isRaised} from '../ids/note-shapes.ts'
import {idOf} from '../markup/attributes.ts'
import {closest, descendants, hasTag, parentOf} from '../markup/family.ts'
import {hasSemantic, isNoteref} from '../markup/semantics.ts'
import {firstContentFrom, quote, readingText, textOf} from '../markup/text.ts'
import {labelIn} from './shown.ts'

export interface Note {
  /** What has the note's id. */
  target: Place
  block: Element
  /** The first is its own; any others refer to it again. */
  marks: (Place & {link: Link})[]
}

export type Problem = Place & {reason: string}

/** Each note with its marks, in the order of the marks, and what cannot be paired. */
export function readNotes(book: Book): {notes: Note[]; problems: Problem[]} {
  const references = referencesOf(book)
  const pairs = notePairsOf(book).filter(({mark, label}) => /\d/.test(label) || isNoteref(mark.element))
  const known = new Set(pairs.map(({target}) => target.element))
  const lists = new Set(pairs.flatMap(({note}) => (hasTag(note, 'li') ? parentOf(note) : [])))
  const byTarget = new Map<Element | undefined, Note['marks']>()
  const problems: Problem[] = []
  for (const page of book.pages) {
    for (const link of linksOf(page).filter(
      ({property, element}) => property === 'href' && hasTag(element, 'a'),
    )) {
      const {element} = link
      const target = references.targetOf(element)
      const isInList = target !== undefined && lists.has(parentOf(target))
      const looksLikeOne =
        /\d/.test(labelShownBy(element) ?? '') && (isRaised(element) || known.has(target as Element))
      const isMark =
        isNoteref(element) ||
        (looksLikeOne && (!target || known.has(target))) ||
        (isInList && isRaised(element))
      if (!isMark || hasSemantic(element, 'backlink') || closest(element, (above) => hasTag(above, 'nav')))
        continue
      if (target) pushTo(byTarget, target, {page, element, link})
      else problems.push({page, element, reason: `The mark ${quote(textOf(element))} has no note`})
    }
  }

  const notes = [...byTarget.values()].flatMap((marks): Note[] => {
    const [{link}] = marks as [Note['marks'][number]]
    const page = references.pageOf(link) as Page
    const holders = page.byId.get(link.id) ?? []
    // A note that was copied with its id is told from the original by their order.
    const shares = holders.length === marks.length ? marks.map((mark) => [mark]) : [marks]
    return shares.flatMap((own, index) => {
      const element = holders[index] ?? (references.targetOf(link.element) as Element)
      const block = noteAt(element)
      return block ? {target: {page, element}, block, marks: own} : []
    })
  })
  const paired = new Set([...notes.map(({block}) => block), ...notePairsOf(book).map(({note}) => note)])
  const isStray = (element: Element): boolean =>
    (isMarkedAsNote(element) ||
      (hasTag(element, 'li') && lists.has(parentOf(element))) ||
      /^note-\d/.test(idOf(element) ?? '')) &&
    !closest(element, (above) => paired.has(above)) &&
    !descendants(element).some((inner) => paired.has(inner))
  for (const page of book.pages)
    for (const element of page.elements.filter(isStray))
      problems.push({page, element, reason: `The note ${quote(readingText(element))} has no mark`})
  return inReadingOrder(book, numbered(notes), problems)
}

/** Notes that are marked with letters, roman numerals or signs are a series of their own, and stay as they are. */
function numbered(notes: readonly Note[]): Note[] {
  const shownBy = ({marks}: Note): string => textOf(marks[0]?.element as Element).replace(/[\s[\]()]/g, '')
  const countsPastX = notes.some((note) => /^(w|ix)$/i.test(shownBy(note)))
  return notes.filter((note) => {
    const label = labelIn(note.marks[0]?.element as Element)
    return shownBy(note) === '' || (label !== undefined && !(countsPastX && /^x/i.test(label.from)))
  })
}

/** A mark inside a note is counted where that note's list has it. The others have to agree with the list. */
function inReadingOrder(
  book: Book,
  notes: Note[],
  problems: Problem[],
): {notes: Note[]; problems: Problem[]} {
  const places = new Map(
    book.pages.flatMap(({elements}) => elements).map((element, index) => [element, index]),
  )
  const placeOf = (element: Element | undefined): number => places.get(element as Element) ?? 0
  const blocks = new Set(notes.map(({block}) => block))
  const listed = notes.toSorted((one, other) => placeOf(one.block) - placeOf(other.block))
  const inText = listed.filter(({marks}) => !closest(marks[0]?.element, (above) => blocks.has(above)))
  const markOf = (note: Note | undefined): number => placeOf(note?.marks[0]?.element)
  const stray = inText.find((note, index) => index > 0 && markOf(note) < markOf(inText[index - 1]))
  if (stray) {
    const reason = `The note ${quote(readingText(stray.block))} stands after one whose mark comes later; move it`
    problems.push({page: stray.target.page, element: stray.block, reason})
  }
  return {notes: listed, problems}
}

/** The link in a note that leads back to its mark, and the element that it should land on. */
export function wayBackOf(
  book: Book,
  {block, target, marks: [mark]}: Note,
): {link: Link; origin: Element} | undefined {
  const inside = new Set([block, ...descendants(block)])
  for (const link of linksByElement(target.page, inside)) {
    const holders = referencesOf(book).pageOf(link)?.byId.get(link.id) ?? []
    const origin = holders.find(
      (holder) =>
        mark &&
        !hasTag(holder, 'p', 'div', 'li') &&
        firstContentFrom(holder) === firstContentFrom(mark.element),
    )
    if (origin) return {link, origin}
  }
  return undefined
}

const indexes = new WeakMap<Page, Map<Element, Link>>()

function linksByElement(page: Page, elements: ReadonlySet<Element>): Link[] {
  const index =
    indexes.get(page) ??
    new Map(
      linksOf(page)
        .filter(({property}) => property === 'href')
        .map((link) => [link.element, link]),
    )
  indexes.set(page, index)
  return [...elements].flatMap((element) => index.get(element) ?? [])
}
