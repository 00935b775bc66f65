// Where the reader sees a note's number: in its marks, and at the start of the note or in its way back.
import type {Book} from '../book/book.ts'
import {hasTag} from '../markup/family.ts'
import {quote, readingText, textOf, tidy} from '../markup/text.ts'
import {type Note, type Problem, wayBackOf} from './sequence.ts'
import {type Label, labelIn, labelsIn} from './shown.ts'

const isSame = (one: Label | undefined, other: Label | undefined): boolean =>
  one !== undefined && one.from.replace(/^0+/, '') === other?.from.replace(/^0+/, '')

interface Opening {
  label: Label
  /** The signs around it, such as `[]` or `.`. */
  form: string
  /** It is bracketed, or has an element to itself, so it is no word of the note. */
  standsApart: boolean
}

/** The number of the note's mark, if the note opens with it. */
function openingOf({block, marks}: Note): Opening | undefined {
  const [first] = labelsIn(block)
  if (!first || !marks[0] || !isSame(first, labelIn(marks[0].element))) return undefined
  const text = tidy(textOf(block))
  const at = text.indexOf(first.from)
  const [before, after] = [text.slice(0, at).trim(), text.slice(at + first.from.length)]
  const hasOwnElement =
    first.holder !== block && /^\P{L}*$/u.test(textOf(first.holder).replace(first.from, ''))
  if (!/^\P{L}*$|^\P{L}*\p{L}*note$/iu.test(before) || (!hasOwnElement && /^[.,:]\d/.test(after)))
    return undefined
  const form = `${before} ${/^[^\p{L}\p{N}\s]?/u.exec(after)?.[0]}`
  const standsApart = (hasOwnElement && !hasTag(first.holder, 'i', 'em', 'cite')) || /[\])]$/.test(form)
  return {label: first, form, standsApart}
}

/**
 * The number that each note shows of itself. A note may also open with it by chance, as `2 Kings 5:14` does, so a
 * number in plain text is a label only if the other notes have theirs in the same form.
 */
export function ownLabelsOf(book: Book, notes: readonly Note[]): Map<Note, Label | Problem> {
  const labels = new Map<Note, Label | Problem>()
  for (const note of notes) {
    const back = wayBackOf(book, note)?.link.element
    const shown = back && labelIn(back)
    if (shown && /\d/.test(shown.from) && !/\p{L}{2}/u.test(textOf(back).replace(/note/i, '')))
      labels.set(note, shown)
  }
  const openings = new Map(notes.map((note) => [note, openingOf(note)]))
  for (const [note, opening] of openings) {
    if (!opening || labels.has(note)) continue
    const peers = notes.filter((other) => other !== note && other.target.page === note.target.page)
    const others = peers.length > 0 ? peers : notes.filter((other) => other !== note)
    const alike = others.filter((other) => openings.get(other)?.form === opening.form).length
    if (opening.standsApart || (alike > 0 && alike * 2 >= others.length)) labels.set(note, opening.label)
    else if (!hasTag(note.block, 'li') && others.length < fewestWitnesses) {
      const reason = `The number that opens the note ${quote(readingText(note.block))} may be its label or part of its text`
      labels.set(note, {page: note.target.page, element: note.block, reason})
    }
  }
  return labels
}

/** One other note without a label shows nothing, since it may be the one that was just inserted. */
const fewestWitnesses = 2

/** The numbers in a note's marks. A further link that shows another number, as an index does, means something else. */
export function markLabelsOf({marks}: Note): Label[] {
  const labels = marks.map(({element}) => labelIn(element))
  return labels.filter((one): one is Label => isSame(one, labels[0]))
}
