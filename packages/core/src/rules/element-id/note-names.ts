import type {Element} from 'hast'
import {pushTo} from '../../base/collections.ts'
import type {Page} from '../../documents/page.ts'
import type {RuleContext} from '../../engine/rule.ts'
import {readHeading} from '../../ids/division-names.ts'
import {type NotePair, notePairsOf, type Place} from '../../ids/note-pairs.ts'
import {divisionsOf} from '../../outline/divisions.ts'
import type {Naming} from './converted.ts'

const offsetOf = (element: Element): number => element.position?.start.offset ?? 0
const repeatsLabels = (pairs: readonly NotePair[]): boolean =>
  new Set(pairs.map(({label}) => label)).size < pairs.length

/** Whether the book's notes start again from 1. */
export function isNumberedByChapter({book}: RuleContext): boolean {
  return notePairsOf(book).filter(({label}) => label === '1').length > 1
}

type Scope = Pick<RuleContext, 'book' | 'preset'>

/** `noteref-N` and `note-N`; `note-2-N` in the second chapter, where one page has the same number twice. */
export function namingsOfNotePairs(context: Scope, isWanted: (pair: NotePair) => boolean): Naming[] {
  const groups = new Map<Page | undefined, NotePair[]>()
  for (const pair of notePairsOf(context.book).filter(isWanted))
    pushTo(groups, context.preset === '1.9' ? undefined : pair.target.page, pair)
  return [...groups.values()].flatMap((all) => {
    const pairs = withLabels(all)
    const chapters = repeatsLabels(pairs) ? chaptersOf(context, pairs) : []
    return pairs.flatMap(({mark, origin, target, label}, index): Naming[] => {
      const number = chapters[index] ? `${chapters[index]}-${label}` : label
      const note = {...target, partner: origin, to: `note-${number}`}
      return origin
        ? [{page: mark.page, element: origin, partner: target.element, to: `noteref-${number}`}, note]
        : [note]
    })
  })
}

/** Notes with signs are counted, unless that would muddle them with numbered ones. */
function withLabels(pairs: readonly NotePair[]): NotePair[] {
  const labelled = pairs.filter(({label}) => label !== '')
  return labelled.length > 0 ? labelled : pairs.map((pair, index) => ({...pair, label: String(index + 1)}))
}

/** For each pair, the number of its chapter; or, if the headings do not tell, of its run of notes. */
function chaptersOf(context: Scope, pairs: readonly NotePair[]): number[] {
  const runs: NotePair[][] = []
  let labels = new Set<string>()
  for (const pair of pairs) {
    const last = runs.at(-1)?.at(-1)
    if (!last || labels.has(pair.label) || Number(pair.label) < Number(last.label)) {
      runs.push([])
      labels = new Set()
    }
    labels.add(pair.label)
    runs.at(-1)?.push(pair)
  }
  const shown = runs.map(([first]) => first && chapterAt(context, first.mark))
  const isTelling = !shown.includes(undefined) && new Set(shown).size === runs.length
  return runs.flatMap((run, index) => run.map(() => (isTelling && shown[index]) || index + 1))
}

function chapterAt(context: Scope, {page, element}: Place): number | undefined {
  let number: number | undefined
  let division = divisionsOf(page).findLast(({heading}) => offsetOf(heading) < offsetOf(element))
  for (; division; division = division.parent) {
    const {numbering} = readHeading({...context, page, heading: division.heading})
    if (numbering && (number === undefined || /^ch/i.test(numbering.label ?? ''))) number = numbering.value
  }
  return number
}
