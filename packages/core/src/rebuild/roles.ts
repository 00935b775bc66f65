import type {Leaf} from '../blocks/block.ts'
import {Mark} from '../blocks/marks.ts'
import type {Ledger} from './ledger.ts'

/** What an answer can make of a look, besides a class of the user's own, each with the words that offer it. */
export const roleLabels = {
  body: 'Body text',
  blockquote: 'Quotations',
  epigraph: 'Epigraphs',
  verse: 'Verse',
  code: 'Code',
  ul: 'Items of a list with bullets',
  ol: 'Items of a numbered list',
  figcaption: 'Captions',
  hr: 'Scene breaks',
  aside: 'Sidebars',
  subheading: 'Subheadings',
  speaker: 'Speakers in a play',
  'stage-direction': 'Stage directions',
  dateline: 'Datelines',
  signature: 'Signatures',
  reference: 'Entries of a bibliography or an index',
} as const

export type LookRole = keyof typeof roleLabels

export const lookRoles = Object.keys(roleLabels) as readonly LookRole[]

/** Classes that mean something else in our stylesheet. */
export const isTakenName = (name: string): boolean =>
  /^(i\d|number|mixed|continued|subentry|drama|bridgehead|noteref|unmarked|titlepage|halftitlepage|dedication|cover|upright|stressed|unnamed(-\d+)?|font-.*)$/.test(
    name,
  )

/** The classes of our stylesheet that say what a paragraph is. */
export const paragraphRoles = [
  'speaker',
  'stage-direction',
  'bridgehead',
  'dateline',
  'signature',
  'reference',
  'subentry',
  'continued',
] as const

/** Our stylesheet has type of its own for these. */
const hasOwnType = /^(speaker|stage-direction|bridgehead)$/

export function withRole(leaf: Leaf, role: (typeof paragraphRoles)[number], ledger: Ledger): Leaf {
  leaf.properties = {className: [role], ...(role === 'bridgehead' && {'epub:type': role})}
  if (!hasOwnType.test(role)) return leaf
  leaf.children = ledger.waive(leaf.children, leaf.look.marks & (Mark.bold | Mark.italic | Mark.smallCaps))
  // In italics, its own words in italics would no longer stand out.
  if (role !== 'speaker' && leaf.children.some(({marks}) => marks.set & Mark.italic))
    leaf.properties.className = [role, 'mixed']
  return leaf
}
