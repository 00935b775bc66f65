import type {Element} from 'hast'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../book/page.ts'
import {referencesOf} from '../../book/references.ts'
import {pushTo} from '../../collections.ts'
import {closest} from '../../markup/family.ts'
import {isEndnote, isFootnote, isNoteref} from '../../markup/semantics.ts'
import {textOf, tidy} from '../../markup/text.ts'

export interface Numbered {
  page: Page
  element: Element
  number: number
  /** The note of a noteref, or the noteref of a note. */
  partner?: Element | undefined
}

export interface NoteSequence {
  notes: Numbered[]
  noterefs: Numbered[]
  /** Where the numbers that the reader sees start to depart from the sequence. */
  breaks: (Numbered & {reason: string})[]
}

type Located = Pick<Numbered, 'page' | 'element'>

export function sequenceNotes(book: Book): NoteSequence {
  const find = (test: (element: Element) => boolean): Located[] =>
    book.pages.flatMap((page) => page.elements.filter(test).map((element) => ({page, element})))
  const endnotes = find(isEndnote)
  const notes = (endnotes.length > 0 ? endnotes : find(isFootnote)).map(
    (note, index): Numbered => ({...note, number: index + 1}),
  )
  const byElement = new Map(notes.map((note) => [note.element, note]))
  const noteAt = (element: Element | undefined): Numbered | undefined =>
    byElement.get(closest(element, (above) => byElement.has(above)) as Element)
  const noteOf = ({element}: Located): Numbered | undefined => noteAt(referencesOf(book).targetOf(element))

  // A second reference to a note is outside the sequence, and so is one to a footnote in a book with endnotes.
  const referred = new Set<Numbered | undefined>()
  const inSpineOrder = find(isNoteref).filter((noteref) => {
    const note = noteOf(noteref)
    if (!note) return referencesOf(book).targetOf(noteref.element) === undefined
    return !referred.has(note) && referred.add(note)
  })

  // A noteref inside a note is numbered either with the notes' file, or right after that note's own noteref.
  const nested = new Map<Numbered | undefined, Located[]>()
  for (const noteref of inSpineOrder) pushTo(nested, noteAt(noteref.element), noteref)
  const inReadingOrder: Located[] = []
  for (const pending = (nested.get(undefined) ?? []).toReversed(); pending.length > 0; ) {
    const noteref = pending.pop() as Located
    const note = noteOf(noteref)
    inReadingOrder.push(noteref)
    if (note) pending.push(...(nested.get(note) ?? []).toReversed())
  }

  const candidates = [
    inSpineOrder,
    ...(inReadingOrder.length === inSpineOrder.length ? [inReadingOrder] : []),
  ].map((order) => {
    const noterefs = order.map((noteref, index) => ({
      ...noteref,
      number: index + 1,
      partner: noteOf(noteref)?.element,
    }))
    return {noterefs, breaks: findBreaks(noterefs, byElement)}
  })
  const {noterefs, breaks} = candidates.reduce((best, other) =>
    other.breaks.length < best.breaks.length ? other : best,
  )
  for (const {element, partner} of noterefs) {
    const note = partner && byElement.get(partner)
    if (note) note.partner = element
  }
  return {notes, noterefs, breaks}
}

/** One slip shifts every later number, so only the place where the shift changes is a break. */
function findBreaks(
  noterefs: readonly Numbered[],
  notes: ReadonlyMap<Element, Numbered>,
): NoteSequence['breaks'] {
  let previous = '0 0'
  return noterefs.flatMap((noteref) => {
    const shown = Number(/^\D{0,2}(\d+)\D{0,2}$/.exec(tidy(textOf(noteref.element)))?.[1] ?? Number.NaN)
    if (Number.isNaN(shown)) return []
    const noteNumber = (noteref.partner && notes.get(noteref.partner)?.number) ?? noteref.number
    const shift = `${shown - noteref.number} ${shown - noteNumber}`
    const isBreak = shift !== previous && shift !== '0 0'
    previous = shift
    const actual =
      shown === noteref.number ? `leads to note ${noteNumber}` : `is number ${noteref.number} in the book`
    return isBreak
      ? {...noteref, reason: `The noteref shows ${shown} but ${actual}, so no note is renamed`}
      : []
  })
}
