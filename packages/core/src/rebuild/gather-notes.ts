// What the recognisers of notes share: taking notes out of the text, and putting references for their marks.
import {type Block, createGroup, type Group, isHeadingBlock, type Leaf, type Run} from '../blocks/block.ts'
import {Mark} from '../blocks/marks.ts'
import type {Extent} from '../blocks/places.ts'
import {isPicture, splitAt, textIn, wordsOf} from '../blocks/runs.ts'
import {type GatheredNote, type Manuscript, type NoteReference, noteFound} from './manuscript.ts'
import {semanticNamedBy} from './outline/vocabulary.ts'

export const isNoteReference = (run: Run): run is NoteReference => 'note' in run

/** It has no blocks until `takeNotes` gives it them. */
export const createNote = (first: Block): GatheredNote => ({
  item: createGroup('li', [], {}, first),
  markAt: 0,
  lead: [],
})

/** Brackets that stand just outside a mark belong to it. */
function withBrackets(runs: readonly Run[], {start, end}: Extent): Extent {
  const pair = (textIn(splitAt(runs, start)[0]).at(-1) ?? '') + (textIn(splitAt(runs, end)[1])[0] ?? '')
  return pair === '[]' || pair === '()' || pair === '{}' ? {start: start - 1, end: end + 1} : {start, end}
}

/** Puts a reference in the place of the leaf's mark, and returns that place. */
export function replaceMark(leaf: Leaf, mark: Extent, note: Group, {ledger}: Manuscript): number {
  const {start, end} = withBrackets(leaf.children, mark)
  const [before, rest] = splitAt(leaf.children, start)
  const [shown, after] = splitAt(rest, end)
  const model = shown.find((run) => run.end > run.start)
  if (!model) return start
  ledger.references.set(start, note)
  ledger.drop(shown, 'note mark')
  const marks = {...model.marks, set: model.marks.set & Mark.hidden, wrappers: []}
  const reference: NoteReference = {
    type: 'element',
    tagName: 'a',
    properties: {},
    children: [],
    start,
    end,
    marks,
    note,
  }
  // The space or line break that followed the mark was cut off with it.
  const tail = shown.slice(shown.findLastIndex((run) => run.end > run.start))
  const spaces = tail.flatMap((run): Run[] => {
    if (run.end === run.start) return [run]
    return run.type === 'text' && /\s$/.test(run.value) ? [{...run, value: ' ', start: run.end, marks}] : []
  })
  leaf.children = [...before, reference, ...spaces, ...after]
  return start
}

const isLabel = (block: Leaf): boolean => semanticNamedBy(wordsOf(block)) === 'endnotes'

export interface NotePart {
  note: GatheredNote
  /** Whether a group only held the note in its old place. */
  isWrapper?: (group: Group) => boolean
}

/** The blocks without those that `noteOf` gives to a note, and without the labels and rules that came with those. */
export function takeNotes(
  blocks: readonly Block[],
  noteOf: (block: Block) => NotePart | undefined,
  manuscript: Manuscript,
): Block[] {
  const kept: Block[] = []
  let opener: GatheredNote | undefined
  const closeSeries = (next: Block | undefined): void => {
    const endsText = !next || isHeadingBlock(next) || next.tagName === 'hr' || next.page !== kept.at(-1)?.page
    for (let last = kept.at(-1); opener && last && !last.isGroup; last = kept.at(-1)) {
      const isPlainText = last.children.every((run) => !isNoteReference(run) && !isPicture(run))
      const isLead =
        isPlainText && (isLabel(last) || (isHeadingBlock(last) && endsText && last.page === opener.item.page))
      if (last.tagName !== 'hr' && !isLead) break
      kept.pop()
      if (isLead) opener.lead.unshift(last)
      if (isLead && isLabel(last)) break
    }
    opener = undefined
  }
  for (const block of blocks) {
    const {note, isWrapper = () => false} = noteOf(block) ?? {}
    const count = manuscript.notes.length
    if (note) {
      if (note.item.children.length === 0) {
        manuscript.notes.push(note)
        noteFound(manuscript, 'note')
      }
      note.item.children.push(...unwrapped(block, isWrapper))
    } else if (block.isGroup) block.children = takeNotes(block.children, noteOf, manuscript)
    const isEmptied = block.isGroup && manuscript.notes.length > count && block.children.length === 0
    if (note || isEmptied) opener ??= manuscript.notes[count]
    else {
      closeSeries(block)
      kept.push(block)
    }
  }
  closeSeries(undefined)
  return kept
}

function unwrapped(block: Block, isWrapper: (group: Group) => boolean): Block[] {
  const isLoosePart = /^(li|tbody|tr|td|th)$/.test(block.tagName)
  return block.isGroup && (isWrapper(block) || isLoosePart)
    ? block.children.flatMap((child) => unwrapped(child, isWrapper))
    : [block]
}
