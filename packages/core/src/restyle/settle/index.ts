import {memoize, remember} from '../../base/collections.ts'
import {classUsesOf} from '../../book/classes.ts'
import {unknownUsesOf} from '../../book/unknown-uses.ts'
import {ownSheetOf} from '../../css/add-rule.ts'
import {isGeneratedClass} from '../../css/generated-classes.ts'
import {mentionsIn, mentionsInSheet} from '../../css/mentions.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {type Page, pageOf} from '../../documents/page.ts'
import type {Stylesheet} from '../../documents/stylesheet.ts'
import {attributeOf, removeAttributes, setClasses, tokensOf} from '../../markup/attributes.ts'
import {descendants} from '../../markup/family.ts'
import {isPlainMention} from '../classes.ts'
import type {Draft} from '../draft.ts'
import {isStyleBound} from '../wrappers.ts'
import {candidatesFor, cohortsOf} from './cohorts.ts'
import {type Candidate, chooseGeneralRules} from './general-rules.ts'
import {groupLeftovers} from './leftovers.ts'
import {placeLeftovers, type Settled} from './placing.ts'
import {retagSelectors} from './retag-selectors.ts'
import {removeClassRules, writeGeneralRules} from './sheet-edits.ts'

export interface Settling {
  /** Whether to look for places and roles too. Otherwise the look is kept with as few new selectors as can be. */
  isThorough: boolean
  /** Tags for which no general rule is to be written. */
  sparedTags: ReadonlySet<string>
}

/** Takes the subjects' generated classes and `style` away, and writes the CSS that gives every element its look. */
export function settle(draft: Draft, settling: Settling): Settled {
  const {context} = draft
  const sheets = sheetsOf(context.book)
  const pages = new Set(draft.steps.flatMap(({page, refusal}) => (refusal ? [] : page)))
  const given = strip(draft)
  const tagsIn = memoize(tagsByClass)
  const touched = [...new Set([...pages].flatMap((page) => sheets.usedBy(page)))]
  const editable = touched.filter((sheet) => !context.whyLocked(sheet))
  for (const sheet of editable)
    retagSelectors(draft, sheet, (name) => tagsIn(sheets.pagesUsing(sheet)).get(name))

  const homes = new Map<Page, Stylesheet | undefined>()
  const homeOf = (page: Page): Stylesheet | undefined =>
    remember(homes, page, () => ownSheetOf(context, page))
  const plans = [...new Set([...pages].flatMap((page) => homeOf(page) ?? []))].map((sheet) => {
    const isEditable = (page: Page): boolean => !context.whyLocked(page) && homeOf(page) === sheet
    const cohorts = cohortsOf(draft, sheets.pagesUsing(sheet), {sheet, isEditable, ...settling})
    const staged = sheet.live
    const candidates = candidatesFor(cohorts, staged).filter((one) => isAllowed(draft, one, settling))
    const general = chooseGeneralRules(candidates, settling.isThorough)
    return {sheet, staged, general, leftovers: groupLeftovers(cohorts)}
  })

  const removed = new Map<Stylesheet, Set<string>>()
  for (const sheet of editable) {
    const isGone = (name: string): boolean =>
      !tagsIn(sheets.pagesUsing(sheet)).has(name) && !unknownUsesOf(context.book).of(undefined, `.${name}`)
    const named = [...mentionsIn(sheet).names.keys()].map((name) => name.slice(1))
    removed.set(sheet, new Set(named.filter((name) => given.has(name) && isGone(name))))
    removeClassRules(sheet, removed.get(sheet) ?? [])
  }

  const settled: Settled = {classes: new Map(), numbered: new Map(), styled: new Set()}
  for (const {sheet, staged, general, leftovers} of plans) {
    writeGeneralRules(sheet, staged, general)
    const users = sheets.pagesUsing(sheet)
    const around = [...new Set(users.flatMap((page) => sheets.usedBy(page)))]
    const isNamedInCss = (name: string): boolean =>
      around.some((other) => {
        const mentions = mentionsInSheet(other, `.${name}`)
        return mentions && !(removed.get(other)?.has(name) && mentions.every(isPlainMention))
      })
    const isFree = (name: string, css: string): boolean =>
      (given.has(name) ||
        (!classUsesOf(context.book).has(name) && (settled.classes.get(name)?.css ?? css) === css)) &&
      !tagsIn(users).has(name) &&
      !isNamedInCss(name) &&
      !unknownUsesOf(context.book).of(undefined, `.${name}`)
    const home = {sheet, staged, gone: removed.get(sheet), isFree, namesGaps: settling.isThorough}
    placeLeftovers(draft, leftovers, home, settled)
  }
  return settled
}

/** Returns the classes that elements have given up. */
function strip(draft: Draft): Set<string> {
  const given = new Set(draft.dropped)
  for (const [element, origin] of draft.subjects) {
    const page = pageOf(element)
    if (!page) continue
    const names = tokensOf(element, 'className')
    const going = names.filter((name) => {
      const {isGenerated, isReplaceable} = draft.factsOf(page, name)
      return isReplaceable && (isGenerated || draft.shed.get(element)?.includes(name))
    })
    origin.classes.unshift(...going)
    for (const name of going) given.add(name)
    if (going.length > 0)
      setClasses(
        element,
        names.filter((name) => !going.includes(name)),
      )
    if (!('style' in element.properties) || isStyleBound(element) || draft.keepsStyle.has(element)) continue
    origin.hadStyle = true
    origin.style = attributeOf(element, 'style')
    removeAttributes(element, 'style')
  }
  return given
}

/** Which tags have a class, in the tree as it is now. */
function tagsByClass(pages: readonly Page[]): Map<string, Set<string>> {
  const found = new Map<string, Set<string>>()
  for (const element of pages.flatMap((page) => descendants(page.tree, undefined, [...page.inertElements])))
    for (const one of tokensOf(element, 'className'))
      remember(found, one, () => new Set()).add(element.tagName)
  return found
}

function isAllowed(draft: Draft, {kind, cohorts}: Candidate, {isThorough, sparedTags}: Settling): boolean {
  if (cohorts.some(({facts}) => sparedTags.has(facts.tagName))) return false
  if (isThorough) return true
  if (!cohorts.some(({facts}) => facts.standing === 'subject')) return false
  const unmet = cohorts.filter(({isMet}) => !isMet).flatMap(({elements}) => elements)
  const isFromConverter = unmet.some((element) =>
    draft.subjects.get(element)?.classes.some((name) => isGeneratedClass(draft.context.book, name)),
  )
  // The thorough pass sees the whole picture, and would find a rule made from a part of it in its way.
  return kind === 'style' || !isFromConverter || !draft.context.isRestyledLater
}
