// Drops a note's own number and its way back, both of which the new markup supplies.

import {type Leaf, leavesOf, type Run} from '../../../blocks/block.ts'
import {linkOf, Mark} from '../../../blocks/marks.ts'
import {placesIn} from '../../../blocks/places.ts'
import {openingOf, splitAfter, textIn, trimmed} from '../../../blocks/runs.ts'
import type {NotePair} from '../../../ids/note-pairs.ts'
import {textOf} from '../../../markup/text.ts'
import {partOf, rewriteLeaves, shareOf} from '../../flows.ts'
import type {GatheredNote, Manuscript} from '../../manuscript.ts'

/** `back` and `Return to text` only lead back. Longer words are the note's own, and stay a link. */
const wayBack =
  /^[^\p{L}]*(\p{L}|back|return|(back|return) to (the )?text|retour|zurück|zpět|volver|torna)?[^\p{L}]*$/iu

const shown = String.raw`(\d{1,4}(?![\d\p{Ll}]|[.,:]\d)|[a-zA-Z](?!\p{L})|[*†‡§¶]+)`
const typedLabel = new RegExp(
  String.raw`^(?:[[({] ?[←↑^]? ?${shown} ?[\])}]|[←↑^]? ?${shown}\)?)(?: ?[.:](?![.\d]))?`,
  'u',
)

/** The note's own number, letter or sign, as it is typed at the note's start. */
function openingLabel(leaf: Leaf | undefined, {label}: NotePair): string | undefined {
  const [typed, bracketed, bare = ''] = typedLabel.exec(leaf ? textIn(openingOf(leaf.children)) : '') ?? []
  // `A` alone may be a word.
  const own = (bracketed?.toLowerCase() ?? bare).replace(/^0+|[*†‡§¶]/g, '')
  return own === label ? typed : undefined
}

/** A label that is raised or linked ends with its runs, whatever follows: in `¹2 Kings`, it is `1`. */
function setOffLength({children}: Leaf, {label, backlink}: NotePair): number {
  const runs = openingOf(trimmed(children))
  const isSetOff = ({marks}: Run): boolean =>
    (marks.set & Mark.raised) > 0 || (backlink !== undefined && linkOf(marks) === backlink)
  const end = runs.findIndex((run) => !isSetOff(run))
  const text = textIn(end < 0 ? runs : runs.slice(0, end))
  return text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase() === label ? placesIn(text) : 0
}

export function dropLabels(notes: ReadonlyMap<NotePair, GatheredNote>, {ledger}: Manuscript): void {
  const firstLeafOf = ({item}: GatheredNote): Leaf | undefined => leavesOf(item.children)[0]
  // Where a list numbers the notes, one that opens with `2 Kings` has no label.
  const areLabelled = shareOf([...notes], ([pair, note]) => openingLabel(firstLeafOf(note), pair)) > 0.5
  for (const [pair, note] of notes) {
    const first = firstLeafOf(note)
    const typed = openingLabel(first, pair) ?? ''
    const length = Math.max(
      first ? setOffLength(first, pair) : 0,
      areLabelled || /\D/.test(typed) ? placesIn(typed) : 0,
    )
    note.item.children = rewriteLeaves(note.item.children, (leaf) => {
      const [label, rest] = splitAfter(leaf.children, leaf === first ? length : 0)
      const backlink =
        pair.backlink ??
        rest.map(({marks}) => linkOf(marks)).findLast((link) => link && /^[↩↑←]/.test(textOf(link)))
      const back = rest.filter(({marks}) => backlink && linkOf(marks) === backlink)
      const gone = new Set(wayBack.test(textIn(back)) && back.every(({type}) => type === 'text') ? back : [])
      const kept = rest.filter((run) => !gone.has(run))
      const isBare = /^[[\]() .]*$/.test(textIn(kept)) && kept.every(({type}) => type === 'text')
      if (textIn(label)) ledger.drop(label, 'note number')
      ledger.drop(isBare ? rest : [...gone])
      return leaf.tagName !== 'hr' && isBare ? [] : partOf(leaf, kept)
    })
  }
}
