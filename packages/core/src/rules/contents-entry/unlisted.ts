import type {Element, Nodes} from 'hast'
import {pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {type ContentsEntry, contentsOf} from '../../book/contents.ts'
import {targetsNamed} from '../../book/references.ts'
import {tokensOf} from '../../markup/attributes.ts'
import {firstContentFrom, isVisible} from '../../markup/text.ts'
import {type BookDivision, bookOutlineOf} from '../../outline/book-outline.ts'
import {labelOf} from '../../titles/division-label.ts'
import {labelsLeftBehind} from '../../titles/from-contents.ts'
import {isSamePhrase} from '../../titles/words.ts'

export interface Unlisted {
  entry: BookDivision
  /** The entries of the nearest sibling that is listed, in each list. */
  beside: readonly ContentsEntry[]
  isAfter: boolean
}

/** An entry leads to a division if it lands on its heading, or leads to the file that the division is the first of. */
function entriesByDivision(book: Book): Map<BookDivision, ContentsEntry[]> {
  const byContent = new Map<Nodes | undefined, BookDivision>()
  const firsts = new Map<object, BookDivision>()
  for (const one of bookOutlineOf(book)) {
    for (const line of one.division.lines) byContent.set(firstContentFrom(line, isVisible), one)
    if (!firsts.has(one.page)) firsts.set(one.page, one)
  }
  const listed = new Map<BookDivision, ContentsEntry[]>()
  for (const entry of contentsOf(book)) {
    const {page, fragment} = entry
    const target: Element | undefined = fragment ? targetsNamed(page, fragment)[0] : page.body
    const content = target && firstContentFrom(target, isVisible)
    const isTop = page.body !== undefined && content === firstContentFrom(page.body, isVisible)
    const division = (content && byContent.get(content)) ?? (isTop ? firsts.get(page) : undefined)
    if (division) pushTo(listed, division, entry)
  }
  return listed
}

/** In reading order. Siblings have one parent, one rank and one look, and most of them have to be listed. */
export function unlistedDivisions(book: Book): Unlisted[] {
  const listed = entriesByDivision(book)
  const labels = contentsOf(book)
  const families = new Map<BookDivision | undefined, Map<string, BookDivision[]>>()
  for (const one of bookOutlineOf(book)) {
    const kinds = families.get(one.parent) ?? new Map<string, BookDivision[]>()
    families.set(one.parent, kinds)
    pushTo(kinds, `${one.division.rank} ${tokensOf(one.division.heading, 'className')}`, one)
  }
  const found = new Map<BookDivision, Unlisted>()
  for (const siblings of [...families.values()].flatMap((kinds) => [...kinds.values()])) {
    const known = siblings.filter((one) => listed.has(one))
    if (known.length < 2 || known.length * 2 <= siblings.length) continue
    let last: BookDivision | undefined
    for (const entry of siblings) {
      const label = labelOf(entry)
      if (listed.has(entry)) last = entry
      const isFrontMatter = !last && !entry.kind
      if (
        listed.has(entry) ||
        !label ||
        isFrontMatter ||
        !entry.division.hasContent ||
        isSamePhrase(label, book.package?.title ?? '')
      )
        continue
      // An entry with these words that lands a little off is a matter of its link.
      if (labels.some((other) => other.page === entry.page && isSamePhrase(other.label, label))) continue
      if (labelsLeftBehind(book, entry.page).some((other) => isSamePhrase(other, label))) continue
      found.set(entry, {
        entry,
        beside: listed.get(last ?? (known[0] as BookDivision)) ?? [],
        isAfter: last !== undefined,
      })
    }
  }
  return bookOutlineOf(book).flatMap((one) => found.get(one) ?? [])
}
