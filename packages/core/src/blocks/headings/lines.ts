import type {Element} from 'hast'
import {closest, hasTag} from '../../markup/family.ts'
import {hasSemantic} from '../../markup/semantics.ts'
import {tidy} from '../../markup/text.ts'
import {type Block, isHeadingBlock, leavesOf, type Run} from '../block.ts'
import type {Look} from '../look.ts'
import {linkOf, Mark} from '../marks.ts'
import type {Place} from '../places.ts'
import {isPicture, linkedShareOf, rawTextOf} from '../runs.ts'

/** A block as a reader scanning the page would see it. */
export interface Line {
  block: Block
  text: string
  end: Place
  /** An `inset` is a table or list, or text that is set into something else, such as a quotation. */
  kind: 'text' | 'heading' | 'picture' | 'inset'
  /** In its page. */
  before: Line | undefined
  after: Line | undefined
  look: Look
  isBold: boolean
  isItalic: boolean
  isCapitals: boolean
  isLink: boolean
  /** The same for lines that have the same classes and look. */
  style: string
}

/** Of a longer text only the start is kept, since it is no heading. */
export const longestText = 400
/** A heading may hold a link, but a line that is this much link is an entry of a list. */
const linkShare = 0.8

const notHeaded =
  'epigraph dedication titlepage cover toc subtitle bridgehead poem verse song signature'.split(' ')

/** @param ofNotes Notes and their marks, where the blocks still hold them. */
function readLine(block: Block, ofNotes: ReadonlySet<Element>): Line | undefined {
  const leaves = block.isGroup ? leavesOf(block.children) : [block]
  const leaf = leaves.find(({children}) => children.length > 0)
  if (!leaf || leaf.look.marks & Mark.hidden) return undefined
  const isMark = ({marks}: Run): boolean =>
    (marks.set & ~leaf.look.marks & Mark.raised) > 0 || ofNotes.has(linkOf(marks) as Element)
  const runs = leaves.slice(0, longestText).map(({children}) => children.filter((run) => !isMark(run)))
  const text = tidy(
    runs
      .map(rawTextOf)
      .join(' ')
      .trimStart()
      .slice(0, 2 * longestText),
  ).slice(0, longestText)
  if (!text && !runs.some((some) => some.some(isPicture))) return undefined

  const {look} = leaf
  const isSetIn = (element: Element): boolean =>
    hasTag(element, 'blockquote', 'nav', 'address', 'table') ||
    ofNotes.has(element) ||
    hasSemantic(element, ...notHeaded)
  const kindOfText = (): Line['kind'] => {
    if (isHeadingBlock(block) || closest(leaf.source, (above) => hasTag(above, 'hgroup', 'header')))
      return 'heading'
    return leaf === block && leaf.tagName === 'p' && !closest(leaf.source, isSetIn) ? 'text' : 'inset'
  }
  const [isBold, isItalic] = [(look.usualMarks & Mark.bold) > 0, (look.usualMarks & Mark.italic) > 0]
  const names = look.classes.filter((name) => !/override/i.test(name))
  return {
    block,
    text,
    end: leaves.findLast(({children}) => children.length > 0)?.children.at(-1)?.end ?? 0,
    kind: text ? kindOfText() : 'picture',
    before: undefined,
    after: undefined,
    look,
    isBold,
    isItalic,
    isCapitals: look.isCapitals || (look.usualMarks & Mark.smallCaps) > 0,
    isLink: linkedShareOf(runs[0] ?? []) > linkShare,
    style: `${names} ${look.size} ${isBold} ${isItalic} ${look.alignment} ${look.family} ${look.color}`,
  }
}

/** In reading order, without rules and hidden text. */
export function linesOf(blocks: readonly Block[], ofNotes: ReadonlySet<Element> = new Set()): Line[] {
  const lines: Line[] = []
  for (const block of blocks) {
    const [last, line] = [lines.at(-1), readLine(block, ofNotes)]
    if (!line) continue
    if (last?.block.page === block.page) [last.after, line.before] = [line, last]
    lines.push(line)
  }
  return lines
}

export const endsAsProse = (text: string): boolean =>
  /[,;，、]$|\p{Ll}[.。][”’"»«]?$|[.!?…][”’"»«]$/u.test(text)

/** No title is this long. */
const shortestProse = 110

export const isProse = (line: Line | undefined): boolean =>
  line !== undefined &&
  line.kind !== 'heading' &&
  (line.text.length > shortestProse || (line.kind === 'text' && endsAsProse(line.text)))

export function prominenceOf({look, isBold, isItalic}: Line): number {
  return look.size * 10 + (isBold ? 2 : 0) + (look.alignment === 'center' ? 1 : 0) - (isItalic ? 0.5 : 0)
}
