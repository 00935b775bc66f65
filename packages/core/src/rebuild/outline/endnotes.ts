// The division that holds all notes.
import {type Block, createGroup, type Group, type Leaf, runsOf} from '../../blocks/block.ts'
import {wordsOf} from '../../blocks/runs.ts'
import type {GatheredNote, Manuscript} from '../manuscript.ts'
import {createDivision, type Division} from './division.ts'
import {headingRuns} from './heading-markup.ts'
import {semanticNamedBy} from './vocabulary.ts'

const isLabel = (leaf: Leaf): boolean => semanticNamedBy(wordsOf(leaf)) === 'endnotes'

/** Numbers the notes in the order of their marks. The first of labels such as `Footnotes:` heads them all. */
export function endnotesOf({notes, ledger, source}: Manuscript): Division | undefined {
  if (notes.length === 0) return undefined
  const inNotes = new Map(
    notes.flatMap((outer) => runsOf([outer.item]).map(({start}) => [start, outer] as const)),
  )
  // A mark that stands in a note is now read after all the text.
  const orderOf = ({markAt}: GatheredNote): number =>
    inNotes.has(markAt) ? source.length + (inNotes.get(markAt)?.markAt ?? 0) : markAt
  const sorted = notes.toSorted((one, other) => orderOf(one) - orderOf(other) || one.markAt - other.markAt)
  const leads = sorted.flatMap(({lead}) => lead)
  const title = leads.find(isLabel) ?? (leads.length === 1 ? sorted[0]?.lead[0] : undefined)
  const asHeading = (leaf: Leaf, tagName: string): Leaf => ({
    ...leaf,
    tagName,
    properties: {'epub:type': 'title'},
    children: headingRuns(leaf, ledger),
  })

  const blocks: Block[] = title ? [asHeading(title, 'h2')] : []
  let list: Group | undefined
  for (const [index, {item, lead}] of sorted.entries()) {
    for (const leaf of lead.filter((one) => one !== title))
      if (isLabel(leaf)) ledger.drop(leaf.children, 'repeated heading of notes')
      else {
        blocks.push(asHeading(leaf, 'h3'))
        list = undefined
      }
    if (!list) {
      list = createGroup('ol', [], index > 0 ? {start: index + 1} : {}, item)
      blocks.push(list)
    }
    item.properties = {id: `note-${index + 1}`}
    list.children.push(item)
  }
  for (const {start, end} of runsOf(blocks)) ledger.moved.push({start, end})
  return createDivision({blocks, name: 'endnotes', semantic: 'endnotes', isFile: true, matter: 'backmatter'})
}
