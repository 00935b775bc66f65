import {diffArrays} from 'diff'
import {pushTo} from './collections.ts'

/** A run of lines that both texts have, or only one. */
export interface LineChange {
  added: boolean
  removed: boolean
  count: number
  value: string[]
}

interface Line {
  text: string
  index: number
}

/** A line's index before and after. */
type Pair = [from: number, to: number]

// The library's search costs the square of this.
const maxEditLength = 200
// Each round reads its lines once, so a limit keeps the whole near linear.
const mostAnchorRounds = 8

/**
 * The changes that turn one list of lines, or words, into the other. A short difference is the shortest there is.
 * A long one is first cut at lines that plainly belong together, so that time grows with length and not its square.
 */
export function compareLines(before: readonly string[], after: readonly string[]): LineChange[] {
  const numbered = (texts: readonly string[]): Line[] => texts.map((text, index) => ({text, index}))
  const changes: LineChange[] = []
  const add = (value: string[], added: boolean, removed: boolean): void => {
    if (value.length > 0) changes.push({added, removed, count: value.length, value})
  }
  let [keptFrom, from, to] = [0, 0, 0]
  const skipTo = ([nextFrom, nextTo]: Pair): void => {
    add(before.slice(keptFrom, from), false, false)
    add(before.slice(from, nextFrom), false, true)
    add(after.slice(to, nextTo), true, false)
    keptFrom = nextFrom
  }
  for (const pair of keptLines(numbered(before), numbered(after), 0)) {
    if (pair[0] !== from || pair[1] !== to) skipTo(pair)
    from = pair[0] + 1
    to = pair[1] + 1
  }
  skipTo([before.length, after.length])
  return changes
}

function keptLines(allBefore: Line[], allAfter: Line[], round: number): Pair[] {
  // Most changed lines are in one text only, and need no search.
  const [before, after] = [alsoIn(allBefore, allAfter), alsoIn(allAfter, allBefore)]
  if (before.length === 0) return []
  const searched = search(before, after)
  if (searched) return searched
  const inOrder = fit(before, after) ?? fit(after, before)?.map(([to, from]): Pair => [from, to])
  if (inOrder) return inOrder

  const anchors = round < mostAnchorRounds ? longestRising(rarestPairs(before, after)) : []
  // An anchor starts the stretch after it. With none, both texts are cut in the middle.
  const cuts = anchors.length > 0 ? anchors : [[before.length >> 1, after.length >> 1] satisfies Pair]
  let start: Pair = [0, 0]
  return [...cuts, [before.length, after.length] satisfies Pair].flatMap((end) => {
    const stretch = keptLines(before.slice(start[0], end[0]), after.slice(start[1], end[1]), round + 1)
    start = end
    return stretch
  })
}

function alsoIn(lines: Line[], others: Line[]): Line[] {
  const texts = new Set(others.map(({text}) => text))
  return lines.filter(({text}) => texts.has(text))
}

function search(before: Line[], after: Line[]): Pair[] | undefined {
  const texts = (lines: Line[]): string[] => lines.map(({text}) => text)
  let [from, to] = [0, 0]
  return diffArrays(texts(before), texts(after), {maxEditLength})?.flatMap(({added, removed, value}) => {
    const isKept = !added && !removed
    const pairs = isKept
      ? value.map((_, step): Pair => [before[from + step]?.index ?? 0, after[to + step]?.index ?? 0])
      : []
    if (!added) from += value.length
    if (!removed) to += value.length
    return pairs
  })
}

/** Where each line of `part` is in `whole`, if lines were only added. */
function fit(part: Line[], whole: Line[]): Pair[] | undefined {
  const pairs: Pair[] = []
  for (const {text, index} of whole) {
    const wanted = part[pairs.length]
    if (wanted?.text === text) pairs.push([wanted.index, index])
  }
  return pairs.length === part.length ? pairs : undefined
}

/** Pairs up, by their places in these lists, the rarest lines that both have equally often. */
function rarestPairs(before: Line[], after: Line[]): Pair[] {
  const [ours, theirs] = [placesOf(before), placesOf(after)]
  const even = [...ours].filter(([text, places]) => theirs.get(text)?.length === places.length)
  const fewest = even.reduce((least, [, {length}]) => Math.min(least, length), before.length)
  return even
    .filter(([, {length}]) => length === fewest)
    .flatMap(([text, places]) => places.map((place, turn): Pair => [place, theirs.get(text)?.[turn] ?? 0]))
    .sort(([one], [other]) => one - other)
}

function placesOf(lines: Line[]): Map<string, number[]> {
  const places = new Map<string, number[]>()
  for (const [place, {text}] of lines.entries()) pushTo(places, text, place)
  return places
}

interface Chain {
  pair: Pair
  previous: Chain | undefined
}

/** The most pairs that do not cross, found by patience sorting. */
function longestRising(pairs: Pair[]): Pair[] {
  const ends: Chain[] = []
  for (const pair of pairs) {
    let [low, high] = [0, ends.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((ends[middle]?.pair[1] ?? 0) < pair[1]) low = middle + 1
      else high = middle
    }
    ends[low] = {pair, previous: ends[low - 1]}
  }
  const rising: Pair[] = []
  for (let link = ends.at(-1); link; link = link.previous) rising.push(link.pair)
  return rising.reverse()
}
