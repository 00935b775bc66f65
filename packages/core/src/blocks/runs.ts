import {memoize} from '../base/collections.ts'
import {readingText, tidy} from '../markup/text.ts'
import type {Block, ObjectRun, Run, TextRun} from './block.ts'
import {linkOf} from './marks.ts'
import {indexOfPlace, type Place} from './places.ts'
import {isPictureTag} from './source-markup.ts'

export const isBreak = (run: Run | undefined): boolean => run?.type === 'element' && run.tagName === 'br'
export const isBlankRun = ({start, end}: Run): boolean => start === end
export const isPicture = (run: Run): run is ObjectRun => run.type === 'element' && isPictureTag(run)

/** With the spaces as they are, and a line feed for each break. */
export function rawTextOf(runs: readonly Run[]): string {
  let text = ''
  for (const run of runs)
    if (run.type === 'text') text += run.value
    else if (run.tagName === 'br') text += '\n'
    else if (run.tagName === 'ruby' && run.source) text += readingText(run.source)
  return text
}

/** A list of runs is replaced and never changed, so its text can be kept. */
export const textIn = memoize((runs: readonly Run[]): string => tidy(rawTextOf(runs)))

/** The runs before the first picture, formula or line break. Only these can be a typed mark. */
export function openingOf(runs: readonly Run[]): Run[] {
  const end = runs.findIndex(({type}) => type !== 'text')
  return runs.slice(0, end < 0 ? undefined : end)
}

export const wordsOf = (block: Block): string =>
  block.isGroup ? block.children.map(wordsOf).filter(Boolean).join(' ') : textIn(block.children)

export function lengthOf(runs: readonly Run[], counts: (run: Run) => unknown = () => true): number {
  let length = 0
  for (const run of runs) if (counts(run)) length += run.end - run.start
  return length
}

export const linkedShareOf = (runs: readonly Run[]): number =>
  lengthOf(runs, ({marks}) => linkOf(marks)) / Math.max(1, lengthOf(runs))

/** What lies between the breaks. */
export function linesIn(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [[]]
  for (const run of runs)
    if (isBreak(run)) lines.push([])
    else lines.at(-1)?.push(run)
  return lines
}

export function joinLines(lines: readonly (readonly Run[])[], joint: 'br' | ' '): Run[] {
  const joined: Run[] = []
  let last = lines.find((line) => line.length > 0)?.[0]
  for (const [index, line] of lines.entries()) {
    if (index > 0 && last) {
      const at = {start: last.end, end: last.end, marks: last.marks}
      joined.push(
        joint === 'br'
          ? {type: 'element', tagName: 'br', properties: {}, children: [], ...at}
          : {type: 'text', value: joint, ...at},
      )
    }
    for (const run of line) joined.push(run)
    last = line.at(-1) ?? last
  }
  return joined
}

/** The runs before a place, and those from it on. The space before that place goes with the first. */
export function splitAt(runs: readonly Run[], place: Place): [Run[], Run[]] {
  const index = runs.findIndex(({start, end}) => end > place && end > start)
  const run = runs[index]
  if (!run) return [[...runs], []]
  const cut = run.type === 'text' ? indexOfPlace(run.value, Math.max(0, place - run.start)) : 0
  if (run.type !== 'text' || cut === 0) return [runs.slice(0, index), runs.slice(index)]
  const middle = Math.max(place, run.start)
  const before: TextRun = {...run, value: run.value.slice(0, cut), end: middle}
  const after: TextRun = {...run, value: run.value.slice(cut), start: middle}
  return [
    [...runs.slice(0, index), before],
    [after, ...runs.slice(index + 1)],
  ]
}

/** Like `splitAt`, after so many letters and signs of these runs. */
export function splitAfter(runs: readonly Run[], count: number): [Run[], Run[]] {
  let left = count
  for (const {start, end} of runs) {
    if (left < end - start) return splitAt(runs, start + left)
    left -= end - start
  }
  return [[...runs], []]
}

const takesNoRoom = (run: Run | undefined): boolean =>
  run !== undefined && isBlankRun(run) && (run.type === 'text' || isBreak(run))

/** Without spaces or breaks at either end. */
export function trimmed(runs: readonly Run[]): Run[] {
  let [from, to] = [0, runs.length]
  while (from < to && takesNoRoom(runs[from])) from++
  while (to > from && takesNoRoom(runs[to - 1])) to--
  const kept = runs.slice(from, to)
  const [first] = kept
  if (first?.type === 'text') kept[0] = {...first, value: first.value.trimStart()}
  const last = kept.at(-1)
  if (last?.type === 'text') kept[kept.length - 1] = {...last, value: last.value.trimEnd()}
  return kept
}
