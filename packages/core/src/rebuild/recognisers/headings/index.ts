import {isHeadingBlock, type Leaf} from '../../../blocks/block.ts'
import {findHeadings} from '../../../blocks/headings/evidence.ts'
import {endsAsProse, type Line, linesOf} from '../../../blocks/headings/lines.ts'
import {listedLines} from '../../../blocks/headings/listed.ts'
import {ranksOf} from '../../../blocks/headings/ranks.ts'
import {isPicture} from '../../../blocks/runs.ts'
import {isRebuilt} from '../../../book/dialect.ts'
import {isOrnament} from '../../../markup/blocks.ts'
import {tidy} from '../../../markup/text.ts'
import {altTextIn} from '../../../outline/alt-text.ts'
import {type Recogniser, sampleOf} from '../../manuscript.ts'
import {outline} from '../../outline/index.ts'
import {traitsOf} from '../../traits.ts'
import {addMissedNumbers} from './missed.ts'
import {longestHeading, splitHeading} from './split.ts'

/** Of the lines that the review offers as headings. */
const longestOtherLine = 80

/** Finds the headings, and makes the book's divisions of them. */
export const headings: Recogniser = (tree, manuscript) => {
  const {options, entries, body} = manuscript
  tree.children = tree.children.flatMap(splitHeading)
  const lines = linesOf(tree.children)
  const listed = listedLines(lines, entries)
  const isOurs = isRebuilt(manuscript.source.book)
  const found = isOurs ? [] : findHeadings(lines, listed)
  for (const [{block}, rank] of ranksOf(found, lines, listed)) block.tagName = `h${rank}`
  if (!isOurs) addMissedNumbers(lines)

  const answers = new Map(Object.entries(options.headings ?? {}).map(([text, depth]) => [tidy(text), depth]))
  const isFalse = ({text, isLink, before}: Line): boolean =>
    !text ||
    isOrnament(text) ||
    text.length > longestHeading ||
    // Project Gutenberg puts a link to a larger picture under each.
    (isLink && before?.kind === 'picture' && before.before !== undefined && !/\d/.test(text))
  const heads = new Map<Leaf, Line>()
  for (const line of lines) {
    // A heading may be a picture of its words.
    if (!line.text && !line.block.isGroup && isHeadingBlock(line.block))
      line.text = tidy(
        line.block.children
          .filter(isPicture)
          .map(({source}) => (source ? altTextIn(line.block.source, source) : ''))
          .join(' '),
      )
    const {block, text} = line
    if (block.isGroup || block.tagName === 'pre') continue
    const answer = answers.get(text)
    if (answer === false || (answer === undefined && !isOurs && isFalse(line))) block.tagName = 'p'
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
