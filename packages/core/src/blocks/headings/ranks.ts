import {pushTo} from '../../base/collections.ts'
import type {Found} from './evidence.ts'
import {type Line, prominenceOf} from './lines.ts'
import type {Entry} from './listed.ts'

const rankOf = (tagName: string): number => Number(tagName[1])

/** `2.1.3` is two levels down. */
export const outlineDepthOf = (text: string): number | undefined =>
  /^\d+((?:\.\d+)+)\.?\s/.exec(text)?.[1]?.match(/\./g)?.length

function commonest(numbers: readonly number[]): number | undefined {
  const counts = new Map<number, number>()
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1)
  return [...counts].sort(([, one], [, other]) => other - one)[0]?.[0]
}

/** The rank of each new heading: that of the headings it looks like, else by the contents' nesting, else by its size. */
export function ranksOf(
  found: readonly Found[],
  lines: readonly Line[],
  listed: ReadonlyMap<Line, Entry>,
): Map<Line, number> {
  const real = lines.filter(({block}) => /^h[1-6]$/.test(block.tagName))
  const top =
    commonest(
      real.flatMap((line) =>
        listed.has(line) ? rankOf(line.block.tagName) - (listed.get(line)?.depth ?? 0) : [],
      ),
    ) ?? 2
  const isNested = new Set([...listed.values()].map(({depth}) => depth)).size > 1
  const kinds = new Map<string, Found[]>()
  for (const one of found) pushTo(kinds, one.line.style, one)
  const realKinds = new Map<string, Line[]>()
  for (const line of real) pushTo(realKinds, line.style, line)

  // A look that only one or two headings have, as on a title page, makes no level for the others.
  const levels = [...realKinds.values()]
    .filter((all) => all.length > 2 || real.length <= 2)
    .map(([line]) => ({prominence: prominenceOf(line as Line), rank: rankOf((line as Line).block.tagName)}))
  const bySize = (prominence: number): number => {
    const equal = levels.find((level) => level.prominence === prominence)
    const above = levels.filter((level) => level.prominence > prominence).map(({rank}) => rank + 1)
    return equal?.rank ?? Math.max(above.length > 0 ? 2 : Math.max(1, top), ...above)
  }
  const ranks = new Map<Line, number>()
  const sorted = [...kinds.values()].sort(
    ([one], [other]) => prominenceOf((other as Found).line) - prominenceOf((one as Found).line),
  )
  for (const all of sorted) {
    const prominence = prominenceOf((all[0] as Found).line)
    const tagName = all.find((one) => /^h\d$/.test(one.tagName ?? ''))?.tagName
    const depth = commonest(all.flatMap((one) => one.depth ?? []))
    const isTop =
      depth === 0 &&
      all.filter((one) => one.depth === 0).length * 2 > all.length &&
      !levels.some((level) => level.prominence > prominence && level.rank === top && 'isListed' in level)
    const rank = tagName
      ? rankOf(tagName)
      : (depth !== undefined && isNested) || isTop
        ? top + (depth ?? 0)
        : bySize(prominence)
    if (all.length > 2) levels.push({prominence, rank, ...(depth !== undefined && {isListed: true})})
    for (const {line, depth: own = outlineDepthOf(line.text)} of all) {
      const isPlaced = own !== undefined && !tagName && (isNested || own > 0)
      ranks.set(line, Math.min(6, Math.max(1, isPlaced ? top + own : rank)))
    }
  }
  return ranks
}
