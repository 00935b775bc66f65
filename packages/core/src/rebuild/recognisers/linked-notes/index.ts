import type {Element} from 'hast'
import {pushTo} from '../../../base/collections.ts'
import {type Block, type Leaf, leavesOf, type Run, startOf} from '../../../blocks/block.ts'
import {linkOf} from '../../../blocks/marks.ts'
import {isPicture, joinLines, linesIn, textIn} from '../../../blocks/runs.ts'
import {referencesOf} from '../../../book/references.ts'
import {noteExtentsOf} from '../../../ids/note-extent.ts'
import {labelShownBy, type NotePair, notePairsOf} from '../../../ids/note-pairs.ts'
import {closest, hasTag} from '../../../markup/family.ts'
import {partOf, rewriteLeaves} from '../../flows.ts'
import {createNote, replaceMark, takeNotes} from '../../gather-notes.ts'
import type {GatheredNote, Manuscript, Recogniser} from '../../manuscript.ts'
import {dropLabels} from './labels.ts'

/** Takes each note that a mark links to out of the text, whole. */
export const linkedNotes: Recogniser = (tree, manuscript) => {
  const {book} = manuscript.source
  const pairs = notePairsOf(book).filter(({mark}) => manuscript.targetOf(mark.element) !== undefined)
  if (pairs.length === 0) return
  const extents = noteExtentsOf(book)
  const holders = new Map<Element, NotePair[]>()
  for (const pair of pairs)
    for (const holder of extents.get(pair) ?? [rowOrBlockOf(pair)]) pushTo(holders, holder, pair)

  const owners = new Map<Leaf, NotePair>()
  const holderOf = (block: Block): Element | undefined => closest(block.source, (above) => holders.has(above))
  tree.children = rewriteLeaves(tree.children, (leaf) => {
    const held = holders.get(holderOf(leaf) as Element) ?? []
    const parts = held.length > 1 ? splitAtNotes(leaf, held, manuscript) : new Map([[leaf, held[0]]])
    for (const [part, pair] of parts) if (pair) owners.set(part, pair)
    return [...parts.keys()]
  })

  const leaves = leavesOf(tree.children)
  const marks = new Map<Element, Leaf>()
  for (const leaf of leaves)
    for (const run of leaf.children)
      if (run.marks.wrappers.length > 0 && run.end > run.start) marks.set(linkOf(run.marks) as Element, leaf)
  const notes = new Map<NotePair, GatheredNote>()
  for (const [leaf, pair] of owners) {
    const marked = marks.get(pair.mark.element)
    const saysMore =
      leaf.children.some(isPicture) ||
      /[\p{L}\p{N}]/u.test(textIn(leaf.children).replace(/^\W*\w{1,4}\b/, ''))
    if (marked && saysMore && !notes.has(pair) && owners.get(marked) !== pair)
      notes.set(pair, createNote(leaf))
  }

  const byTarget = new Map([...notes].map(([pair, note]) => [pair.target.element, {pair, note}]))
  const references = referencesOf(book)
  for (const [link, leaf] of marks) {
    const {pair, note} = (link && byTarget.get(references.targetOf(link) as Element)) ?? {}
    const isLabel = link && labelShownBy(link) !== undefined
    if (!pair || !note || !(link === pair.mark.element || (isLabel && owners.get(leaf) !== pair))) continue
    const runs = leaf.children.filter((run) => linkOf(run.marks) === link)
    const mark = {start: runs[0]?.start ?? 0, end: runs.at(-1)?.end ?? 0}
    // Words or a picture that lead to a note stay a link.
    const isNumber = isLabel || (runs.every(({type}) => type === 'text') && !/\p{L}{2}/u.test(textIn(runs)))
    const markAt = isNumber ? replaceMark(leaf, mark, note.item, manuscript) : mark.start
    if (link === pair.mark.element) note.markAt = markAt
  }

  const noteOf = (block: Block): {note: GatheredNote; isOutermost: boolean} | undefined => {
    const holder = block.isGroup ? holderOf(block) : undefined
    const [pair, another] = holder ? (holders.get(holder) ?? []) : [owners.get(block as Leaf)]
    const note = pair && !another ? notes.get(pair) : undefined
    return note && {note, isOutermost: holder === block.source}
  }
  tree.children = takeNotes(tree.children, noteOf, manuscript)
  dropLabels(notes, manuscript)
}

/** In a table, the number is in one cell and the note in the next. */
const rowOrBlockOf = ({note}: NotePair): Element => closest(note, (above) => hasTag(above, 'tr')) ?? note

/** For notes that share a paragraph or a box, each of which starts a line. */
function splitAtNotes(
  leaf: Leaf,
  held: readonly NotePair[],
  {targetOf}: Manuscript,
): Map<Leaf, NotePair | undefined> {
  const byNote = new Map<NotePair | undefined, Run[][]>()
  for (const line of linesIn(leaf.children)) {
    const end = line.at(-1)?.end ?? startOf(leaf) ?? 0
    pushTo(
      byNote,
      held.findLast(({mark}) => (targetOf(mark.element) ?? end) < end),
      line,
    )
  }
  return new Map(
    [...byNote].map(([pair, lines], index) => [partOf(leaf, joinLines(lines, 'br'), index === 0), pair]),
  )
}
