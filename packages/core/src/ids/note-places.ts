import type {Element} from 'hast'
import {memoize, none, pushTo} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import type {ContentsEntry} from '../book/contents.ts'
import {targetsNamed} from '../book/references.ts'
import type {Page} from '../documents/page.ts'
import {firstContentFrom, isVisible} from '../markup/text.ts'
import {type NotePair, notePairsOf} from './note-pairs.ts'

const endsOfNotes = memoize(
  (book: Book) =>
    new Set<Element | undefined>(
      notePairsOf(book).flatMap(({target, origin}) => [target.element, origin ?? []].flat()),
    ),
)

/** From a Word file without heading styles, calibre makes its contents out of the notes' links. */
export function isNoteEntry(book: Book, {page, fragment, label}: ContentsEntry): boolean {
  if (!fragment || /\p{L}{2}/u.test(label)) return false
  return endsOfNotes(book).has(targetsNamed(page, fragment)[0])
}

const notesByPage = memoize((book: Book) => {
  const notes = new Map<Page, NotePair[]>()
  for (const pair of notePairsOf(book)) pushTo(notes, pair.target.page, pair)
  return notes
})

/** What a page that opens with a note is called in English: `Note 2` if it holds just that one, and else `Notes`. */
export function nameOfNotePage(book: Book, page: Page): string | undefined {
  const notes = notesByPage(book).get(page) ?? none
  const start = page.body && firstContentFrom(page.body, isVisible)
  if (!notes.some(({note}) => firstContentFrom(note, isVisible) === start)) return undefined
  return notes.length === 1 ? `Note ${notes[0]?.label}`.trim() : 'Notes'
}
