// Brings what the detector found together with what `terms` has settled.

import {pushTo} from '../../base/collections.ts'
import type {Page} from '../../documents/page.ts'
import {phraseKey, trimToWords} from '../../language/phrase-finder.ts'
import {barrier, type Line, placesOfText, type Site} from './lines.ts'
import {type Spot, spotAt} from './places.ts'
import {glossaryOf, type Occurrence, type Terms} from './terms.ts'
import type {Untagged} from './untagged.ts'

export function spotOf({passage, start, end}: Untagged): Spot | undefined {
  return spotAt(passage, start + passage.text.slice(start, end).search(/\p{L}/u))
}

export function lastSpotOf({passage, start, end}: Untagged): Spot | undefined {
  return spotAt(passage, (trimToWords(passage.text, start, end)?.end ?? end) - 1)
}

export function textAt({line, start, end}: Site): string {
  return line.text.slice(start, end)
}

/** Where the words stand in their line: in several stretches, if code or a block parts them. */
export function sitesOf(page: Page, {passage, start, end}: Untagged): Site[] {
  const words = trimToWords(passage.text, start, end)
  const [first, last] = (words ? [words.start, words.end - 1] : []).map((index) => {
    const spot = spotAt(passage, index)
    const place = spot && placesOfText(page).get(spot.node)
    return place && {line: place.line, index: place.start + spot.index}
  })
  if (!first || first.line !== last?.line) return []
  let from = first.index
  return textAt({line: first.line, start: from, end: last.index + 1})
    .split(barrier)
    .flatMap((stretch) => {
      const span = trimToWords(first.line.text, from, from + stretch.length)
      from += stretch.length + 1
      return span ? {...span, line: first.line} : []
    })
}

/** The page's findings, less those whose words are a term or are made up of terms. */
export function withoutTerms(page: Page, found: readonly Untagged[], terms: Terms): readonly Untagged[] {
  const glossary = glossaryOf(terms)
  if (glossary.tags.size === 0) return found
  const byLine = new Map<Line, Occurrence[]>()
  for (const occurrence of glossary.occurrencesIn(page)) pushTo(byLine, occurrence.line, occurrence)
  const isSettled = (site: Site): boolean => {
    if (glossary.tags.get(phraseKey(textAt(site))) === false) return true
    let from = site.start
    for (const {start, end} of byLine.get(site.line) ?? []) {
      if (end <= from || start >= site.end) continue
      if (/\p{L}/u.test(site.line.text.slice(from, start))) return false
      from = end
    }
    return !/\p{L}/u.test(site.line.text.slice(from, site.end))
  }
  const isOpen = (untagged: Untagged): boolean => {
    const sites = sitesOf(page, untagged)
    return sites.length === 0 || !sites.every(isSettled)
  }
  return found.flatMap((untagged) => {
    const [leader, ...followers] = [untagged, ...(untagged.followers ?? [])].filter(isOpen)
    return leader ? {...leader, followers} : []
  })
}

/** Where the terms stand, but not as part of another phrase that is still reported: that is to be tagged as a whole. */
export function occurrencesOutside(
  page: Page,
  open: readonly Untagged[],
  terms: Terms,
): readonly Occurrence[] {
  const occurrences = glossaryOf(terms).occurrencesIn(page)
  if (occurrences.length === 0) return occurrences
  const byLine = new Map<Line, Site[]>()
  for (const leader of open)
    for (const untagged of [leader, ...(leader.followers ?? [])])
      for (const site of sitesOf(page, untagged)) pushTo(byLine, site.line, site)
  return occurrences.filter(
    ({line, start, end, key}) =>
      !byLine
        .get(line)
        ?.some((site) => site.start < end && site.end > start && phraseKey(textAt(site)) !== key),
  )
}
