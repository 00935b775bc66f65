import type {Element} from 'hast'
import {tokensOf} from '../markup/attributes.ts'
import type {Run} from './block.ts'
import {Mark, type MarkSet} from './marks.ts'
import type {Alignment, Direction, Face, Setting} from './setting.ts'

/** How a block looks as a whole. Lengths are in pixels, from the edges of the list item, cell or page that it is in. */
export interface Look {
  alignment: Alignment
  direction: Direction
  writingMode: string
  insetStart: number
  insetEnd: number
  /** Of its first line. */
  indent: number
  hasSpaceAbove: boolean
  /** Of most of its letters. */
  size: number
  face: Face
  family: string
  color: string
  /** The marks that all its letters have. */
  marks: MarkSet
  /** The marks that nearly all have. */
  usualMarks: MarkSet
  isCapitals: boolean
  /** The classes of its element, which are the names of its styles. */
  classes: readonly string[]
}

/** A heading may have an upright word or a number in other type, and is still a bold or italic one. */
const nearlyAll = 0.8
const hasLetter = /\p{L}/u
const typeMarks = [Mark.italic, Mark.bold, Mark.smallCaps, Mark.code]

/** Code in a line is set smaller than the line. */
const weightOf = ({start, end, marks}: Run): number =>
  marks.set & Mark.code ? 1 - 1 / (end - start) : end - start

export function lookOf(
  element: Element,
  setting: Setting,
  {insetStart, insetEnd}: Pick<Look, 'insetStart' | 'insetEnd'>,
  runs: readonly Run[],
): Look {
  const lettered = runs.filter((run) => run.type === 'text' && hasLetter.test(run.value))
  const counted = lettered.length > 0 ? lettered : runs.filter(({start, end}) => end > start)
  let [longest] = counted
  let [total, largest, marks, anyMarks] = [0, 0, longest?.marks.set ?? 0, 0]
  let isCapitals = lettered.length > 0
  for (const run of counted) {
    total += run.end - run.start
    largest = Math.max(largest, run.marks.setting.size)
    marks &= run.marks.set
    anyMarks |= run.marks.set
    isCapitals &&= run.type === 'text' && !/[\p{Ll}\p{Lo}]/u.test(run.value)
    if (longest && weightOf(run) > weightOf(longest)) longest = run
  }
  let usualMarks = marks
  for (const mark of typeMarks) {
    if (!(anyMarks & ~marks & mark)) continue
    const length = counted.reduce((sum, run) => sum + (run.marks.set & mark ? run.end - run.start : 0), 0)
    if (length > nearlyAll * total) usualMarks |= mark
  }
  const {size, face, family, color} = longest?.marks.setting ?? setting
  return {
    alignment: setting.alignment,
    direction: setting.direction,
    writingMode: setting.writingMode,
    insetStart,
    insetEnd,
    indent: setting.indent,
    hasSpaceAbove: setting.spaceBefore > 0,
    // Small capitals are faked with two sizes. Otherwise a large initial says nothing about its line.
    size: Math.round((isCapitals ? largest : size) * 2) / 2,
    face,
    family,
    color,
    marks,
    usualMarks,
    isCapitals: isCapitals && total > 1,
    classes: tokensOf(element, 'className'),
  }
}
