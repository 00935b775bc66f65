import type {Element} from 'hast'
import {type Block, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {linkOf} from '../../../blocks/marks.ts'
import {isBreak, isPicture, textIn} from '../../../blocks/runs.ts'
import {referencesOf} from '../../../book/references.ts'
import {labelShownBy, type NotePair, notePairsOf} from '../../../ids/note-pairs.ts'
import {closest} from '../../../markup/family.ts'
import {createNote, type NotePart, replaceMark, takeNotes} from '../../gather-notes.ts'
import type {GatheredNote, Recogniser} from '../../manuscript.ts'
import {dropLabels} from './labels.ts'
import {ownersOf} from './owners.ts'

const saysMoreThanLabel = ({children}: Leaf): boolean =>
  children.some(isPicture) || /[\p{L}\p{N}]/u.test(textIn(children).replace(/^\W*(\d{1,4}|[a-z])\b/i, ''))

/** Takes each note that a mark links to out of the text, whole. */
export const linkedNotes: Recogniser = (tree, manuscript) => {
  const {book} = manuscript.source
  const pairs = notePairsOf(book).filter(({mark}) => manuscript.targetOf(mark.element) !== undefined)
  if (pairs.length === 0) return
  const owners = ownersOf(tree, pairs, manuscript)
  const firstLeaves = new Map<NotePair, Leaf>()
  for (const [leaf, pair] of owners)
    if (!firstLeaves.has(pair) && saysMoreThanLabel(leaf)) firstLeaves.set(pair, leaf)
  const links = new Map<Element, Leaf>()
  for (const leaf of leavesOf(tree.children))
    for (const {marks, start, end} of leaf.children)
      if (end > start && linkOf(marks)) links.set(linkOf(marks) as Element, leaf)

  const byTarget = new Map<Element | undefined, NotePair>(pairs.map((pair) => [pair.target.element, pair]))
  const references = referencesOf(book)
  const notes = new Map<NotePair, GatheredNote>()
  for (const [link, leaf] of links) {
    const pair = byTarget.get(references.targetOf(link))
    const first = pair && firstLeaves.get(pair)
    const isLabel = first && labelShownBy(link) !== undefined
    // A note may have a second mark. A number in a note that leads to another is a cross-reference.
    if (
      !pair ||
      !first ||
      owners.get(leaf) === pair ||
      !(link === pair.mark.element || (isLabel && !owners.has(leaf)))
    )
      continue
    const runs = leaf.children.filter((run) => linkOf(run.marks) === link)
    const mark = {start: runs[0]?.start ?? 0, end: runs.at(-1)?.end ?? 0}
    // Words or a picture that lead to a note stay a link.
    const isNumber =
      runs.every((run) => run.type === 'text' || isBreak(run)) && !/\p{L}{2}/u.test(textIn(runs))
    const note = notes.get(pair) ?? createNote(first)
    const markAt = isNumber ? replaceMark(leaf, mark, note.item, manuscript) : mark.start
    if (!notes.has(pair)) note.markAt = markAt
    notes.set(pair, note)
  }

  function partOfNote(block: Block): NotePart | undefined {
    const leaves = leavesOf([block])
    const pair = leaves[0] && owners.get(leaves[0])
    const note = pair && notes.get(pair)
    if (!note || !leaves.every((leaf) => owners.get(leaf) === pair)) return undefined
    const isWrapper = ({source}: Block): boolean =>
      closest(pair.note, (above) => above === source) !== undefined || /^d[td]$/.test(source.tagName)
    return {note, isWrapper}
  }
  tree.children = takeNotes(tree.children, partOfNote, manuscript)
  dropLabels(notes, manuscript)
}
