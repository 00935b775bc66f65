import {type Block, isHeadingBlock, type Leaf, startOf} from '../../../blocks/block.ts'
import {linkOf} from '../../../blocks/marks.ts'
import {wordsOf} from '../../../blocks/runs.ts'
import {isOrnament} from '../../../markup/blocks.ts'
import {isInVerse} from '../../../markup/semantics.ts'
import {medianOf, rewriteFlows, rewriteLeaves, ruleFor, shareOf, sizeOf} from '../../flows.ts'
import {dated, endsSentence, isCode, isMostlyVerse} from '../../line-shapes.ts'
import {isPlain, type Manuscript, noteFound, type Recogniser, type Tree} from '../../manuscript.ts'
import {pageNumbersOf} from '../../source/page-numbers.ts'
import {hangs, traitsOf} from '../../traits.ts'

/** In pixels: a blank line, and the least extra space that a reader takes for one. */
const lineHeight = 19
const leastGap = 14
/** Where more paragraphs than this have a gap before them, it is only how the book was typed. */
const largestShareOfGaps = 0.1

/** In letters. */
const shortestScene = 800

/** An entry of a diary opens with its date. */
const opensEntry = (block: Block): boolean => dated.test(/^.{0,30}?[.:]/.exec(wordsOf(block))?.[0] ?? '')
const heightOf = ({gap}: Block): number => gap.space + lineHeight * gap.blankLines
/** A rule under a division's title and byline closes those. */
const isTitling = (blocks: readonly Block[]): boolean =>
  blocks.length <= mostTitleLines &&
  blocks.some(isEdge) &&
  blocks.every((block) => isEdge(block) || (!block.isGroup && !endsSentence(wordsOf(block))))
const mostTitleLines = 4
const isEdge = (block: Block | undefined): boolean =>
  !block || isHeadingBlock(block) || /^(section|hgroup|header|hr)$/.test(block.tagName)

/** Stars, leaves and other printer's flowers. An emoji or a chess piece says something. */
const dingbats = /^([\u25a0-\u25ff\u2605\u2606\u2619\u2722-\u274b\u2756\u2765-\u2767] ?){1,5}$/

const isOrnamentLine = (block: Block): block is Leaf =>
  isPlain(block) &&
  !isInVerse(block.source) &&
  block.children.every((run) => (run.type === 'text' || run.tagName === 'br') && !linkOf(run.marks)) &&
  (isOrnament(wordsOf(block)) ||
    /^([.·] ){2,}[.·]$/.test(wordsOf(block)) ||
    (block.look.alignment === 'center' && dingbats.test(wordsOf(block)))) &&
  // A dash or dots alone may be a speech.
  (block.look.alignment === 'center' || !/^[—–. -]{1,5}$/.test(wordsOf(block)))

/** The paragraphs that a rare, wide gap parts from the one before. */
function afterGaps(tree: Tree, {body, source}: Manuscript): Set<Block> {
  // The end of a printed page leaves a gap too.
  const pageStarts = new Set(pageNumbersOf(source).map(({start, end = start}) => end))
  const isProse = (block: Block | undefined): block is Leaf =>
    isPlain(block) && traitsOf(block, body).length === 0 && !hangs(block.look)
  const pairs: [Leaf, Leaf][] = []
  rewriteFlows(tree, (blocks, parent) => {
    for (const [index, block] of parent?.tagName === 'section' ? blocks.entries() : []) {
      const last = blocks[index - 1]
      if (isProse(block) && isProse(last) && block.page === last.page) pairs.push([last, block])
    }
    return blocks
  })
  const usual = medianOf(pairs.map(([, block]) => heightOf(block)))
  const isWide = ([, block]: [Leaf, Leaf]): boolean =>
    heightOf(block) >= usual + leastGap &&
    !pageStarts.has(startOf(block) ?? 0) &&
    !/^\p{Ll}/u.test(wordsOf(block)) &&
    !opensEntry(block)
  if (isMostlyVerse(tree.children) || shareOf(pairs, isWide) > largestShareOfGaps) return new Set()
  const wide = new Set(pairs.filter(isWide).map(([, block]) => block))
  // Gaps on both sides of a paragraph set that paragraph off, as they do after a colon.
  const setOff = new Set(
    pairs.flatMap(([last, block]) =>
      wide.has(last) && wide.has(block) && sizeOf(last) < shortestScene ? [last, block] : [],
    ),
  )
  return new Set(
    pairs.flatMap(([last, block]) =>
      wide.has(block) && !setOff.has(block) && endsSentence(wordsOf(last)) && !isCode([wordsOf(last)])
        ? block
        : [],
    ),
  )
}

/** Makes an `<hr/>` of asterisks, an ornament or a gap between scenes. A rule beside a heading only adorns it. */
export const sceneBreaks: Recogniser = (tree, manuscript) => {
  const {ledger} = manuscript
  const gapped = afterGaps(tree, manuscript)
  const idle = new Set<Block>()
  rewriteFlows(tree, (given, parent) => {
    const isOfText = /^(section|blockquote|aside|div)$/.test(parent?.tagName ?? '')
    const blocks = given.flatMap((block): Block[] => {
      if (!isOfText || !isOrnamentLine(block))
        return gapped.has(block) ? [ruleFor(block as Leaf), block] : [block]
      ledger.drop(block.children, 'typed ornament')
      return [ruleFor(block)]
    })
    const kept: Block[] = []
    for (const [index, block] of blocks.entries()) {
      const isBreak =
        block.tagName === 'hr' && !isEdge(kept.at(-1)) && !isEdge(blocks[index + 1]) && !isTitling(kept)
      if (isBreak) noteFound(manuscript, 'scene break')
      if (isBreak || block.tagName !== 'hr') kept.push(block)
      else idle.add(block)
    }
    return blocks
  })
  ledger.list('decorative rule', '', idle.size)
  tree.children = rewriteLeaves(tree.children, (leaf) => (idle.has(leaf) ? [] : leaf))
}
