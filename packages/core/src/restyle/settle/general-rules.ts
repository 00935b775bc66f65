import {pushTo} from '../../base/collections.ts'
import {specificityOfText} from '../../css/selector.ts'
import type {Written} from '../appearance.ts'
import type {Cohort, Standing} from './cohort.ts'
import {textRun} from './roles.ts'
import {keyOfDeclarations} from './spelling.ts'

/** A selector that needs no new class, and the cohorts that it reaches. */
export interface Candidate {
  selector: string
  kind: 'tag' | 'style' | 'place'
  cohorts: readonly Cohort[]
  /** Whether some elements that need no class may come to need one, for the sake of many more. */
  mayWrong?: boolean
  /** That of the book's rule for this selector, if the declarations are to go there. */
  order?: number | undefined
}

export interface GeneralRule {
  selector: string
  tagNames: readonly string[]
  declarations: readonly Written[]
}

const sizeOf = (cohorts: readonly Cohort[]): number =>
  cohorts.reduce((sum, {elements}) => sum + elements.length, 0)

/** After all the sheet's own rules, and before the classes that are left. */
const firstNewOrder = 8e8

/** Gives a look to each selector that goes with one: first the tags, then the named styles, then the places. */
export function chooseGeneralRules(candidates: readonly Candidate[]): GeneralRule[] {
  const chosen: GeneralRule[] = []
  // Where the book has a rule for their place already, as `li > p`, elements can be set right there.
  const ruled = new Set(
    candidates.flatMap(({kind, order, cohorts}) => (kind === 'place' && order !== undefined ? cohorts : [])),
  )
  for (const kind of ['tag', 'style', 'place'] as const) {
    const waiting = candidates
      .filter((candidate) => candidate.kind === kind)
      .map((candidate) => ({candidate, size: sizeOf(candidate.cohorts.filter(({isMet}) => !isMet))}))
      .sort(
        (one, other) =>
          other.size - one.size || one.candidate.selector.length - other.candidate.selector.length,
      )
    for (const {candidate, size} of waiting) {
      const {selector, cohorts, order = firstNewOrder + chosen.length} = candidate
      const standing = {specificity: specificityOfText(selector), order}
      const declarations =
        size > 0 && !isOnlyInHeadings(candidate) ? commonestNeed(cohorts, standing) : undefined
      if (!declarations || !isWorthIt(candidate, declarations, standing, ruled)) continue
      for (const cohort of cohorts) cohort.accept(declarations, standing)
      chosen.push({selector, declarations, tagNames: [...new Set(cohorts.map(({facts}) => facts.tagName))]})
    }
  }
  return chosen
}

/** Then `h2 b` says it better than `b`. */
function isOnlyInHeadings({kind, cohorts}: Candidate): boolean {
  const unmet = cohorts.filter(({isMet}) => !isMet)
  return kind === 'tag' && unmet.every(({facts}) => facts.places.some((place) => /^h[1-6] \w/.test(place)))
}

function commonestNeed(cohorts: readonly Cohort[], standing: Standing): readonly Written[] | undefined {
  const alike = new Map<string, Cohort[]>()
  for (const cohort of cohorts) {
    // A subtitle keeps a class, which is how the page's title finds it.
    const need = cohort.isMet || cohort.facts.role === 'subtitle' ? undefined : cohort.need(standing)
    if (need) pushTo(alike, keyOfDeclarations(need), cohort)
  }
  const [commonest] = [...alike.values()].sort((one, other) => sizeOf(other) - sizeOf(one))
  return commonest?.[0]?.need(standing)
}

/** A rule for a tag also styles the next one that the editor writes, so it should not rest on a few odd uses. */
function suitsTag(tagName: string, declarations: readonly Written[], uses: number): boolean {
  if (tagName === 'img' && uses < 20)
    return declarations.every(({name, value}) => !/^(width|height)$/.test(name) || /%|auto/.test(value))
  const isEmphasis = /^(i|b|em|strong)$/.test(tagName)
  return !isEmphasis || uses >= 20 || declarations.every(({name}) => !/^font-(size|variant)/.test(name))
}

function isWorthIt(
  {kind, cohorts, selector, mayWrong, order}: Candidate,
  declarations: readonly Written[],
  standing: Standing,
  ruled: ReadonlySet<Cohort>,
): boolean {
  const count = {won: 0, lost: 0, wronged: 0, unmet: 0}
  for (const cohort of cohorts) {
    const size = cohort.elements.length
    const unmet = cohort.unmetWith(declarations, standing)
    const isSpoilt = unmet.some((name) => !cohort.unmet.includes(name))
    if (isSpoilt && (cohort.facts.standing === 'frozen' || !cohort.survives(declarations, standing, unmet)))
      return false
    if (unmet.length > 0) count.unmet += size
    if (unmet.length === 0 && !cohort.isMet) count.won += size
    if (unmet.length > 0 && cohort.isMet) count.lost += size
    if (
      unmet.length > 0 &&
      cohort.isMet &&
      cohort.facts.standing === 'bystander' &&
      !(mayWrong && kind === 'tag' && ruled.has(cohort))
    )
      count.wronged += size
  }
  const {won, lost, wronged, unmet} = count
  const all = sizeOf(cohorts)
  // An element that needed no class should seldom come to need one.
  if (wronged * 2 > won || (wronged > 0 && (won < 20 || !mayWrong))) return false
  const named = sizeOf(cohorts.filter(({isMet, facts}) => !isMet && facts.names.length > 0))
  const runs = sizeOf(cohorts.filter(({facts}) => facts.role === textRun))
  if (selector.endsWith(' span') && runs < 0.7 * all) return false
  if (kind === 'tag' && ((wronged > 0 && named * 2 > won) || !suitsTag(selector, declarations, won)))
    return false
  if (kind === 'tag') return won > lost && (won > 1 || all === 1) && won * 4 >= unmet / 2
  if (kind === 'style') return lost === 0 && unmet * 10 <= all
  // That a few links happen to share a look says nothing about what is in links.
  if (selector.startsWith('a ') && won < 10) return false
  const isOwnClass = /^\w+\.[^ ]+$/.test(selector)
  return (
    won >= (isOwnClass || order !== undefined ? 1 : won === all ? 2 : 3) && lost * 5 <= won && won * 2 >= all
  )
}
