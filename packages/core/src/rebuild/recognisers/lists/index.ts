import {type Block, createGroup, type Group, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {linesIn, splitAfter, trimmed, wordsOf} from '../../../blocks/runs.ts'
import {itemOf, partOf, rewriteFlows, shareOf} from '../../flows.ts'
import {isPlain, type Manuscript, noteFound, type Recogniser, semanticAround} from '../../manuscript.ts'
import {hangs, isSetIn, leastInset} from '../../traits.ts'
import {type Marker, markersOf} from './markers.ts'
import {tidySourceLists} from './source-lists.ts'

/** In a book where more paragraphs than this open with a dash, they are speeches. */
const largestShareOfDashes = 0.03

const follows = (next: Marker, last: Marker): boolean =>
  next.form === last.form && (!next.type || next.value === last.value + 1)
const markerInset = ({look}: Block): number => look.insetStart + Math.min(0, look.indent)

/** Makes lists of typed bullets and numbers, and nests them. */
export const lists: Recogniser = (tree, manuscript) => {
  const paragraphs = leavesOf(tree.children).filter(isPlain)
  const opensWithDash = (leaf: Leaf): boolean =>
    /^[–—-]$/.test(markersOf(leaf)[0]?.form ?? '') && !hangs(leaf.look)
  const speaksWithDashes = shareOf(paragraphs, opensWithDash) > largestShareOfDashes && paragraphs.length > 50
  rewriteFlows(tree, (given, parent) => {
    const blocks = tidySourceLists(given, manuscript).flatMap(splitAtMarkers)
    // A dash in a bibliography stands for the author before.
    const isOfEntries = /^(bibliography|index)$/.test(semanticAround(parent, manuscript))
    if (isOfEntries || (parent?.tagName === 'li' && blocks.length < 2)) return blocks
    return nested(blocks, itemsAmong(blocks, manuscript, speaksWithDashes), manuscript)
  })
}

/** A list may be typed into one paragraph, with a line break before each item. */
function splitAtMarkers(block: Block): Block[] {
  if (!isPlain(block)) return [block]
  const lines = linesIn(block.children).map((runs, index) => partOf(block, runs, index === 0))
  const [, second, third] = lines.map(markersOf)
  const isList =
    (third ?? markersOf(block)).length > 0 &&
    second &&
    lines.slice(1).every((line) => markersOf(line).some(({isDoubtful}) => !isDoubtful))
  return isList ? lines : [block]
}

/** The paragraphs that are items, each with the reading of its mark that makes it one. */
function itemsAmong(
  blocks: readonly Block[],
  {body}: Manuscript,
  speaksWithDashes: boolean,
): Map<Block, Marker> {
  const isIndented = ({look}: Block): boolean => isSetIn(look, body) || (hangs(look) && !hangs(body))
  const series: {leaf: Leaf; marker: Marker; isAdjacent: boolean}[][] = []
  const open = new Map<string, (typeof series)[number]>()
  let interruptions = 0
  const interruptionsAt = new Map<Leaf, number>()
  for (const block of blocks) {
    const markers = isPlain(block) && block.look.alignment !== 'center' ? markersOf(block) : []
    if (markers.length === 0 || block.isGroup) {
      if (!isIndented(block) && block.tagName !== 'pre') interruptions++
      continue
    }
    const going = markers.find((one) =>
      follows(one, open.get(one.form)?.at(-1)?.marker ?? {...one, form: ''}),
    )
    const marker = going ?? markers.find(({value}) => value <= 1) ?? (markers.at(-1) as Marker)
    const last = going && open.get(marker.form)?.at(-1)
    const isAdjacent = last !== undefined && interruptionsAt.get(last.leaf) === interruptions
    if (!last || (!marker.type && !isAdjacent)) {
      open.set(marker.form, [])
      series.push(open.get(marker.form) ?? [])
    }
    open.get(marker.form)?.push({leaf: block, marker, isAdjacent})
    interruptionsAt.set(block, interruptions)
  }

  const announced = new Set(
    blocks.filter((_, index) => index > 0 && /[:：]$/.test(wordsOf(blocks[index - 1] as Block))),
  )
  const isList = (items: (typeof series)[number]): boolean => {
    const [{leaf, marker}] = items as [(typeof items)[number]]
    const isShaped = items.every((item) => isIndented(item.leaf))
    const isLedUpTo = announced.has(leaf)
    if (!marker.type && !marker.isDoubtful) return true
    if (!marker.type)
      return hangs(leaf.look)
        ? isShaped
        : items.length > 1 && (isShaped || /[*+·]/.test(marker.form) || (isLedUpTo && !speaksWithDashes))
    if (items.length < (marker.isDoubtful && !isShaped ? 3 : 2))
      return hangs(leaf.look) && isShaped && !marker.isDoubtful
    // Numbered paragraphs with prose between them are the text itself.
    return isShaped || (shareOf(items.slice(1), ({isAdjacent}) => isAdjacent) >= 0.5 && marker.value <= 1)
  }
  return new Map(series.filter(isList).flatMap((items) => items.map(({leaf, marker}) => [leaf, marker])))
}

function nested(
  blocks: readonly Block[],
  items: ReadonlyMap<Block, Marker>,
  manuscript: Manuscript,
): Block[] {
  const result: Block[] = []
  let open: {list: Group; marker: Marker; inset: number; textInset: number}[] = []
  const lastItemOf = (level: (typeof open)[number] | undefined): Group | undefined =>
    level?.list.children.at(-1) as Group | undefined
  for (const block of blocks) {
    const marker = items.get(block)
    if (!marker || block.isGroup) {
      // A paragraph that lines up with an item's text goes on with that item.
      const isSequel = isPlain(block) && isSetIn(block.look, manuscript.body)
      open = isSequel
        ? open.filter(({textInset}) => textInset > 0 && block.look.insetStart > textInset - leastInset / 2)
        : []
      ;(lastItemOf(open.at(-1))?.children ?? result).push(block)
      continue
    }
    const inset = markerInset(block)
    const own = open.findLastIndex(
      (level) =>
        level.marker.form === marker.form &&
        (marker.type ? follows(marker, level.marker) : inset < level.inset + leastInset),
    )
    const level = open[own]
    open = level
      ? open.slice(0, own + 1)
      : open.filter(
          (above) =>
            (inset > above.inset - leastInset && above.marker.form !== marker.form) ||
            inset >= above.inset + leastInset,
        )
    const [label, rest] = splitAfter(block.children, marker.length)
    manuscript.ledger.drop(label, marker.type ? 'typed list number' : 'typed bullet')
    const item = itemOf([partOf(block, trimmed(rest))])
    if (level) {
      level.list.children.push(item)
      level.marker = marker
      continue
    }
    const {type, value} = marker
    const list = createGroup(
      type ? 'ol' : 'ul',
      [item],
      type ? {...(value !== 1 && {start: value}), ...(type !== '1' && {type})} : {},
    )
    ;(lastItemOf(open.at(-1))?.children ?? result).push(list)
    open.push({
      list,
      marker,
      inset,
      textInset: block.look.insetStart - manuscript.body.insetStart > 0 ? block.look.insetStart : 0,
    })
    noteFound(manuscript, 'list')
  }
  return result
}
