// Joins the lines that are one heading: a number, a title and a subtitle.

import {pushTo} from '../../base/collections.ts'
import {type Block, isHeadingBlock, type Leaf} from '../../blocks/block.ts'
import {isProse, type Line} from '../../blocks/headings/lines.ts'
import type {Entry} from '../../blocks/headings/listed.ts'
import {outlineDepthOf} from '../../blocks/headings/ranks.ts'
import {isRebuilt} from '../../book/dialect.ts'
import {closest, hasTag} from '../../markup/family.ts'
import {type Ordinal, readOrdinal} from '../../outline/ordinals.ts'
import {shareOf, sizeOf} from '../flows.ts'
import type {Manuscript} from '../manuscript.ts'
import type {Head} from './division.ts'
import {partNamedBy} from './vocabulary.ts'

export interface HeadingLines {
  lines: ReadonlyMap<Leaf, Line>
  listed: ReadonlyMap<Line, Entry>
  answers: ReadonlyMap<string, number | false>
}

const longestTitle = 160
/** Of the headings of one kind, so many must have a title under them for such a line to be one. */
const usually = 0.7
const nearlyAll = 0.9

const groupOf = ({source}: Block): unknown => closest(source, (above) => hasTag(above, 'hgroup'))
const isMark = (line: Line | undefined): boolean =>
  line !== undefined && isHeadingBlock(line.block) && readOrdinal(line.text)?.rest === ''
const isNumbered = ({text}: Line): boolean =>
  readOrdinal(text) !== undefined || outlineDepthOf(text) !== undefined

/** `Chapter 1` may stand under its title. */
function isNumberBelow({text, after}: Line): boolean {
  const ordinal = after?.kind === 'text' ? readOrdinal(after.text) : undefined
  return ordinal?.label !== undefined && ordinal.rest === '' && !readOrdinal(text)
}

/** `1 Maps`, `2 Tools`: with no stop after it, a number is the heading's own only if such headings count up. */
function countedWithoutStops(lines: readonly Line[]): [Line, Ordinal][] {
  const series = lines.flatMap((line): [Line, Ordinal][] => {
    const [, numeral, rest = ''] = /^(\d{1,2}) (\D.*)$/.exec(line.text) ?? []
    return numeral ? [[line, {label: undefined, numeral, value: Number(numeral), rest}]] : []
  })
  return series.length > 1 && series.every(([, {value}], index) => value === index + 1) ? series : []
}

export function headsOf(
  blocks: readonly Block[],
  {lines, listed, answers}: HeadingLines,
  {body, entries, source}: Manuscript,
): Head[] {
  const [byStyle, byLabel] = [new Map<string, Line[]>(), new Map<string | undefined, Line[]>()]
  for (const line of lines.values()) {
    pushTo(byStyle, line.style, line)
    if (isMark(line)) pushTo(byLabel, readOrdinal(line.text)?.label, line)
  }
  const filled = blocks.filter((block) => sizeOf(block) > 0)
  const blockBefore = new Map(filled.map((block, index) => [block, filled[index - 1]]))
  const mayBeTitle = (line: Line | undefined): line is Line =>
    line !== undefined &&
    !line.block.isGroup &&
    !isRebuilt(source.book) &&
    line.text !== '' &&
    !answers.has(line.text) &&
    (isHeadingBlock(line.block)
      ? !isNumbered(line)
      : line.kind === 'text' &&
        line.text.length <= longestTitle &&
        !/^\P{L}*$/u.test(line.text) &&
        (line.look.alignment === 'center' || line.isBold || line.look.size > 1.1 * body.size))
  const areTitled = new Map(
    [...byLabel].map(([label, marks]) => [label, shareOf(marks, ({after}) => mayBeTitle(after)) >= usually]),
  )
  const followMarks = new Map(
    [...byStyle].map(([style, all]) => [style, shareOf(all, ({before}) => isMark(before)) >= 0.5]),
  )

  function isTitleOf(mark: Line, next: Line): boolean {
    const label = readOrdinal(mark.text)?.label
    if (!isHeadingBlock(next.block))
      return (
        areTitled.get(label) === true ||
        (next.isCapitals && next.look.alignment === 'center' && next.after?.look.alignment === 'start')
      )
    const [ours, theirs] = [listed.get(mark), listed.get(next)]
    if (partNamedBy(label) && ours && theirs && theirs.depth > ours.depth) return false
    if (followMarks.get(next.style)) return true
    // What follows `Part One` may be its first chapter.
    return partNamedBy(label)
      ? !isProse(next.after) && !isProse(next.after?.after)
      : areTitled.get(label) === true
  }

  const under = (line: Line): Line[] =>
    line.after && /^\P{L}{1,3}$/u.test(line.after.text) && !/\d/.test(line.after.text)
      ? [line.after, line.after.after ?? []].flat()
      : [line.after ?? []].flat()
  const subordinate = new Set(
    [...lines.values()].flatMap((line) =>
      under(line)
        .slice(-1)
        .filter(({block}) => block.tagName > line.block.tagName),
    ),
  )
  const areBylines = new Map(
    [...byStyle].map(([style, all]) => [
      style,
      all.length > 2 && shareOf(all, (one) => subordinate.has(one) && !isNumbered(one)) >= nearlyAll,
    ]),
  )
  /** A lesser heading that only ever stands right under a greater one is its subtitle or its author. */
  const bylineOf = (line: Line): Line[] => {
    const last = under(line).at(-1)
    return last &&
      subordinate.has(last) &&
      isHeadingBlock(last.block) &&
      areBylines.get(last.style) &&
      mayBeTitle(last)
      ? under(line)
      : []
  }
  // In a dictionary or an index, `C` and `I` stand among `A` and `B`.
  const hasLetters = [...lines.values()].filter(({text}) => /^[ABEFGHJKN-UW]$/.test(text)).length > 2
  const counted = new Map([...byStyle.values()].flatMap(countedWithoutStops))
  const isNested = entries.some(({depth}) => depth > 0)
  const heads: Head[] = []
  const joined = new Set<Line>()
  for (const [leaf, line] of lines) {
    if (joined.has(line)) continue
    const own = [line]
    const group = groupOf(leaf)
    for (let next = line.after; group && next && groupOf(next.block) === group; next = next.after)
      own.push(next)
    if (!group && isMark(line) && mayBeTitle(line.after) && isTitleOf(line, line.after)) own.push(line.after)
    if (!group && own.length === 1 && !isMark(line)) own.push(...bylineOf(line))
    const below = line.after && !isRebuilt(source.book) && isNumberBelow(line) ? line.after : undefined
    if (below && own.length === 1) own.push(below)
    // Nothing may move, so hidden text or a table parts two lines.
    const parted = own.findIndex(
      ({block}, index) => index > 0 && (block.isGroup || blockBefore.get(block) !== own[index - 1]?.block),
    )
    if (parted > 0) own.length = parted
    for (const one of own) joined.add(one)
    const isLetter =
      hasLetters &&
      /^[A-Z]$/.test(line.text) &&
      shareOf(byStyle.get(line.style) ?? [], ({text}) => /^[IVXLC]{2,}$/.test(text)) === 0
    const ordinal = isLetter
      ? undefined
      : (readOrdinal(line.text) ??
        counted.get(line) ??
        (own[1] && readOrdinal(own[1].text)?.label ? readOrdinal(own[1].text) : undefined))
    const entry = own.map((one) => listed.get(one)).find(Boolean)
    heads.push({
      line,
      leaves: own.flatMap(({block}) => (block.isGroup ? [] : block)),
      ordinal,
      title: ordinal?.rest || (ordinal && readOrdinal(line.text) ? (own[1]?.text ?? '') : line.text),
      rank: Number(leaf.tagName[1]),
      listedDepth: isNested ? entry?.depth : undefined,
      label: entry && entry.label.length <= 2 * longestTitle ? entry.label : undefined,
      answer: answers.get(line.text) || undefined,
    })
  }
  return heads
}
