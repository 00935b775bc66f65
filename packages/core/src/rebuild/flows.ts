// A flow is a list of blocks that follow each other in one section, quotation, item or cell.
import {type Block, createGroup, type Group, type Leaf, noGap, type Run} from '../blocks/block.ts'
import {lengthOf} from '../blocks/runs.ts'
import type {Tree} from './manuscript.ts'

const holdsFlow = /^(section|blockquote|aside|li|dd|td|div|details|figure)$/

export const hasClass = ({properties: {className}}: Block, name: string): boolean =>
  Array.isArray(className) && className.includes(name)

/** Replaces each flow with what `rewrite` makes of it, the inner ones first. What it makes is not visited. */
export function rewriteFlows(
  parent: Tree | Group,
  rewrite: (blocks: Block[], parent: Group | undefined) => Block[],
): void {
  if (parent.type === 'element' && hasClass(parent, 'verse')) return
  for (const block of parent.children) if (block.isGroup) rewriteFlows(block, rewrite)
  if (parent.type === 'root') parent.children = rewrite(parent.children, undefined)
  else if (holdsFlow.test(parent.tagName)) parent.children = rewrite(parent.children, parent)
}

/** Replaces each longest series of neighbours that belong, and that `goesOn` joins. Nothing from `replace` leaves it as it is. */
export function rewriteSeries<Member extends Block>(
  blocks: readonly Block[],
  belongs: (block: Block) => block is Member,
  goesOn: (next: Member, last: Member) => boolean,
  replace: (series: Member[], before: Block | undefined, after: Block | undefined) => Block[] | undefined,
): Block[] {
  const result: Block[] = []
  for (let index = 0; index < blocks.length; ) {
    const first = blocks[index++] as Block
    if (!belongs(first)) {
      result.push(first)
      continue
    }
    const series = [first]
    for (
      let next = blocks[index];
      next && belongs(next) && goesOn(next, series.at(-1) as Member);
      next = blocks[++index]
    )
      series.push(next)
    for (const block of replace(series, result.at(-1), blocks[index]) ?? series) result.push(block)
  }
  return result
}

/** Replaces each leaf. A group that loses all it had goes too. */
export function rewriteLeaves(blocks: readonly Block[], rewrite: (leaf: Leaf) => Block | Block[]): Block[] {
  return blocks.flatMap((block) => {
    if (!block.isGroup) return rewrite(block)
    const hadContent = block.children.length > 0
    block.children = rewriteLeaves(block.children, rewrite)
    const isKeptEmpty = /^t[dh]$/.test(block.tagName)
    return hadContent && !isKeptEmpty && !block.children.some(isMoreThanEmptyCell) ? [] : block
  })
}

const isMoreThanEmptyCell = (block: Block): boolean => !block.isGroup || block.children.length > 0

/** The marks that all its letters and digits have. */
export const marksOfAll = (runs: readonly Run[]): number =>
  runs.reduce<number | undefined>(
    (all, run) =>
      run.type === 'text' && /[\p{L}\p{N}]/u.test(run.value) ? (all ?? ~0) & run.marks.set : all,
    undefined,
  ) ?? 0

/** A later part of a leaf that was split, or its first part with other runs. */
export const partOf = (leaf: Leaf, children: Run[], isFirst = true): Leaf => ({
  ...leaf,
  properties: {...leaf.properties},
  children,
  look:
    leaf.isWhole && children.length === leaf.children.length
      ? leaf.look
      : {...leaf.look, marks: marksOfAll(children)},
  isWhole: false,
  gap: isFirst ? leaf.gap : noGap,
})

export const ruleFor = (leaf: Leaf): Leaf => ({...leaf, tagName: 'hr', properties: {}, children: []})

export const itemOf = (blocks: Block[]): Group => createGroup('li', blocks)

/** In letters, signs and pictures. */
export const sizeOf = (block: Block): number =>
  block.isGroup ? block.children.reduce((sum, child) => sum + sizeOf(child), 0) : lengthOf(block.children)

export const shareOf = <Item>(items: readonly Item[], test: (item: Item) => unknown): number =>
  items.filter(test).length / Math.max(1, items.length)

export const medianOf = (numbers: readonly number[]): number =>
  numbers.toSorted((one, other) => one - other)[numbers.length >> 1] ?? 0

/** The item whose key has the most weight. */
export function commonest<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => unknown,
  weightOf: (item: Item) => number = () => 1,
): Item | undefined {
  const tallies = new Map<unknown, {item: Item; weight: number}>()
  let best: {item: Item; weight: number} | undefined
  for (const item of items) {
    const key = keyOf(item)
    const tally = tallies.get(key) ?? {item, weight: 0}
    tallies.set(key, tally)
    tally.weight += weightOf(item)
    if (!best || tally.weight > best.weight) best = tally
  }
  return best?.item
}
