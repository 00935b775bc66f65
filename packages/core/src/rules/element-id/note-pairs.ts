import type {Element} from 'hast'
import {pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {referencesOf} from '../../book/references.ts'
import {type Page, pageOf} from '../../documents/page.ts'
import type {RuleContext} from '../../engine/rule.ts'
import {readHeading} from '../../ids/division-names.ts'
import {isEmptyAnchor} from '../../ids/markers.ts'
import {closest, descendants, hasTag} from '../../markup/family.ts'
import {isEndnote, isFootnote, isHeading, isNoteref} from '../../markup/semantics.ts'
import {firstContentFrom, textOf, tidy} from '../../markup/text.ts'
import {divisionsOf} from '../../outline/divisions.ts'
import type {Naming} from './converted.ts'

interface Place {
  page: Page
  element: Element
}

interface Pair {
  noteref: Place
  note: Place
  /** As the reader sees it. */
  label: string
}

/** `12`, `[12]`, `(12)` or `[A]`. */
const noteLabel = /^[[({]?(\d{1,4})[\])}.]?$|^[[(]([a-z])[\])]$/i

const startsAt = (element: Element, link: Element): boolean =>
  firstContentFrom(element) === firstContentFrom(link)
const offsetOf = (element: Element): number => element.position?.start.offset ?? 0

/** Two anchors that link to each other around a number. The one that is read first is the noteref. */
function findPairs(book: Book): Pair[] {
  const references = referencesOf(book)
  const pairs: Pair[] = []
  const taken = new Set<Element>()
  for (const page of book.pages) {
    for (const link of page.all('a')) {
      const target = references.targetOf(link)
      if (!target || isNoteref(link) || taken.has(target)) continue
      const [, number, letter] = noteLabel.exec(tidy(textOf(link))) ?? []
      const targetPage = (number ?? letter) && pageOf(target)
      if (!targetPage) continue
      // The way back is the target itself, is in it, or follows it.
      const note = isEmptyAnchor(target)
        ? closest(target, (above) => !hasTag(above, 'a', 'span', 'sup'))
        : target
      if (!note || hasTag(note, 'body', 'section') || closest(note, isHeading)) continue
      const origin = [note, ...descendants(note)]
        .map((inner) => references.targetOf(inner))
        .find((found) => found && found !== target && !taken.has(found) && startsAt(found, link))
      if (!origin) continue
      taken.add(origin).add(target)
      pairs.push({
        noteref: {page, element: origin},
        note: {page: targetPage, element: target},
        label: number ? String(Number(number)) : (letter ?? '').toLowerCase(),
      })
    }
  }
  return pairs
}

/** `noteref-N` and `note-N`; `note-2-N` in the second chapter, where one page has the same number twice. */
export function namingsOfNotePairs(context: RuleContext): Naming[] {
  const groups = new Map<Page | undefined, Pair[]>()
  for (const pair of findPairs(context.book))
    pushTo(groups, context.preset === '1.9' ? undefined : pair.note.page, pair)
  return [...groups.values()].flatMap((pairs) => {
    const chapters =
      new Set(pairs.map(({label}) => label)).size < pairs.length ? chaptersOf(context, pairs) : []
    return pairs.flatMap(({noteref, note, label}, index) => {
      const number = chapters[index] ? `${chapters[index]}-${label}` : label
      const hasSemantic = isEndnote(note.element) || isFootnote(note.element)
      return [
        {...noteref, partner: note.element, to: `noteref-${number}`},
        ...(hasSemantic ? [] : [{...note, partner: noteref.element, to: `note-${number}`}]),
      ]
    })
  })
}

/** For each pair, the number of its chapter; or, if the headings do not tell, of its run of notes. */
function chaptersOf(context: RuleContext, pairs: readonly Pair[]): number[] {
  const runs: Pair[][] = []
  let labels = new Set<string>()
  for (const pair of pairs) {
    const last = runs.at(-1)?.at(-1)
    if (!last || labels.has(pair.label) || Number(pair.label) < Number(last.label)) {
      runs.push([])
      labels = new Set()
    }
    labels.add(pair.label)
    runs.at(-1)?.push(pair)
  }
  const shown = runs.map(([first]) => first && chapterAt(context, first.noteref))
  const isTelling = !shown.includes(undefined) && new Set(shown).size === runs.length
  return runs.flatMap((run, index) => run.map(() => (isTelling && shown[index]) || index + 1))
}

function chapterAt(context: RuleContext, {page, element}: Place): number | undefined {
  let number: number | undefined
  let division = divisionsOf(page).findLast(({heading}) => offsetOf(heading) < offsetOf(element))
  for (; division; division = division.parent) {
    const {numbering} = readHeading({...context, page, heading: division.heading})
    if (numbering && (number === undefined || /^ch/i.test(numbering.label ?? ''))) number = numbering.value
  }
  return number
}
