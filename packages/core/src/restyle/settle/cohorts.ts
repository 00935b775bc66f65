import type {Element} from 'hast'
import {memoize, remember} from '../../base/collections.ts'
import {Cascade} from '../../css/cascade.ts'
import {gapClasses} from '../../css/house-classes.ts'
import {escapeIdentifier} from '../../css/selector.ts'
import {Styles} from '../../css/styles.ts'
import {hasUnknownDefault} from '../../css/user-agent.ts'
import type {Page} from '../../documents/page.ts'
import type {Stylesheet} from '../../documents/stylesheet.ts'
import {tokensOf} from '../../markup/attributes.ts'
import {closest, descendants, parentOf} from '../../markup/family.ts'
import {isForeign} from '../../markup/semantics.ts'
import type {Draft} from '../draft.ts'
import {Cohort, type CohortFacts} from './cohort.ts'
import type {Candidate} from './general-rules.ts'
import {placesOf} from './places.ts'
import {roleOf} from './roles.ts'
import {soleRulesOf} from './sheet-edits.ts'

let serials = 0
const serialOf = memoize((_: object) => serials++)

export interface Sorting {
  sheet: Stylesheet
  /** Whether the page's elements may be given a class of this sheet. */
  isEditable(page: Page): boolean
  /** Whether to look for places and roles, or only to keep the look. */
  isThorough: boolean
}

/** Sorts the elements of the pages that use a sheet. */
export function cohortsOf(
  draft: Draft,
  pages: readonly Page[],
  {sheet, isEditable, isThorough}: Sorting,
): Cohort[] {
  const {book, isSilenced} = draft.context
  const cohorts = new Map<string, Cohort>()
  // A quick pass writes rules only for its subjects' tags, and only what is in a subject can inherit otherwise.
  const tags = new Set([...draft.subjects.keys()].map(({tagName}) => tagName))
  const isConcerned = (element: Element): boolean =>
    isThorough ||
    tags.has(element.tagName) ||
    closest(element, (above) => draft.subjects.has(above)) !== undefined
  for (const page of pages) {
    const cascade = new Cascade(book, page)
    const styles = new Styles(cascade)
    const sheetIndex = cascade.sheets.findLastIndex((applied) => applied.sheet === sheet)
    const namesOf = memoize((element: Element) =>
      tokensOf(element, 'className').filter(
        (name) => !draft.factsOf(page, name).isGenerated && !gapClasses.includes(name),
      ),
    )
    const hasForeign = page.all('svg', 'math').length > 0
    for (const element of page.body ? [page.body, ...descendants(page.body)] : []) {
      if (!isConcerned(element)) continue
      const [wanted, parent] = [draft.lookOf(element), draft.lookOf(parentOf(element) ?? element)]
      const isSubject = draft.subjects.has(element) && isEditable(page)
      const isFrozen =
        !isEditable(page) || (hasForeign && isForeign(element)) || isSilenced({page, node: element})
      const standing: CohortFacts['standing'] = isSubject ? 'subject' : isFrozen ? 'frozen' : 'bystander'
      const names = namesOf(element)
      const places =
        isThorough || !draft.context.isRestyledLater
          ? placesOf(element, namesOf)
          : names.map((name) => `${element.tagName}.${escapeIdentifier(name)}`)
      const role = isThorough && isSubject ? roleOf(book, element) : undefined
      const serial = [styles.of(element), wanted, parent].map(serialOf)
      const cohort = remember(cohorts, `${serial} ${sheetIndex} ${standing} ${role} ${places}`, () => {
        const {tagName} = element
        const applied = cascade.applied(element)
        const hasUnknown = (property: string): boolean => hasUnknownDefault(element, property)
        const facts = {tagName, wanted, parent, applied, sheetIndex, places, names, role, standing}
        return new Cohort({...facts, hasUnknownDefault: hasUnknown})
      })
      cohort.elements.push(element)
    }
  }
  return [...cohorts.values()]
}

/** A rule for every `<span>` or `<div>` would hit whatever the editor wraps in one next. */
const tooVague = /^(span|div)$/

/** The selectors that could spare these cohorts a class. `sheet` has the edits made so far. */
export function candidatesFor(cohorts: readonly Cohort[], sheet: Stylesheet): Candidate[] {
  const sole = soleRulesOf(sheet)
  const found = new Map<string, Candidate & {cohorts: Cohort[]}>()
  for (const cohort of cohorts) {
    const add = (kind: Candidate['kind'], selector: string): void => {
      const create = () => ({kind, selector, cohorts: [], order: sole.get(selector)?.order})
      remember(found, selector, create).cohorts.push(cohort)
    }
    const {tagName, names, places} = cohort.facts
    if (!tooVague.test(tagName) && !tagName.includes(':')) add('tag', tagName)
    const styles = names.map((name) => `.${escapeIdentifier(name)}`)
    for (const selector of [...styles, ...places])
      if (sole.has(selector) && /^\w*\.[^ ]+$/.test(selector)) add('style', selector)
      else if (!styles.includes(selector)) add('place', selector)
  }
  return [...found.values()]
}
