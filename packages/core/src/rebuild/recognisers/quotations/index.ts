import {pushTo} from '../../../base/collections.ts'
import {type Block, createGroup, type Group, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {isBreak, isPicture, linkedShareOf, wordsOf} from '../../../blocks/runs.ts'
import {rewriteFlows, rewriteSeries, shareOf, sizeOf} from '../../flows.ts'
import {isPlain, noteFound, type Recogniser, semanticAround} from '../../manuscript.ts'
import {describeTraits, hangs, isSetIn, leastInset, traitsOf} from '../../traits.ts'
import {isAttribution} from './attribution.ts'
import {withExtracts} from './extracts.ts'

/** In letters. Lines that are shorter and end with no stop are entries of some list. */
const shortestProse = 70
const longestGreeting = 30
/** What is set in for more of a long division than this is its own text. */
const largestShareOfDivision = 0.8
const shortestLongDivision = 4000

const readsAsProse = (leaf: Leaf): boolean =>
  linkedShareOf(leaf.children) < 0.5 &&
  (sizeOf(leaf) >= shortestProse || leaf.children.some(isBreak) || /[.!?…,:;\p{Pf}"。]$/u.test(wordsOf(leaf)))

/** Makes text that is set in from the margin a `<blockquote>`, and the line that names its source a `<cite>`. */
export const quotations: Recogniser = (tree, manuscript) => {
  const {body} = manuscript
  const isInset = (block: Block): block is Leaf =>
    isPlain(block) && isSetIn(block.look, body) && !hangs(block.look) && !block.children.some(isPicture)
  const isAlignedWithin = (block: Block): boolean =>
    isPlain(block) &&
    block.look.alignment !== 'start' &&
    block.look.insetStart - body.insetStart >= leastInset &&
    !block.children.some(isPicture)
  const byLook = new Map<string, Leaf[]>()
  const keyOf = (leaf: Leaf): string =>
    `${describeTraits(traitsOf(leaf, body))} ${Math.round(leaf.look.insetStart)}`
  for (const leaf of leavesOf(tree.children).filter(isInset)) pushTo(byLook, keyOf(leaf), leaf)
  const areProse = new Map([...byLook].map(([key, leaves]) => [key, shareOf(leaves, readsAsProse) >= 0.6]))
  const insets = new Set(
    [...byLook].flatMap(([key, [leaf]]) => (areProse.get(key) ? leaf?.look.insetStart : [])),
  )
  // It is centred between the margins that the book's quotations have.
  const isQuotedHeadline = ({look}: Leaf): boolean =>
    look.alignment === 'center' && insets.has(look.insetStart)

  rewriteFlows(tree, (blocks, parent) => {
    if (parent?.tagName === 'blockquote') noteFound(manuscript, 'quotation')
    const semantic = semanticAround(parent, manuscript)
    const mayQuote =
      (parent?.tagName === 'section' || parent?.properties.id !== undefined) &&
      !/titlepage$|^(toc|index|loi|bibliography)$/.test(semantic)
    const total = blocks.reduce((sum, block) => sum + sizeOf(block), 0)
    const gathered = rewriteSeries(
      blocks,
      (block): block is Leaf => mayQuote && (isInset(block) || isAlignedWithin(block)),
      (_, last) => !/^(\p{Pd}|--)/u.test(wordsOf(last)) || sizeOf(last) > shortestProse,
      (series, _, after) => {
        const size = series.reduce((sum, leaf) => sum + sizeOf(leaf), 0)
        const isOwnText = total > shortestLongDivision && size > largestShareOfDivision * total
        const isCited = isPlain(after) && after.look.alignment === 'end' && isAttribution(after, series)
        if (
          isOwnText ||
          !(series.some(isInset)
            ? isCited || series.some((leaf) => areProse.get(keyOf(leaf)) && readsAsProse(leaf))
            : series.every(isQuotedHeadline))
        )
          return undefined
        noteFound(manuscript, 'quotation')
        return [createGroup('blockquote', series)]
      },
    )
    return withCites(mayQuote ? withExtracts(gathered, manuscript) : gathered)
  })
}

export function withCites(blocks: readonly Block[]): Block[] {
  const kept: Block[] = []
  for (const block of blocks) {
    const last = kept.at(-1)
    const isOpen = last?.isGroup && last.tagName === 'blockquote' && last.children.at(-1)?.tagName !== 'cite'
    // After a quotation, a dash may as well open a speech.
    const isSetOff =
      isPlain(block) &&
      (block.look.alignment !== 'start' || block.look.insetStart > 0 || !/[.!?…]$/.test(wordsOf(block)))
    if (isOpen && isPlain(block) && isSetOff && isAttribution(block, last.children))
      last.children.push(asCite(block))
    else kept.push(block)
    if (block.isGroup && block.tagName === 'blockquote') citeLastLine(block)
  }
  return kept
}

function citeLastLine({children}: Group): void {
  const last = children.at(-1)
  // The last line of a letter is its signature.
  const isLetter = children
    .slice(0, -1)
    .some(
      (block) =>
        isPlain(block) &&
        (block.look.alignment === 'end' || (sizeOf(block) < longestGreeting && wordsOf(block).endsWith(','))),
    )
  if (children.length > 1 && !isLetter && isPlain(last) && isAttribution(last, children))
    children[children.length - 1] = asCite(last)
}

export const asCite = (leaf: Leaf): Leaf => ({
  ...leaf,
  tagName: 'cite',
  children: leaf.children.map((run) =>
    run.marks.wrappers[0]?.tagName === 'cite'
      ? {...run, marks: {...run.marks, wrappers: run.marks.wrappers.slice(1)}}
      : run,
  ),
})
