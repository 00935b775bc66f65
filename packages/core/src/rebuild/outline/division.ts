import type {Block, Leaf} from '../../blocks/block.ts'
import {type Line, linesOf} from '../../blocks/headings/lines.ts'
import type {Ordinal} from '../../outline/ordinals.ts'
import type {Matter} from './vocabulary.ts'

/** A heading with the lines that go on with it. */
export interface Head {
  line: Line
  leaves: Leaf[]
  ordinal: Ordinal | undefined
  /** Without its number. */
  title: string
  /** 1 for `<h1>`. */
  rank: number
  /** In the book's contents, if those are nested; from 0. */
  listedDepth: number | undefined
  /** The words of its entry in the book's contents. */
  label: string | undefined
  /** The depth that the user gave it; from 1. */
  answer: number | undefined
}

export interface Division {
  head: Head | undefined
  /** What the source's contents call it. */
  label: string | undefined
  /** Its `epub:type`. */
  semantic: string | undefined
  /** Pictures and the like that stand over its heading. */
  lead: Block[]
  /** Its own, without the heading and the subdivisions. */
  blocks: Block[]
  children: Division[]
  parent: Division | undefined
  isFile: boolean
  /** Whether it has no name but the book's: it holds short pieces that share a file, or a whole work without headings. */
  isCollection: boolean
  matter: Matter
  /** Its id, and the name of its file. */
  name: string
}

export const createDivision = (known: Partial<Division>): Division => ({
  head: undefined,
  label: undefined,
  semantic: undefined,
  lead: [],
  blocks: [],
  children: [],
  parent: undefined,
  isFile: false,
  isCollection: false,
  matter: 'bodymatter',
  name: '',
  ...known,
})

/** For a paragraph that turns out to be a heading once the others are known. */
export function plainHead(leaf: Leaf): Head | undefined {
  const [line] = linesOf([leaf])
  const unknown = {ordinal: undefined, listedDepth: undefined, label: undefined, answer: undefined}
  return line && {line, leaves: [leaf], title: line.text, rank: 6, ...unknown}
}

export const depthOf = ({parent}: Division): number => (parent ? depthOf(parent) + 1 : 1)

export const withDescendants = (divisions: readonly Division[]): Division[] =>
  divisions.flatMap((division) => [division, ...withDescendants(division.children)])
