// What a source puts into a heading's element, though it is no part of the heading.
import {type Block, isHeadingBlock, type Leaf, type Run} from '../../../blocks/block.ts'
import {isPicture, joinLines, linesIn, textIn, trimmed} from '../../../blocks/runs.ts'
import {readOrdinal} from '../../../outline/ordinals.ts'
import {partOf} from '../../flows.ts'

/** A converter may wrap a whole paragraph, or a whole preface, in a heading's tag. */
export const longestHeading = 250

const paragraphOf = (heading: Leaf, lines: readonly Run[][]): Leaf => ({
  ...partOf(heading, joinLines(lines, 'br'), false),
  tagName: 'p',
})

/** A picture may stand at the top of a heading, with a caption between it and the chapter's number. */
function splitOffPicture(heading: Leaf): Leaf[] {
  const lines = linesIn(heading.children).filter((line) => trimmed(line).length > 0)
  const numbered = lines.findIndex((line) => readOrdinal(textIn(line))?.label)
  const cut = numbered > 0 ? numbered : lines.findIndex(textIn)
  if (cut < 1 || !lines[0]?.some(isPicture)) return [heading]
  return [
    {...paragraphOf(heading, lines.slice(0, cut)), gap: {...heading.gap, breaksPage: true}},
    partOf(heading, joinLines(lines.slice(cut), 'br'), false),
  ]
}

/** Blank lines part the heading from the paragraphs that follow it in its element. */
function splitOffText(heading: Leaf): Leaf[] {
  if (textIn(heading.children).length <= longestHeading) return [heading]
  const parts: Run[][][] = [[]]
  for (const line of linesIn(heading.children))
    if (trimmed(line).length > 0) parts.at(-1)?.push(line)
    else if (parts.at(-1)?.length) parts.push([])
  const [first = [], ...others] = parts.filter((lines) => lines.length > 0)
  return [partOf(heading, joinLines(first, 'br')), ...others.map((lines) => paragraphOf(heading, lines))]
}

export const splitHeading = (block: Block): Block[] =>
  block.isGroup || !isHeadingBlock(block)
    ? [block]
    : splitOffPicture(block).flatMap((part) => (isHeadingBlock(part) ? splitOffText(part) : part))
