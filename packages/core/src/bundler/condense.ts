import {pushTo} from '../base/collections.ts'
import {count, printable} from '../base/wording.ts'
import {type Occurrence, toFinding} from './findings.ts'
import type {Finding} from './types.ts'

/** How many different places are listed for one and the same warning. */
const mostWarnings = 10
/** What the first few pages' own sources lack comes from a layout, so the others need not be read. */
const mostSources = 10

type Group = [Occurrence, ...Occurrence[]]

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, Item[]>()
  for (const item of items) pushTo(groups, keyOf(item), item)
  return [...groups.values()] as [Item, ...Item[]][]
}

const filesWith = (occurrences: readonly Occurrence[]): number =>
  new Set(occurrences.map(({file}) => file)).size
/** A reason may name its own page, or a related line, which a layout has elsewhere on each page. */
function wordingOf({message, file}: Occurrence): string {
  const reason = message.reason.replaceAll(file, '').replace(/\b(line |column |\.x?html?:|:)\d+/g, '$1')
  return `${message.ruleId} ${reason}`
}

/** The wording without names, numbers and advice. */
function kindOf({message}: Occurrence): string {
  const fault = message.reason.replace(/`[^`]*`|\d+/g, '').replace(/(;| \(not fixed).*/s, '')
  return `${message.ruleId} ${message.fatal} ${fault}`
}

/** The same finding at the same markup in several files, as from a layout, is shown once. */
export function condense(occurrences: readonly Occurrence[]): Finding[] {
  return groupBy(occurrences, kindOf).flatMap((kind) => {
    const groups = groupBy(kind, (one) => `${wordingOf(one)} ${one.markup}`)
      .flatMap((group) => (filesWith(group) > 1 ? [group] : group.map((one): Group => [one])))
      .sort((one, other) => other.length - one.length)
    const limit = kind[0].message.fatal ? groups.length : mostWarnings
    const rest = groups.slice(limit).flat()
    return [...groups.slice(0, limit).map(describeGroup), ...describeRest(rest)]
  })
}

function describeGroup(group: Group): Finding {
  const {message, file, markup, locate} =
    group.slice(0, mostSources).find((one) => one.locate().isInSource) ?? group[0]
  const {finding, isInSource} = locate()
  if (group.length === 1) return finding
  const times = ` (${count(group.length, 'time')} in ${count(filesWith(group), 'file')})`
  if (isInSource) return {...finding, text: finding.text + times + otherPlaces(group, finding)}
  // The first page's own source is no more to blame than any other's, so it is not named.
  return toFinding(file, message, finding.isError, (markup && ` at \`${markup}\``) + times)
}

/** The same slip in several posts has to be mended in each. */
function otherPlaces(group: Group, shown: Finding): string {
  const placeOf = ({path, line, column}: Finding): string => printable(`${path}:${line}:${column}`)
  const located = group.slice(0, mostSources).map((one) => one.locate())
  const places = new Set(located.flatMap(({finding, isInSource}) => (isInSource ? placeOf(finding) : [])))
  places.delete(placeOf(shown))
  return places.size > 0 ? `, also at ${[...places].join(', ')}` : ''
}

function describeRest(rest: readonly Occurrence[]): Finding[] {
  const [first] = rest
  if (!first) return []
  const text = `… and ${rest.length} more like it in ${count(filesWith(rest), 'file')} [${first.message.ruleId}]`
  return [{...first.locate().finding, text}]
}
