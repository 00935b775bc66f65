// Cuts the blocks into divisions that are not yet nested: one at each heading, and one at each page that stands alone.

import {type Block, runsOf, startOf} from '../../blocks/block.ts'
import {agrees} from '../../blocks/headings/listed.ts'
import {isPicture, wordsOf} from '../../blocks/runs.ts'
import type {Page} from '../../documents/page.ts'
import {closest, descendants, hasTag} from '../../markup/family.ts'
import {isHeading, isSection, semanticsOf} from '../../markup/semantics.ts'
import {landmarkTypes} from '../../rules/epub-version/vocabulary.ts'
import {guideOf} from '../../titles/fallback.ts'
import {fillerTitle} from '../../titles/vocabulary.ts'
import {sizeOf} from '../flows.ts'
import {endsSentence} from '../line-shapes.ts'
import {isPlain, type Manuscript} from '../manuscript.ts'
import {traitsOf} from '../traits.ts'
import {createDivision, type Division, type Head, plainHead} from './division.ts'
import {isKnownSemantic, semanticNamedBy} from './vocabulary.ts'

/** In letters: over a heading may stand a picture with its caption, or a motto. */
const longestLead = 250
/** In letters: a division with less has no running text, as a title page has none. */
export const shortestText = 600

export const sizeOfAll = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, block) => sum + sizeOf(block), 0)

/** What the source's markup or guide says of the division that opens with this block. */
function declaredSemantic(
  block: Block,
  opensPage: boolean,
  {source: {book}}: Manuscript,
): string | undefined {
  const holder = closest(
    block.source,
    (above) => (isSection(above) || hasTag(above, 'body')) && semanticsOf(above).some(isKnownSemantic),
  )
  const isItsOwn =
    holder && (isHeading(block.source) ? descendants(holder).find(isHeading) === block.source : opensPage)
  if (isItsOwn) return semanticsOf(holder).find(isKnownSemantic)
  const guided = opensPage ? guideOf(book).find(({page}) => page === block.page) : undefined
  const type = landmarkTypes[guided?.type.toLowerCase() ?? '']
  return type && isKnownSemantic(type) && type !== 'toc' ? type : undefined
}

export function cutIntoDivisions(
  blocks: readonly Block[],
  heads: readonly Head[],
  manuscript: Manuscript,
): Division[] {
  const headsByLeaf = new Map<Block, Head>(
    heads.flatMap((head) => head.leaves.map((leaf) => [leaf, head] as const)),
  )
  const labels = new Map<Page, string>()
  for (const {page, place, label} of manuscript.entries.toReversed())
    if (
      place === manuscript.source.readings.get(page)?.start &&
      !fillerTitle.test(label) &&
      !/^section \d+$/i.test(label)
    )
      labels.set(page, label)

  const divisions: Division[] = []
  let [hasText, isCounting, size] = [false, false, 0]
  let page: Page | undefined
  let pageOpener: Block | undefined
  for (const block of blocks) {
    const [head, last] = [headsByLeaf.get(block), divisions.at(-1)]
    const opensPage = block.page !== page && startOf(block) !== undefined
    if (opensPage) [page, pageOpener] = [block.page, block]
    if (head && head.leaves[0] !== block) continue
    if (head) {
      const isAfterTitle =
        last?.blocks.some((one) => isTitleOf(wordsOf(one), manuscript)) && divisions.length === 1
      const lead = last && !opensPage && !isAfterTitle ? takeLead(last, pageOpener, manuscript) : []
      const semantic = declaredSemantic(block, opensPage || lead[0] === pageOpener, manuscript)
      if (last && !last.head && last.blocks.length === 0) divisions.pop()
      divisions.push(createDivision({head, lead, label: head.label, semantic: semanticOf(head) ?? semantic}))
      isCounting ||= head.ordinal !== undefined
      size = 0
      continue
    }
    const label = opensPage ? labels.get(block.page) : undefined
    const semantic = opensPage
      ? (declaredSemantic(block, true, manuscript) ?? semanticNamedBy(label ?? ''))
      : undefined
    // Once the text has begun, a converter starts a new file wherever the last one grew too large.
    const standsAlone =
      opensPage &&
      (label ||
        semantic ||
        !hasText ||
        heads.length === 0 ||
        fillsOnePage(last) ||
        (!isCounting && isDisplayPage(block, manuscript))) &&
      !(last?.head && size === 0)
    if (!last || standsAlone) {
      divisions.push(createDivision({label, semantic}))
      size = 0
    }
    divisions.at(-1)?.blocks.push(block)
    size += sizeOf(block)
    hasText ||= size > shortestText && divisions.at(-1)?.head !== undefined
  }
  const filled = divisions.filter((division) => division.head || sizeOfAll(division.blocks) > 0)
  markTitlePages(filled, manuscript)
  return withoutFalseHeads(filled)
}

const fillsOnePage = (division: Division | undefined): boolean =>
  /titlepage$|^(cover|copyright-page|dedication|epigraph|imprint|colophon)$/.test(division?.semantic ?? '')

/** A short page in type of its own, such as a dedication. */
function isDisplayPage(opener: Block, {source, body}: Manuscript): boolean {
  const {start = 0, end = 0} = source.readings.get(opener.page) ?? {}
  return end - start < shortestText && (opener.isGroup || traitsOf(opener, body).length > 0)
}

const isTitleOf = (text: string, {title = ''}: Manuscript): boolean =>
  text.length <= 2 * title.length + longestLead / 2 &&
  (agrees(text, title) || agrees(text, title.split(/[:;] |\. /)[0] ?? ''))

const semanticOf = ({line, ordinal}: Head): string | undefined =>
  ordinal && !ordinal.label ? undefined : semanticNamedBy(line.text)

/** What stands over a heading on its page belongs to it. */
function takeLead({blocks}: Division, pageOpener: Block | undefined, {body}: Manuscript): Block[] {
  let size = 0
  for (let index = blocks.length - 1; index >= 0 && size <= longestLead; index--) {
    const block = blocks[index] as Block
    // The last sentences of a chapter may open a file.
    if (!block.isGroup && traitsOf(block, body).length === 0 && endsSentence(wordsOf(block))) break
    size += sizeOf(block)
    const opens = block === pageOpener || (block.gap.breaksPage && runsOf([block]).some(isPicture))
    if (opens && size <= longestLead) return blocks.splice(index)
  }
  return []
}

function markTitlePages(divisions: readonly Division[], manuscript: Manuscript): void {
  let hasTitlePage = divisions.some(({semantic}) => semantic === 'titlepage')
  for (const division of divisions) {
    const {head, blocks, semantic} = division
    if (head?.ordinal) return
    const first = blocks.find(wordsOf)
    const text = head?.line.text ?? (first ? wordsOf(first) : '')
    const isTitle = isTitleOf(text, manuscript)
    if (
      division === divisions[0] &&
      !head &&
      !semantic &&
      blocks.length === 1 &&
      !text &&
      sizeOfAll(blocks) === 1
    )
      division.semantic = 'cover'
    if (
      (semantic && semantic !== 'titlepage') ||
      head?.answer ||
      !isTitle ||
      sizeOfAll(blocks) > (hasTitlePage && !semantic ? 1 : 4) * shortestText
    )
      continue
    division.semantic ??= hasTitlePage ? 'halftitlepage' : 'titlepage'
    hasTitlePage = true
    if (head || !isPlain(first) || manuscript.options.headings?.[text] === false) continue
    division.head = plainHead(first)
    if (division.head) division.lead = blocks.splice(0, blocks.indexOf(first) + 1).slice(0, -1)
  }
}

/** The lines of a title page, and `The End`, are set like headings and head nothing. */
function withoutFalseHeads(divisions: readonly Division[]): Division[] {
  const kept: Division[] = []
  const hasOwnPage = ({head}: Division): boolean =>
    head?.line.block.page !== divisions.at(-1)?.head?.line.block.page
  for (const [index, division] of divisions.entries()) {
    const {head, lead, blocks, semantic} = division
    const [last, next] = [kept.at(-1), divisions[index + 1]]
    // A running title stands over each chapter, and is no half title there.
    if (semantic === 'halftitlepage' && kept.some((one) => one.semantic === semantic) && next?.head) {
      for (const leaf of head?.leaves ?? []) leaf.tagName = 'p'
      next.lead.unshift(...lead, ...(head?.leaves ?? []), ...blocks)
      continue
    }
    const isNameless = head && !head.ordinal && !head.answer && !semantic
    const isOnSamePage = head?.line.block.page === (last?.blocks.at(-1) ?? last?.head?.line.block)?.page
    const isOfTitlePage =
      /titlepage$/.test(last?.semantic ?? '') &&
      isOnSamePage &&
      !head?.label &&
      blocks.every((block) => sizeOf(block) < longestLead / 2) &&
      sizeOfAll(blocks) < shortestText
    // A list of contents that has no links may have headings for the parts.
    const isOfContents =
      last?.semantic === 'toc' &&
      isOnSamePage &&
      !head?.answer &&
      blocks.every((block) => sizeOf(block) < longestLead / 2) &&
      hasOwnPage(last)
    const closes =
      sizeOfAll(blocks) === 0 && (!next || (next.semantic !== undefined && next.semantic !== 'introduction'))
    if (!head || !(isOfContents || (isNameless && (isOfTitlePage || closes)))) {
      kept.push(division)
      continue
    }
    for (const leaf of head.leaves) leaf.tagName = 'p'
    const text = [...lead, ...head.leaves, ...blocks]
    if (last) last.blocks.push(...text)
    else kept.push(createDivision({blocks: text}))
  }
  return kept
}
