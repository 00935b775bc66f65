// The ids of divisions, which are the names of their files: `chapter-2-1-3`, `preface`, `the-fox-and-the-grapes`.

import {increment, pushTo} from '../../base/collections.ts'
import {readOrdinal} from '../../outline/ordinals.ts'
import {slugOf, toXmlName} from '../../outline/slug.ts'
import {type Division, withDescendants} from './division.ts'
import {partNamedBy} from './vocabulary.ts'

const longestName = 60
/** Windows has devices of these names, and the navigation document has the last ones. */
const reserved =
  /^(con|prn|aux|nul|com\d|lpt\d|toc|landmarks|page-list)$|^(note|noteref|page|illustration)-\d+$/
/** English labels that name a file. A label in another language gives `chapter`. */
const ownKinds = /^(act|scene|letter|canto|stave|lecture|lesson|unit|episode|section|appendix)$/

function slugFor(text: string | undefined): string | undefined {
  const slug = slugOf((text ?? '').replace(/^(?:\d+|[A-Z])(?:\.\d+)+\.?\s+(?=\S)/, ''))
  const short =
    slug && slug.length > longestName ? slug.slice(0, longestName + 1).replace(/-[^-]*$/, '') : slug
  return short && toXmlName(short, 'section')
}

/** The word before its number, if it is named by one. */
function kindOf({head, semantic, isFile}: Division): string | undefined {
  const label = head?.ordinal?.label
  if (!head?.ordinal) return undefined
  if (semantic === 'appendix') return semantic
  if (partNamedBy(label) || ownKinds.test(label ?? '')) return partNamedBy(label) ?? label
  if (!isFile) return undefined
  return /^(part|division)$/.test(semantic ?? '') ? 'part' : 'chapter'
}

export function nameDivisions(top: readonly Division[], bookTitle: string | undefined): void {
  const all = withDescendants(top)
  const kinds = new Map<string, Division[]>()
  for (const division of all) if (kindOf(division)) pushTo(kinds, kindOf(division) ?? '', division)

  const numbers = new Map<Division, string>()
  for (const series of kinds.values())
    for (const [index, division] of series.entries()) {
      const {value, numeral = ''} = division.head?.ordinal ?? {}
      const before = series[index - 1]
      const next = before && before.parent === division.parent ? Number(numbers.get(before)) + 1 : 1
      numbers.set(
        division,
        value === undefined && /^[a-z]$/i.test(numeral)
          ? numeral.toLowerCase()
          : String(value ?? (next || index + 1)),
      )
    }
  const runsThrough = new Map([...kinds].map(([kind, series]) => [kind, !startsAgain(series, numbers)]))
  const siblingsOf = ({parent}: Division): readonly Division[] => parent?.children ?? top
  const placeOf = (division: Division): string =>
    numbers.get(division) ??
    String(
      siblingsOf(division)
        .filter(({matter, children}) => matter === division.matter && children.length > 0)
        .indexOf(division) + 1,
    )
  const pathOf = (division: Division | undefined): string =>
    division && !division.isCollection ? `${pathOf(division.parent)}-${placeOf(division)}` : ''

  const taken = new Map<string, number>()
  const counts = new Map<Division | string, number>()
  for (const [index, division] of all.entries()) {
    const {head, parent, semantic, label, isFile, isCollection, matter} = division
    const kind = kindOf(division)
    const place = increment(counts, isFile ? matter : (parent ?? ''))
    let name: string | undefined
    if (kind) name = runsThrough.get(kind) ? `${kind}-${numbers.get(division)}` : kind + pathOf(division)
    else if (isCollection)
      name = slugFor(
        all[index - 1]?.semantic === 'halftitlepage' ? all[index - 1]?.head?.line.text : bookTitle,
      )
    else if (isFile && semantic && !/^(chapter|part|division)$/.test(semantic))
      name = semantic === 'toc' ? 'contents' : semantic
    else if (head?.ordinal && !parent?.isCollection) name = `${parent?.name}-${head.ordinal.value ?? place}`
    else if (!head && readOrdinal(label ?? '')?.value) name = `chapter-${readOrdinal(label ?? '')?.value}`
    else name = slugFor(head?.title ?? label)
    name ??= isFile
      ? `${semantic ?? (matter === 'bodymatter' ? 'text' : matter)}-${place}`
      : `${parent?.name}-${place}`
    if (reserved.test(name) || (name === 'endnotes' && semantic !== name)) name = `${name}-section`
    let unique = name
    while (taken.has(unique)) unique = `${name}-${increment(taken, name)}`
    taken.set(unique, 1)
    division.name = unique
  }
}

/** One misprinted number does not make all chapters carry their part's. */
function startsAgain(series: readonly Division[], numbers: ReadonlyMap<Division, string>): boolean {
  const [only, another] = new Set(series.map(({parent}) => parent))
  if (only?.head?.ordinal && !another && series.every(({parent}) => parent)) return true
  return series.some(
    (division, index) =>
      index > 0 &&
      division.parent !== series[index - 1]?.parent &&
      /^[1a]$/.test(numbers.get(division) ?? ''),
  )
}
