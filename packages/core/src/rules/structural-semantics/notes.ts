import type {Element} from 'hast'
import type {Book} from '../../book/book.ts'
import {referencesOf} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {addressOf} from '../../ids/markers.ts'
import {noteExtentsOf} from '../../ids/note-extent.ts'
import {isMarkedAsNote, type NotePair} from '../../ids/note-pairs.ts'
import {removeMarker} from '../../ids/rename.ts'
import {idOf, setId} from '../../markup/attributes.ts'
import {closest, hasTag} from '../../markup/family.ts'
import {wrapRun} from '../../markup/indentation.ts'
import {hasSemantic, isHeading} from '../../markup/semantics.ts'
import {firstContentFrom, textOf, tidy} from '../../markup/text.ts'
import {parentSectionOf} from '../../outline/sections.ts'
import {isUnmarked, type Unmarked} from './mark.ts'

const canLeadTo = ({target: {element}}: NotePair, note: Element): boolean =>
  element !== note && firstContentFrom(element) === firstContentFrom(note)

/** A reading system shows the element that the mark names, so that has to be the note and not its number. */
function leadTo(book: Book, pair: NotePair, note: Element): void {
  const {page, element} = pair.target
  const [id, own] = [addressOf(element), idOf(note)]
  if (!id || !canLeadTo(pair, note)) return
  if (own) {
    for (const link of referencesOf(book).landingOn(page, element)) link.retarget(own)
    return
  }
  removeMarker(element)
  setId(note, id)
}

/** A list of definitions may hold a `<div>`, but not one that has a role or stands beside bare terms. */
const mayHoldNote = (block: Element): boolean => !hasTag(block, 'td', 'th', 'dt', 'dd')

/** The outermost sections that hold nothing but headings and these notes. */
function sectionsOfNotes(notes: ReadonlyMap<Element, Page>): Map<Element, Page> {
  const seen = new Set<Element>()
  const found = new Map<Element, Page>()
  for (const [note, page] of notes) {
    for (
      let section = parentSectionOf(note);
      section && !seen.has(section);
      section = parentSectionOf(section)
    ) {
      seen.add(section)
      if (!tidy(textOf(section, (inner) => notes.has(inner) || isHeading(inner)))) found.set(section, page)
    }
  }
  return new Map([...found].filter(([section]) => !found.has(parentSectionOf(section) as Element)))
}

/** Notes, their marks, and sections of endnotes that are not among the `divisions` that get another type. */
export function unmarkedNotesIn(book: Book, divisions: ReadonlySet<Element>): Unmarked[] {
  const found: (Unmarked & {isWhole?: boolean})[] = []
  const endnotes = new Map<Element, Page>()
  for (const [pair, blocks] of noteExtentsOf(book)) {
    const {mark, target, backlink} = pair
    const [first, last] = [blocks[0] as Element, blocks.at(-1) as Element]
    const type = target.page === mark.page ? 'footnote' : 'endnote'
    if (type === 'endnote') for (const block of blocks) endnotes.set(block, target.page)
    const isMarked = isMarkedAsNote(first)
    if (!isMarked && !(backlink && mayHoldNote(first))) continue
    // A mark opens a pop-up, so it waits until its note is in one piece.
    if (isUnmarked(mark.element) && first === last) found.push({...mark, type: 'noteref'})
    if (isMarked || !isUnmarked(first)) continue
    found.push({
      page: target.page,
      element: first,
      type,
      gather: first === last ? undefined : () => wrapRun('div', first, last),
      also: (note) => leadTo(book, pair, note),
      isWhole: first === last && !canLeadTo(pair, first),
    })
  }
  const sections = [...sectionsOfNotes(endnotes)]
    .filter(([element]) => isUnmarked(element) && !divisions.has(element))
    .map(([element, page]) => ({page, element, type: 'endnotes'}))
  const holdsEndnotes = (above: Element): boolean =>
    hasSemantic(above, 'endnotes') || sections.some(({element}) => element === above)
  const rest = found.flatMap(({isWhole, ...one}) => {
    const isImplied = one.type === 'endnote' && closest(one.element, holdsEndnotes) !== undefined
    return isImplied && isWhole ? [] : {...one, isImplied}
  })
  return [...sections, ...rest]
}
