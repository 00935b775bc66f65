// Which blocks make up each note.
import type {Element} from 'hast'
import {pushTo} from '../../../base/collections.ts'
import {isHeadingBlock, type Leaf, leavesOf, type Run, startOf} from '../../../blocks/block.ts'
import {linkOf} from '../../../blocks/marks.ts'
import {joinLines, linesIn, textIn} from '../../../blocks/runs.ts'
import {isLayoutTable} from '../../../blocks/source-markup.ts'
import {noteExtentsOf} from '../../../ids/note-extent.ts'
import type {NotePair} from '../../../ids/note-pairs.ts'
import {closest, hasTag} from '../../../markup/family.ts'
import {partOf, rewriteLeaves} from '../../flows.ts'
import type {Manuscript, Tree} from '../../manuscript.ts'

/** In a table, the number is in one cell and the note in the next. */
function rowOrBlockOf({note}: NotePair): Element {
  const table = closest(note, (above) => hasTag(above, 'table'))
  return (table && !isLayoutTable(table) && closest(note, (above) => hasTag(above, 'tr'))) || note
}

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

const endsWithWayBack = ({children}: Leaf): boolean =>
  /^[↩↑←^]\p{M}?$/u.test(textIn(children.filter(({marks}) => linkOf(marks)).slice(-1)))

/** A converter may leave the later paragraphs of a note outside its item. The way back at their end shows it. */
function addSequels(leaves: readonly Leaf[], owners: Map<Leaf, NotePair>): void {
  let open: NotePair | undefined
  let sequel: Leaf[] = []
  for (const leaf of leaves) {
    const owner = owners.get(leaf)
    if (owner || isHeadingBlock(leaf) || leaf.page !== open?.target.page) [open, sequel] = [owner, []]
    else sequel.push(leaf)
    if (!open || !endsWithWayBack(leaf)) continue
    for (const part of sequel) owners.set(part, open)
    open = undefined
  }
}

/** Splits a leaf that holds several notes. */
export function ownersOf(
  tree: Tree,
  pairs: readonly NotePair[],
  manuscript: Manuscript,
): Map<Leaf, NotePair> {
  const extents = noteExtentsOf(manuscript.source.book)
  const holders = new Map<Element | undefined, NotePair[]>()
  for (const pair of pairs)
    for (const holder of extents.get(pair) ?? [rowOrBlockOf(pair)]) pushTo(holders, holder, pair)
  const owners = new Map<Leaf, NotePair>()
  tree.children = rewriteLeaves(tree.children, (leaf) => {
    const held = holders.get(closest(leaf.source, (above) => holders.has(above))) ?? []
    const parts = held.length > 1 ? splitAtNotes(leaf, held, manuscript) : new Map([[leaf, held[0]]])
    for (const [part, pair] of parts) if (pair) owners.set(part, pair)
    return [...parts.keys()]
  })
  addSequels(leavesOf(tree.children), owners)
  return owners
}
