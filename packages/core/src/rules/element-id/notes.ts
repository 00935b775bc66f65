import type {Element} from 'hast'
import {memoize, pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {referencesOf} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {closest} from '../../markup/family.ts'
import {hasSemantic, isEndnote, isFootnote, isNoteref, semanticsOf} from '../../markup/semantics.ts'
import {textOf} from '../../markup/text.ts'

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
  breaks: {page: Page; element: Element; reason: string}[]
}

type Found = Record<'endnotes' | 'footnotes' | 'noterefs', Element[]>

// Every semantic that is asked about below has this in its name, and most marked elements have none of them.
const isAboutNotes = (semantic: string): boolean => semantic.includes('note')

const foundIn = memoize((page: Page): Found => {
  const marked = page.having('epub:type', 'role').filter((element) => semanticsOf(element).some(isAboutNotes))
  // Endnotes need no semantic of their own, as long as their section has one.
  const hasList = marked.some((element) => hasSemantic(element, 'endnotes', 'rearnotes'))
  return {
    endnotes: (hasList ? page.elements : marked).filter(isEndnote),
    footnotes: marked.filter(isFootnote),
    noterefs: marked.filter(isNoteref),
  }
})

export function sequenceNotes(book: Book): NoteSequence {
  const findAll = (kind: keyof Found): Numbered[] =>
    book.pages.flatMap((page) =>
      foundIn(page)[kind].map((element) => ({page, element, number: 0, partner: undefined})),
    )
  const endnotes = findAll('endnotes')
  const notes = numbered(endnotes.length > 0 ? endnotes : findAll('footnotes'))
  const byElement = new Map<Element | undefined, Numbered>(notes.map((note) => [note.element, note]))
  const noteAt = (element: Element | undefined): Numbered | undefined =>
    byElement.get(closest(element, (above) => byElement.has(above)))

  // A second reference to a note is outside the sequence, and so is one to a footnote in a book with endnotes.
  const inSpineOrder = findAll('noterefs').filter((noteref) => {
    const target = referencesOf(book).targetOf(noteref.element)
    const note = noteAt(target)
    if (!note || note.partner) return target === undefined
    note.partner = noteref.element
    noteref.partner = note.element
    return true
  })

  const breaks = findBreaks(numbered(inSpineOrder), byElement)
  // A noteref inside a note is numbered either with the notes' file, or right after that note's own noteref.
  const asRead = breaks.length > 0 ? inReadingOrder(inSpineOrder, noteAt) : []
  const fitsAsRead =
    breaks.length > 0 &&
    asRead.length === inSpineOrder.length &&
    findBreaks(numbered(asRead), byElement).length === 0
  return fitsAsRead ? {notes, noterefs: asRead, breaks: []} : {notes, noterefs: inSpineOrder, breaks}
}

function numbered(sequence: Numbered[]): Numbered[] {
  for (const [index, entry] of sequence.entries()) entry.number = index + 1
  return sequence
}

function inReadingOrder(
  noterefs: readonly Numbered[],
  noteAt: (element: Element) => Numbered | undefined,
): Numbered[] {
  const byNote = new Map<Element | undefined, Numbered[]>()
  for (const noteref of noterefs) pushTo(byNote, noteAt(noteref.element)?.element, noteref)
  const ordered: Numbered[] = []
  const pending = (byNote.get(undefined) ?? []).toReversed()
  for (let noteref = pending.pop(); noteref; noteref = pending.pop()) {
    ordered.push(noteref)
    if (noteref.partner) pending.push(...(byNote.get(noteref.partner) ?? []).toReversed())
  }
  return ordered
}

/** One slip shifts every later number, so only the place where the shift changes is a break. */
function findBreaks(
  noterefs: readonly Numbered[],
  notes: ReadonlyMap<Element | undefined, Numbered>,
): NoteSequence['breaks'] {
  const breaks: NoteSequence['breaks'] = []
  let previous = ''
  for (const {page, element, number, partner} of noterefs) {
    const shown = Number(/^\s*\D{0,2}(\d+)\D{0,2}\s*$/.exec(textOf(element))?.[1])
    if (Number.isNaN(shown)) continue
    const noteNumber = notes.get(partner)?.number ?? number
    const shift = shown === number && shown === noteNumber ? '' : `${shown - number} ${shown - noteNumber}`
    if (shift && shift !== previous) {
      const actual = shown === number ? `leads to note ${noteNumber}` : `is number ${number} in the book`
      breaks.push({page, element, reason: `The noteref shows ${shown} but ${actual}, so no note is renamed`})
    }
    previous = shift
  }
  return breaks
}
