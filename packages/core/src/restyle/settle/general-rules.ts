import {pushTo} from '../../base/collections.ts'
import {specificityOfText} from '../../css/selector.ts'
import type {Written} from '../appearance.ts'
import type {Cohort, Standing} from './cohort.ts'
import {keyOfDeclarations} from './spelling.ts'

/** A selector that needs no new class, and the cohorts that it reaches. */
export interface Candidate {
  selector: string
  kind: 'tag' | 'style' | 'place'
  cohorts: readonly Cohort[]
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
export function chooseGeneralRules(candidates: readonly Candidate[], isThorough: boolean): GeneralRule[] {
  const chosen: GeneralRule[] = []
  // Where the book has a rule for their place already, as `li > p`, elements can be set right there.
  const hasPlaceRule = new Set(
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
      const isExcused = (cohort: Cohort): boolean => isThorough && kind === 'tag' && hasPlaceRule.has(cohort)
      const effect = declarations && effectOf(cohorts, declarations, standing, isExcused)
      if (!effect || (effect.newlyClassed > 0 && !isThorough) || !isWorthIt(candidate, declarations, effect))
        continue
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

/** So many uses of one look are a habit of the book, and no accident. */
const habit = 20
/** That fewer links share a look says nothing about what is in links. */
const fewestLinks = 10
/** Two elements in one place may agree by chance, unless the place has no others. */
const fewestInPlace = 3
/** A plain element should seldom come to need a class, so at least twice as many have to lose theirs. */
const gainPerNewClass = 2
/** A place's rule is there to spare classes, and is no use if many of its elements then have to undo it. */
const gainPerLossInPlace = 5
/** Among many looks, the commonest is still the tag's own. One that eight times as many lack is not. */
const mostUnmetPerGain = 8
/** An override belongs to a named style only if nearly all uses of the style have it. */
const mostUnmetInStyle = 0.1

/** What a rule would do, in numbers of elements. */
interface Effect {
  /** Those that would need no class any more, and those that would need a declaration to undo the rule. */
  won: number
  lost: number
  /** Of the lost, those that had no class to begin with. */
  newlyClassed: number
  /** All that would still lack their look. */
  unmet: number
}

/** Nothing if the rule would spoil a look beyond repair. */
function effectOf(
  cohorts: readonly Cohort[],
  declarations: readonly Written[],
  standing: Standing,
  isExcused: (cohort: Cohort) => boolean,
): Effect | undefined {
  const effect = {won: 0, lost: 0, newlyClassed: 0, unmet: 0}
  for (const cohort of cohorts) {
    const {elements, isMet, facts} = cohort
    const unmet = cohort.unmetWith(declarations, standing)
    const isSpoilt = unmet.some((name) => !cohort.unmet.includes(name))
    if (isSpoilt && (facts.standing === 'frozen' || !cohort.survives(declarations, standing, unmet)))
      return undefined
    if (unmet.length > 0) effect.unmet += elements.length
    if (isMet === (unmet.length === 0)) continue
    effect[isMet ? 'lost' : 'won'] += elements.length
    if (isMet && facts.standing === 'bystander' && !isExcused(cohort)) effect.newlyClassed += elements.length
  }
  return effect
}

/** A rule for a tag also styles the next one that the editor writes, so it should not rest on a few odd uses. */
function suitsAnyUse(tagName: string, declarations: readonly Written[]): boolean {
  if (tagName === 'img')
    return declarations.every(({name, value}) => !/^(width|height)$/.test(name) || /%|auto/.test(value))
  return (
    !/^(i|b|em|strong)$/.test(tagName) || declarations.every(({name}) => !/^font-(size|variant)/.test(name))
  )
}

function isWorthIt(
  {kind, cohorts, selector, order}: Candidate,
  declarations: readonly Written[],
  effect: Effect,
): boolean {
  const {won, lost, newlyClassed, unmet} = effect
  const all = sizeOf(cohorts)
  if (newlyClassed > 0 && won < Math.max(habit, newlyClassed * gainPerNewClass)) return false
  if (kind === 'style') return lost === 0 && unmet <= all * mostUnmetInStyle
  if (kind === 'tag') {
    // Elements that keep a named class anyway gain nothing that would make up for new classes.
    const named = sizeOf(cohorts.filter(({isMet, facts}) => !isMet && facts.names.length > 0))
    if ((newlyClassed > 0 && named > won / 2) || (won < habit && !suitsAnyUse(selector, declarations)))
      return false
    return won > lost && (won > 1 || all === 1) && unmet <= won * mostUnmetPerGain
  }
  if (selector.startsWith('a ') && won < fewestLinks) return false
  const isBooksOwn = order !== undefined || /^\w+\.[^ ]+$/.test(selector)
  const isNoChance = isBooksOwn ? won > 0 : won >= fewestInPlace || (won > 1 && won === all)
  return isNoChance && won >= lost * gainPerLossInPlace && won >= all / 2
}
