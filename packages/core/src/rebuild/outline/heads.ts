// Joins the lines that are one heading: a number, a title and a subtitle.

import {pushTo} from '../../base/collections.ts'
import {type Block, isHeadingBlock, type Leaf} from '../../blocks/block.ts'
import {isProse, type Line} from '../../blocks/headings/lines.ts'
import type {Entry} from '../../blocks/headings/listed.ts'
import {outlineDepthOf} from '../../blocks/headings/ranks.ts'
import {isRebuilt} from '../../book/dialect.ts'
import {closest, hasTag} from '../../markup/family.ts'
import {type Ordinal, readOrdinal} from '../../outline/ordinals.ts'
import {shareOf} from '../flows.ts'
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

export function headsOf({lines, listed, answers}: HeadingLines, {body, entries, source}: Manuscript): Head[] {
  const [byStyle, byLabel] = [new Map<string, Line[]>(), new Map<string | undefined, Line[]>()]
  for (const line of lines.values()) {
    pushTo(byStyle, line.style, line)
    if (isMark(line)) pushTo(byLabel, readOrdinal(line.text)?.label, line)
  }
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
    const below = line.after && !isRebuilt(source.book) && isNumberBelow(line) ? line.after : undefined
    if (below && own.length === 1) own.push(below)
    for (const one of own) joined.add(one)
    const ordinal =
      readOrdinal(line.text) ??
      counted.get(line) ??
      (own[1] && readOrdinal(own[1].text)?.label ? readOrdinal(own[1].text) : undefined)
    const entry = own.map((one) => listed.get(one)).find(Boolean)
    heads.push({
      line,
      leaves: own.flatMap(({block}) => (block.isGroup ? [] : block)),
      ordinal,
      title: ordinal?.rest || (readOrdinal(line.text) ? (own[1]?.text ?? '') : line.text),
      rank: Number(leaf.tagName[1]),
      listedDepth: isNested ? entry?.depth : undefined,
      label: entry && entry.label.length <= 2 * longestTitle ? entry.label : undefined,
      answer: answers.get(line.text) || undefined,
    })
  }
  return heads
}
