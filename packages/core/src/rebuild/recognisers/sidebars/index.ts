import {type Block, createGroup, isHeadingBlock, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {closest} from '../../../markup/family.ts'
import {rewriteSeries, sizeOf} from '../../flows.ts'
import {isPlain, noteFound, type Recogniser} from '../../manuscript.ts'

/** In letters. A box of less is a label or a heading's frame, and one of more is the frame of a page. */
const shortestSidebar = 80
const longestSidebar = 8000

/** Makes boxed or shaded text an `<aside>`. */
export const sidebars: Recogniser = (tree, manuscript) => {
  const boxes = new Set(tree.children.flatMap((block) => (block.isGroup ? [] : (block.box ?? []))))
  if (boxes.size === 0) return
  const boxOf = (block: Block): Leaf['box'] =>
    block.isGroup ? closest(block.source, (above) => boxes.has(above)) : block.box
  // A word processor boxes each paragraph, and the boxes touch.
  const isOwnBox = (block: Block): boolean => boxOf(block) === block.source && !isHeadingBlock(block)
  const boxed = tree.children.filter(boxOf).reduce((sum, block) => sum + sizeOf(block), 0)
  const isPageFrame = 2 * boxed > manuscript.source.length

  tree.children = rewriteSeries(
    tree.children,
    (block): block is Block => boxOf(block) !== undefined,
    (next, last) =>
      boxOf(next) === boxOf(last) || (isOwnBox(next) && isOwnBox(last) && next.page === last.page),
    (series) => {
      const text = leavesOf(series)
        .filter(isPlain)
        .reduce((sum, leaf) => sum + sizeOf(leaf), 0)
      const isFrame = isPageFrame || text > longestSidebar || series.some(({tagName}) => tagName === 'h1')
      if (text < shortestSidebar && !isFrame) return undefined
      for (const leaf of leavesOf(series)) leaf.box = undefined
      if (isFrame) return undefined
      noteFound(manuscript, 'sidebar')
      return [createGroup('aside', series)]
    },
  )
}
