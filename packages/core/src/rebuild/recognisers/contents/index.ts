import type {Element} from 'hast'
import {type Block, isHeadingBlock, type Leaf, leavesOf, runsOf, startOf} from '../../../blocks/block.ts'
import {type Entry, indexAt} from '../../../blocks/headings/listed.ts'
import {linkOf} from '../../../blocks/marks.ts'
import {isPicture, linkedShareOf, textIn, wordsOf} from '../../../blocks/runs.ts'
import {isRebuilt} from '../../../book/dialect.ts'
import {notePairsOf} from '../../../ids/note-pairs.ts'
import {closest, hasTag} from '../../../markup/family.ts'
import {hasSemantic} from '../../../markup/semantics.ts'
import {rewriteSeries, shareOf, sizeOf} from '../../flows.ts'
import {figureCaption, tableCaption} from '../../line-shapes.ts'
import type {Manuscript, Recogniser} from '../../manuscript.ts'
import {semanticNamedBy} from '../../outline/vocabulary.ts'

const fewestEntries = 3
/** A chapter's own list of its sections leads over less of the book. */
const leastShareOfBook = 0.3
/** Not every entry leads to a heading, but a list of pictures or an index hardly does at all. */
const leastShareOfHeadings = 0.7
const longestHeading = 200
/** Beside its link an entry may have a title or a page number. More words are a synopsis, which would be lost. */
const mostWordsBesideLink = 7

const isNavigation = (element: Element): boolean =>
  hasTag(element, 'nav') && hasSemantic(element, 'toc', 'landmarks', 'page-list', 'pagelist')
const isCaption = (label: string): boolean => figureCaption.test(label) || tableCaption.test(label)
const isTitle = (block: Block): boolean => semanticNamedBy(wordsOf(block)) === 'toc'
const linksIn = (block: Block): Element[] => [
  ...new Set(runsOf([block]).flatMap(({marks}) => linkOf(marks) ?? [])),
]
const wordsBesideLinks = ({children}: Leaf): number =>
  textIn(children.filter(({marks}) => !linkOf(marks))).match(/\p{L}{2,}/gu)?.length ?? 0

/** Drops a linked list of contents, which the navigation document replaces, and learns the headings from it. */
export const contents: Recogniser = (tree, manuscript) => {
  const {ledger, source} = manuscript
  const ofNotes = new Set<Element | undefined>(
    notePairsOf(source.book).flatMap(({mark, backlink}) => [mark.element, backlink ?? []].flat()),
  )
  const spans = leavesOf(tree.children).flatMap((leaf) => {
    const last = leaf.children.at(-1)
    return last ? {leaf, end: last.end} : []
  })
  const leadsToHeading = (place: number): boolean => {
    const index = indexAt(spans, place)
    const [landing, next] = [spans[index]?.leaf, spans[index + 1]?.leaf]
    if (!landing) return false
    const [text, isOpening] = [wordsOf(landing), spans[index - 1]?.leaf.page !== landing.page]
    const isUnderPicture = spans[index - 1]?.leaf.children.some(isPicture)
    return (
      isOpening ||
      isHeadingBlock(landing) ||
      (text ? text.length <= longestHeading && !isUnderPicture : isHeadingBlock(next))
    )
  }
  function leadThroughBook(entries: readonly Entry[]): boolean {
    const places = entries.map(({place}) => place)
    const sorted = places.toSorted((one, other) => one - other)
    return (
      shareOf([...places.keys()], (index) => (places[index] ?? 0) >= (places[index - 1] ?? 0)) >=
        leastShareOfHeadings &&
      (sorted.at(-1) ?? 0) - (sorted[0] ?? 0) >= leastShareOfBook * source.length &&
      shareOf(places, leadsToHeading) >= leastShareOfHeadings &&
      shareOf(entries, ({label}) => isCaption(label)) < 0.5
    )
  }
  const isLinked = (block: Block): boolean =>
    linksIn(block).length > 0 &&
    linksIn(block).every((link) => !/^\w+:/.test(String(link.properties.href))) &&
    leavesOf([block]).every(
      (leaf) =>
        !leaf.children.some((run) => isPicture(run) || ofNotes.has(linkOf(run.marks))) &&
        (wordsBesideLinks(leaf) <= mostWordsBesideLink || linkedShareOf(leaf.children) > 0.5),
    )
  const isDeclared = (block: Block): boolean =>
    closest(block.source, isNavigation) !== undefined && !runsOf([block]).some(isPicture)
  // `Book One` may stand unlinked between the entries of its chapters.
  const members = new Set(
    tree.children.filter(
      (block) => isDeclared(block) || (!isRebuilt(source.book) && sizeOf(block) > 0 && isLinked(block)),
    ),
  )
  for (const [index, block] of tree.children.entries()) {
    const [before, after] = [tree.children[index - 1], tree.children[index + 1]]
    const isBetween =
      before &&
      after &&
      (members.has(before) || isTitle(before)) &&
      members.has(after) &&
      before.page === after.page
    const isLabel =
      isBetween &&
      !block.isGroup &&
      !block.children.some(isPicture) &&
      wordsBesideLinks(block) <= mostWordsBesideLink
    if (isLabel && !isHeadingBlock(after)) members.add(block)
  }

  const gone = new Set<Block | undefined>()
  const drop = (blocks: readonly Block[]): void => {
    const runs = runsOf(blocks)
    ledger.drop(runs)
    ledger.contents.push({start: runs[0]?.start ?? 0, end: runs.at(-1)?.end ?? 0})
  }
  tree.children = rewriteSeries(
    tree.children,
    (block): block is Block => members.has(block),
    (next, last) =>
      next.page === last.page &&
      (isDeclared(next) || !isHeadingBlock(next) || isHeadingBlock(last) || !linksIn(next)[0]),
    (series, before) => {
      const entries = entriesIn(series, manuscript)
      const title = [before, series[0]].find((block) => block && isTitle(block))
      const isContents =
        new Set(entries.map(({place}) => place)).size >= fewestEntries &&
        (title !== undefined ||
          (semanticNamedBy(before ? wordsOf(before) : '') !== 'loi' && leadThroughBook(entries)))
      if (!isContents && !series.every(isDeclared)) return undefined
      if (isContents)
        manuscript.entries = manuscript.entries.concat(
          entries.filter(({label}) => !isCaption(label) && /\p{L}/u.test(label)),
        )
      ledger.list('linked list of contents')
      drop(series)
      if (title) manuscript.contentsTitle ??= wordsOf(title)
      if (title && title === before && !runsOf([title]).some(isPicture)) {
        drop([title])
        gone.add(title)
      }
      return []
    },
  ).filter((block) => !gone.has(block))
}

/** One for each link. Their depth is left to the book's other evidence. */
function entriesIn(series: readonly Block[], {targetOf, source}: Manuscript): Entry[] {
  const readings = [...source.readings.values()]
  return leavesOf(series).flatMap((leaf) =>
    linksIn(leaf).flatMap((link) => {
      const place = targetOf(link)
      const page = place === undefined ? undefined : readings[indexAt(readings, place)]?.page
      const label = textIn(leaf.children.filter(({marks}) => linkOf(marks) === link))
      return page && place !== undefined && place !== startOf(leaf) ? {page, place, label, depth: 0} : []
    }),
  )
}
