import {pushTo} from '../../../base/collections.ts'
import {type Block, createGroup, type Group, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {isBlankRun, isPicture, joinLines, linesIn, textIn, trimmed, wordsOf} from '../../../blocks/runs.ts'
import {marksOfAll, partOf, rewriteFlows, shareOf} from '../../flows.ts'
import {figureCaption} from '../../line-shapes.ts'
import {isPlain, type Manuscript, noteFound, type Recogniser, semanticAround} from '../../manuscript.ts'
import {describeTraits, traitsOf} from '../../traits.ts'

const longestCaption = 500
/** A line under a picture in the same paragraph is its caption, unless it is as long as prose. */
const longestInlineCaption = 200

const showsOnlyPictures = (runs: Leaf['children']): boolean =>
  runs.some(isPicture) && runs.every((run) => isBlankRun(run) || isPicture(run))
const isPictureBlock = (block: Block | undefined): block is Leaf =>
  isPlain(block) && showsOnlyPictures(block.children)

/** Makes a picture that stands alone a `<figure>`, with the caption that goes with it. */
export const figures: Recogniser = (tree, manuscript) => {
  const {body} = manuscript
  const keyOf = (leaf: Leaf): string => `${describeTraits(traitsOf(leaf, body))} ${leaf.look.classes}`
  const leaves = leavesOf(tree.children)
  const byLook = new Map<string, boolean[]>()
  for (const [index, leaf] of leaves.entries())
    if (isPlain(leaf) && !isPictureBlock(leaf)) pushTo(byLook, keyOf(leaf), isPictureBlock(leaves[index - 1]))
  const captionLooks = new Set(
    [...byLook].flatMap(([key, uses]) => (shareOf(uses, Boolean) >= 0.5 ? key : [])),
  )

  const isNumbered = (block: Block | undefined): block is Leaf =>
    isPlain(block) && figureCaption.test(wordsOf(block)) && wordsOf(block).length <= longestCaption
  const countBeside = (step: number): number =>
    leaves.filter((leaf, index) => isPictureBlock(leaf) && isNumbered(leaves[index + step])).length
  const areCaptionsAbove = countBeside(-1) > countBeside(1)

  const isCaption = (block: Block | undefined, picture: Leaf): block is Leaf => {
    if (
      !isPlain(block) ||
      block.page !== picture.page ||
      block.children.some(isPicture) ||
      wordsOf(block).length > longestCaption
    )
      return false
    if (
      figureCaption.test(wordsOf(block)) ||
      (block.source === picture.source && wordsOf(block).length <= longestInlineCaption)
    )
      return true
    const isApart = traitsOf(block, body).length > 0
    return (
      isApart &&
      (captionLooks.has(keyOf(block)) || (block.look.alignment === 'center' && block.look.size <= body.size))
    )
  }

  rewriteFlows(tree, (given, parent) => {
    const semantic = semanticAround(parent, manuscript)
    if (
      /^(td|figure)$/.test(parent?.tagName ?? '') ||
      (/^(li|dd)$/.test(parent?.tagName ?? '') && !given.some(isNumbered))
    )
      return given
    const blocks = given.flatMap(splitOffPicture)
    const kept: Block[] = []
    for (let index = 0; index < blocks.length; index++) {
      const block = blocks[index] as Block
      if (block.tagName === 'figure' || isPictureBlock(block)) noteFound(manuscript, 'figure')
      if (!isPictureBlock(block)) {
        kept.push(block)
        continue
      }
      if (areCaptionsAbove && isNumbered(kept.at(-1))) {
        kept.push(createGroup('figure', [captionOf('figcaption', kept.pop() as Leaf, manuscript), block]))
        continue
      }
      const next = blocks[index + 1]
      const hasCaption =
        !/titlepage$|^(cover|copyright-page|imprint|colophon)$/.test(semantic) &&
        isCaption(next, block) &&
        !(areCaptionsAbove && isNumbered(next) && isPictureBlock(blocks[index + 2]))
      kept.push(
        createGroup(
          'figure',
          hasCaption ? [block, captionOf('figcaption', blocks[++index] as Leaf, manuscript)] : [block],
        ),
      )
    }
    return kept
  })
}

/** The type that all of it has only made it a caption. */
export function captionOf(tagName: string, leaf: Leaf, {ledger}: Manuscript): Group {
  leaf.children = ledger.waive(
    leaf.children,
    marksOfAll(leaf.children) & (Mark.bold | Mark.italic | Mark.smallCaps),
  )
  return createGroup(tagName, [leaf])
}

/** A picture on a line of its own, at the start or the end of a paragraph. */
function splitOffPicture(block: Block): Block[] {
  if (!isPlain(block) || !block.children.some(isPicture) || !textIn(block.children)) return [block]
  const lines = linesIn(block.children).filter((line) => trimmed(line).length > 0)
  const cut = showsOnlyPictures(lines[0] ?? []) ? 1 : showsOnlyPictures(lines.at(-1) ?? []) ? -1 : 0
  if (cut === 0) return [block]
  return [lines.slice(0, cut), lines.slice(cut)].map((part, index) =>
    partOf(block, joinLines(part, 'br'), index === 0),
  )
}
