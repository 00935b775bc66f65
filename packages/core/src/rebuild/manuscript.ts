// A book between its reading and its writing.
import type {Element} from 'hast'
import {increment} from '../base/collections.ts'
import type {Block, Group, Leaf, ObjectRun} from '../blocks/block.ts'
import type {Entry} from '../blocks/headings/listed.ts'
import type {Look} from '../blocks/look.ts'
import type {Place} from '../blocks/places.ts'
import {wordsOf} from '../blocks/runs.ts'
import type {Ledger} from './ledger.ts'
import type {Division} from './outline/division.ts'
import type {Source} from './source/open.ts'
import type {LookQuestion, RebuildOptions, Sample} from './types.ts'

/** The root of the tree that recognisers transform. */
export interface Tree {
  type: 'root'
  children: Block[]
}

export type Recogniser = (tree: Tree, manuscript: Manuscript) => void

/** It stands for the mark that it replaces, and has that mark's places. */
export interface NoteReference extends ObjectRun {
  /** The note's `<li>`. */
  note: Group
}

export interface GatheredNote {
  item: Group
  /** The place of its first mark. */
  markAt: Place
  /** The headings that stood over it, and over nothing but notes. */
  lead: Leaf[]
}

export interface Manuscript {
  source: Source
  options: RebuildOptions
  ledger: Ledger
  /** The look of the body text. */
  body: Look
  /** The language of most of the text. */
  language: string
  title: string | undefined
  /** What the book's contents list, those on its pages too. */
  entries: Entry[]
  /** The source's own heading for its contents. */
  contentsTitle: string | undefined
  /** From when they leave the text until they have a section. */
  notes: GatheredNote[]
  divisions: Map<Block, Division>
  /** CSS declarations by class, for the looks that are the book's own. */
  styles: Map<string, string[]>
  looks: LookQuestion[]
  otherLines: Sample[]
  found: Map<string, number>
  warnings: Set<string>
  /** Where a link of the source lands, if it does so in the book. */
  targetOf(link: Element): Place | undefined
}

export const noteFound = ({found}: Manuscript, kind: string): void => void increment(found, kind)

/** What the section is, or else the nearest one around it that says so. Empty for anything but a section. */
export function semanticAround(section: Block | undefined, {divisions}: Manuscript): string {
  let division = section && divisions.get(section)
  while (division && !division.semantic) division = division.parent
  return division?.semantic ?? ''
}

const longestSample = 160

export function sampleOf(block: Block): Sample {
  const [text, start] = [wordsOf(block), block.source.position?.start]
  const shown = text.length > longestSample ? `${text.slice(0, longestSample)}…` : text
  return {path: block.page.path, line: start?.line, column: start?.column, text: shown}
}

/** A paragraph to which no recogniser has given a role. */
export const isParagraph = (block: Block | undefined): block is Leaf & {tagName: 'p'} =>
  block !== undefined && !block.isGroup && block.tagName === 'p' && !block.properties.className

/** A paragraph that may yet turn out to be something else. */
export const isPlain = (block: Block | undefined): block is Leaf & {tagName: 'p'} =>
  isParagraph(block) && !block.isSettled
