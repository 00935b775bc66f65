import {type Leaf, leavesOf, type Run} from '../../../blocks/block.ts'
import type {Extent} from '../../../blocks/places.ts'
import {isPicture, linesIn, splitAt, textIn, trimmed} from '../../../blocks/runs.ts'
import {partOf, rewriteLeaves} from '../../flows.ts'
import type {Recogniser} from '../../manuscript.ts'

const opening = /^\*{3} ?START OF (THE|THIS) PROJECT GUTENBERG/i
const closing = /^(\*{3} ?)?END OF (THE |THIS )?PROJECT GUTENBERG/i

/** The first line that matches, with the lines that a long title runs on to. */
function findMarker(leaves: readonly Leaf[], marker: RegExp): (Extent & {leaf: Leaf}) | undefined {
  for (const leaf of leaves) {
    if (!/gutenberg/i.test(textIn(leaf.children))) continue
    const lines = linesIn(leaf.children)
    const from = lines.findIndex((line) => marker.test(textIn(line)))
    if (from < 0) continue
    const last = lines.find((line, index) => index >= from && /\*{3}$/.test(textIn(line))) ?? lines[from]
    return {leaf, start: lines[from]?.[0]?.start ?? 0, end: last?.at(-1)?.end ?? 0}
  }
  return undefined
}

/** Drops Project Gutenberg's header and licence. */
export const gutenberg: Recogniser = (tree, {ledger}) => {
  const leaves = leavesOf(tree.children)
  const header = findMarker(leaves, opening)
  const licence = header && findMarker(leaves.slice(leaves.indexOf(header.leaf) + 1), closing)
  if (!header) return
  ledger.list('Project Gutenberg header')
  if (licence) ledger.list('Project Gutenberg licence')
  const end = licence?.start ?? Number.POSITIVE_INFINITY

  tree.children = rewriteLeaves(tree.children, (leaf) => {
    const [first, last] = [leaf.children[0], leaf.children.at(-1)]
    if (!first || !last || (first.start >= header.end && last.end <= end)) return leaf
    // A cover may come first.
    if (last.end <= header.start && leaf.page !== header.leaf.page) return leaf
    const [before, rest] = splitAt(leaf.children, header.end)
    const [within, after] = splitAt(rest, end)
    const isText = (run: Run): boolean => !isPicture(run)
    ledger.drop([...before, ...after].filter(isText))
    const kept = [...before.filter(isPicture), ...within, ...after.filter(isPicture)]
    return trimmed(kept).length > 0 ? partOf(leaf, kept) : []
  })
}
