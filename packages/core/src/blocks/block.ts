// A book as a flat run of blocks. They are hast nodes, with what was learnt of each in reading it.
import type {Element, Text} from 'hast'
import type {Page} from '../documents/page.ts'
import type {Look} from './look.ts'
import type {Marks} from './marks.ts'
import type {Extent} from './places.ts'

export interface TextRun extends Text, Extent {
  marks: Marks
}

/** A line break, or something that is carried over whole, such as a picture or a formula. */
export interface ObjectRun extends Element, Extent {
  marks: Marks
  source?: Element | undefined
}

export type Run = TextRun | ObjectRun

/** What lies between a block and the one before it. */
export interface Gap {
  /** Margins, in pixels. */
  space: number
  blankLines: number
  breaksPage: boolean
  opensFile: boolean
}

interface Placed extends Element {
  page: Page
  /** The element of the source that holds its text. It may hold other blocks too. */
  source: Element
  gap: Gap
  look: Look
}

/** A paragraph, heading, `<pre>` or `<hr>`. Its runs stand side by side, and only a writer nests them. */
export interface Leaf extends Placed {
  isGroup: false
  children: Run[]
  /** Whether it has all the text of its `source`. */
  isWhole: boolean
  /** Whether it is known to be what its markup says, so that nothing need be guessed from its look. */
  isSettled?: boolean
  /** The element of the source that draws a box around it. */
  box: Element | undefined
}

/** A list, table, quotation or the like, or a part of one. */
export interface Group extends Placed {
  isGroup: true
  children: Block[]
}

export type Block = Leaf | Group

export const noGap: Gap = {space: 0, blankLines: 0, breaksPage: false, opensFile: false}

/** It stands where `first` stood. */
export function createGroup(
  tagName: string,
  children: Block[],
  properties: Element['properties'] = {},
  first: Block = children[0] as Block,
): Group {
  const {page, source, gap, look} = first
  return {type: 'element', isGroup: true, tagName, properties, children, page, source, gap, look}
}

export function leavesOf(blocks: readonly Block[], found: Leaf[] = []): Leaf[] {
  for (const block of blocks)
    if (block.isGroup) leavesOf(block.children, found)
    else found.push(block)
  return found
}

export const runsOf = (blocks: readonly Block[]): Run[] => leavesOf(blocks).flatMap(({children}) => children)

/** The place of its first letter or picture, if it has any. */
export function startOf(block: Block): number | undefined {
  if (!block.isGroup) return block.children[0]?.start
  for (const child of block.children) {
    const start = startOf(child)
    if (start !== undefined) return start
  }
  return undefined
}

export const isHeadingBlock = (block: Block | undefined): boolean =>
  block !== undefined && /^h[1-6]$/.test(block.tagName)
