// The evidence of counting: `Chapter 1`, some text, `Chapter 2`. It holds even in the look of the body text.
import {pushTo} from '../../base/collections.ts'
import {readOrdinal} from '../../outline/ordinals.ts'
import {endsAsProse, isProse, type Line} from './lines.ts'

/** With a label such as `Chapter`, two make a series. Bare numbers also count pages, stanzas and examples. */
const shortestSeries = {labelled: 2, bare: 3}
/** One heading in a series may be missing or misprinted. */
const shareInStep = 0.75
/** A printed page has about 2,000 letters, and a chapter more. */
const shortestBareChapter = 3000

const isInPoem = (line: Line): boolean =>
  [line, line.after, line.after?.after].every(
    (one) => one?.style === line.style && one.look.indent < 0 && !one.isLink && !readOrdinal(one.text),
  )

/** A list of contents has no text between its entries. A title, a date and an epigraph may come before it. */
function leadsToText(line: Line): boolean {
  let next = line.after
  for (let left = 6; next && left > 0; left--) {
    const [ours, theirs] = [readOrdinal(line.text), readOrdinal(next.text)]
    if (theirs && theirs.label === ours?.label) return false
    if (isProse(next) || isInPoem(next)) return true
    next = next.after
  }
  return isProse(next) || (!line.before && !next)
}

export function countedLines(candidates: readonly Line[], standsApart: (line: Line) => boolean): Line[] {
  const series = new Map<string, {line: Line; value: number; isLabelled: boolean}[]>()
  for (const line of candidates) {
    const ordinal = readOrdinal(line.text)
    if (ordinal?.value === undefined) continue
    const {label, value, rest} = ordinal
    const isTitle = rest === '' || (label !== undefined && (standsApart(line) || !endsAsProse(rest)))
    if (isTitle && (label || standsApart(line)) && leadsToText(line))
      pushTo(series, `${label} ${line.style}`, {line, value, isLabelled: label !== undefined})
  }
  return [...series.values()].flatMap((all) => {
    const [first, last] = [all[0], all.at(-1)]
    if (!first || !last || all.length < shortestSeries[first.isLabelled ? 'labelled' : 'bare']) return []
    const steps = all.slice(1).filter(({value}, index) => {
      const before = all[index]?.value ?? 0
      return value === before + 1 || (value === 1 && before > 1)
    })
    const arePages =
      /^\d+$/.test(first.line.text) &&
      !all.some(({line}) => line.isBold || !line.before) &&
      (last.line.end - first.line.end) / (all.length - 1) < shortestBareChapter
    // A number over or under each of the book's headings is a part of that heading.
    const beside = all.filter(({line}) => line.before?.kind === 'heading' || line.after?.kind === 'heading')
    const isSeries =
      steps.length >= shareInStep * (all.length - 1) && !arePages && 2 * beside.length <= all.length
    return isSeries ? all.map(({line}) => line) : []
  })
}
