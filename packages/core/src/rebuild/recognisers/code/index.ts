import type {Block, Leaf, Run} from '../../../blocks/block.ts'
import {leavesOf} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {joinLines, linesIn, textIn} from '../../../blocks/runs.ts'
import {isRebuilt} from '../../../book/dialect.ts'
import {partOf, rewriteFlows, rewriteSeries} from '../../flows.ts'
import {isCode} from '../../line-shapes.ts'
import {isPlain, noteFound, type Recogniser} from '../../manuscript.ts'

/** In pixels, of a monospace letter at the usual size. */
const letterWidth = 8

const linesOf = (leaves: readonly Leaf[]): string[] =>
  leaves.flatMap(({children}) => linesIn(children).map(textIn)).filter(Boolean)

/** Joins lines in a monospace face into `<pre><code>`, if the book's such lines are code. */
export const code: Recogniser = (tree, manuscript) => {
  const isMonospace = (block: Block): block is Leaf =>
    !block.isGroup &&
    (block.tagName === 'pre' ||
      (isPlain(block) && (block.look.marks & ~manuscript.body.marks & Mark.code) > 0))
  // One listing may be plain words, such as a program's output. A typewritten letter in a novel has no code near it.
  const isBookOfCode = isCode(linesOf(leavesOf(tree.children).filter(isMonospace)))
  const isMarked = ({children}: Leaf): boolean =>
    children.some(({marks}) => marks.wrappers.some(({tagName}) => tagName === 'code'))

  rewriteFlows(tree, (blocks, parent) =>
    rewriteSeries(
      blocks,
      isMonospace,
      (next, last) =>
        next.tagName === 'p' &&
        last.tagName === 'p' &&
        next.page === last.page &&
        next.look.direction === last.look.direction,
      (series) => {
        const [first] = series as [Leaf]
        const lines = linesOf(series)
        const isOnlyName =
          first.tagName === 'p' && lines.length === 1 && parent !== undefined && blocks.length === 1
        if (
          isOnlyName ||
          !(
            isMarked(first) ||
            (!isRebuilt(manuscript.source.book) && (isBookOfCode || (lines.length > 2 && isCode(lines))))
          )
        )
          return undefined
        noteFound(manuscript, 'code listing')
        return [listingOf(series)]
      },
    ),
  )
}

export const listingOf = (series: readonly Leaf[]): Leaf => ({
  ...partOf(series[0] as Leaf, joinLines(withIndents(series), 'br')),
  tagName: 'pre',
  properties: {className: ['code']},
})

/** Margins and no-break spaces become spaces, and blank paragraphs blank lines. */
function withIndents(series: readonly Leaf[]): Run[][] {
  const insetOf = ({look}: Leaf): number => look.insetStart + look.indent
  const margin = series.reduce((least, leaf) => Math.min(least, insetOf(leaf)), Number.POSITIVE_INFINITY)
  return series.flatMap((leaf, index) => {
    const indent = ' '.repeat(Math.round((insetOf(leaf) - margin) / letterWidth))
    const lines = linesIn(leaf.children).map((line) =>
      line.map((run, at): Run => {
        if (run.type !== 'text') return run
        const value = at === 0 && !run.marks.setting.keepsLineBreaks ? run.value.replace(/^ /, '') : run.value
        return {...run, value: (at === 0 ? indent : '') + value.replaceAll('\u00a0', ' ')}
      }),
    )
    return index > 0 && leaf.gap.blankLines > 0 ? [[], ...lines] : lines
  })
}
