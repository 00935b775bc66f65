import {type Block, isHeadingBlock, type Leaf} from '../../../blocks/block.ts'
import {findHeadings} from '../../../blocks/headings/evidence.ts'
import {endsAsProse, type Line, linesOf} from '../../../blocks/headings/lines.ts'
import {listedLines} from '../../../blocks/headings/listed.ts'
import {ranksOf} from '../../../blocks/headings/ranks.ts'
import {isPicture, joinLines, linesIn, textIn, trimmed} from '../../../blocks/runs.ts'
import {isOrnament} from '../../../markup/blocks.ts'
import {tidy} from '../../../markup/text.ts'
import {readOrdinal} from '../../../outline/ordinals.ts'
import {partOf} from '../../flows.ts'
import {type Recogniser, sampleOf} from '../../manuscript.ts'
import {outline} from '../../outline/index.ts'
import {traitsOf} from '../../traits.ts'

/** A converter may wrap a whole paragraph in a heading's tag. */
const longestHeading = 250
/** Of the lines that the review offers as headings. */
const longestOtherLine = 80

/** A picture may stand at the top of a heading, with a caption between it and the chapter's number. */
function splitOffPicture(block: Block): Block[] {
  if (block.isGroup || !isHeadingBlock(block) || !block.children.some(isPicture)) return [block]
  const lines = linesIn(block.children).filter((line) => trimmed(line).length > 0)
  const numbered = lines.findIndex((line) => readOrdinal(textIn(line))?.label)
  const cut = numbered > 0 ? numbered : lines.findIndex(textIn)
  if (cut < 1 || !lines[0]?.some(isPicture)) return [block]
  const picture = {...partOf(block, joinLines(lines.slice(0, cut), 'br')), tagName: 'p'}
  return [
    {...picture, gap: {...block.gap, breaksPage: true}},
    partOf(block, joinLines(lines.slice(cut), 'br'), false),
  ]
}

/** Finds the headings, and makes the book's divisions of them. */
export const headings: Recogniser = (tree, manuscript) => {
  const {options, entries, body} = manuscript
  tree.children = tree.children.flatMap(splitOffPicture)
  const lines = linesOf(tree.children)
  const listed = listedLines(lines, entries)
  const found = findHeadings(lines, listed)
  for (const [{block}, rank] of ranksOf(found, lines, listed)) block.tagName = `h${rank}`

  const answers = new Map(Object.entries(options.headings ?? {}).map(([text, depth]) => [tidy(text), depth]))
  const isFalse = ({text, isLink, before}: Line): boolean =>
    !text ||
    isOrnament(text) ||
    text.length > longestHeading ||
    // Project Gutenberg puts a link to a larger picture under each.
    (isLink && before?.kind === 'picture' && before.before !== undefined && !/\d/.test(text))
  const heads = new Map<Leaf, Line>()
  for (const line of lines) {
    const {block, text} = line
    if (block.isGroup || block.tagName === 'pre') continue
    const answer = answers.get(text)
    if (answer === false || (answer === undefined && isFalse(line))) block.tagName = 'p'
    else if (answer && !isHeadingBlock(block)) block.tagName = `h${Math.min(6, answer + 1)}`
    if (isHeadingBlock(block)) heads.set(block, line)
    else if (
      text &&
      text.length <= longestOtherLine &&
      !endsAsProse(text) &&
      traitsOf(block, body).length > 0
    )
      manuscript.otherLines.push({...sampleOf(block), text})
  }
  outline(tree, manuscript, {lines: heads, listed, answers})
}
