import type {Element} from 'hast'
import {remember} from '../base/collections.ts'
import {classUsesOf} from '../book/classes.ts'
import {unknownUsesOf} from '../book/unknown-uses.ts'
import {appendRule, ownSheetOf} from '../css/add-rule.ts'
import {isGeneratedClass} from '../css/generated-classes.ts'
import {mentionsIn, mentionsInSheet} from '../css/mentions.ts'
import {escapeIdentifier} from '../css/selector.ts'
import {sheetsOf} from '../css/sheets.ts'
import {type Page, pageOf} from '../documents/page.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {attributeOf, removeAttributes, setAttribute, setClasses, tokensOf} from '../markup/attributes.ts'
import {descendants, hasTag} from '../markup/family.ts'
import {writtenIn, writtenOn} from './appearance.ts'
import {isPlainMention} from './classes.ts'
import {asAttribute} from './cohort.ts'
import {candidatesFor, cohortsOf} from './cohorts.ts'
import type {Draft} from './draft.ts'
import {type Candidate, chooseGeneralRules} from './general-rules.ts'
import {elementsOf, groupLeftovers, type Leftover, nameOf} from './leftovers.ts'
import {retagSelectors} from './retag-selectors.ts'
import {removeClassRules, soleRulesOf, writeGeneralRules} from './sheet-edits.ts'
import {asDeclarations, keyOfDeclarations} from './spelling.ts'

export interface Settling {
  /** Whether to look for places and roles too. Otherwise the look is kept with as few new selectors as can be. */
  isThorough: boolean
  /** Tags for which no general rule is to be written. */
  sparedTags: ReadonlySet<string>
}

export interface Settled {
  /** By name, each class that was written. */
  classes: Map<string, {uses: number; declarations: number; css: string}>
  /** The elements that were given a `style`. */
  styled: Set<Element>
  /** Those that had no converter's class or `style`, and were given a numbered class. */
  burdened: Element[]
}

export const nothingSettled = (): Settled => ({classes: new Map(), styled: new Set(), burdened: []})

/** A `style` that no rule could stand in for. */
export function isStyleBound(element: Element): boolean {
  const style = attributeOf(element, 'style') ?? ''
  const isOdd = /!\s*important|(var|attr|url)\(|--|direction\s*:(?!\s*ltr)|unicode-bidi|[{}<]|\/\*/i.test(
    style,
  )
  return isOdd || (style.trim() !== '' && writtenOn(element).length === 0)
}

/** Takes the subjects' generated classes and `style` away, and writes the CSS that gives every element its look. */
export function settle(draft: Draft, settling: Settling): Settled {
  const {context} = draft
  const sheets = sheetsOf(context.book)
  const pages = new Set(draft.steps.flatMap(({page, refusal}) => (refusal ? [] : page)))
  const given = strip(draft)
  const tags = new TagsOfClasses()
  const touched = [...new Set([...pages].flatMap((page) => sheets.usedBy(page)))]
  const editable = touched.filter((sheet) => !context.whyLocked(sheet))
  for (const sheet of editable)
    retagSelectors(draft, sheet, (name) => tags.of(sheets.pagesUsing(sheet), name))

  const homes = new Map<Page, Stylesheet | undefined>()
  const homeOf = (page: Page): Stylesheet | undefined =>
    remember(homes, page, () => ownSheetOf(context, page))
  const plans = [...new Set([...pages].flatMap((page) => homeOf(page) ?? []))].map((sheet) => {
    const isEditable = (page: Page): boolean => !context.whyLocked(page) && homeOf(page) === sheet
    const cohorts = cohortsOf(draft, sheets.pagesUsing(sheet), {sheet, isEditable, ...settling})
    const staged = sheet.live
    const candidates = candidatesFor(cohorts, staged)
      .filter((one) => isAllowed(draft, one, settling))
      .map((one) => ({...one, mayWrong: settling.isThorough}))
    return {sheet, staged, general: chooseGeneralRules(candidates), leftovers: groupLeftovers(cohorts)}
  })

  const removed = new Map<Stylesheet, Set<string>>()
  for (const sheet of editable) {
    const isGone = (name: string): boolean =>
      !tags.of(sheets.pagesUsing(sheet), name) && !unknownUsesOf(context.book).of(undefined, `.${name}`)
    const named = [...mentionsIn(sheet).names.keys()].map((name) => name.slice(1))
    removed.set(sheet, new Set(named.filter((name) => given.has(name) && isGone(name))))
    removeClassRules(sheet, removed.get(sheet) ?? [])
  }

  const {classes, styled, burdened}: Settled = nothingSettled()
  for (const {sheet, staged, general, leftovers} of plans) {
    writeGeneralRules(sheet, staged, general)
    const users = sheets.pagesUsing(sheet)
    const around = [...new Set(users.flatMap((page) => sheets.usedBy(page)))]
    const taken = new Set<string>()
    const isNamedInCss = (name: string): boolean =>
      around.some((other) => {
        const mentions = mentionsInSheet(other, `.${name}`)
        return mentions && !(removed.get(other)?.has(name) && mentions.every(isPlainMention))
      })
    for (const leftover of leftovers) {
      if (staysInAttribute(draft, leftover)) {
        writeAttribute(draft, leftover)
        for (const element of elementsOf(leftover)) styled.add(element)
        continue
      }
      const living = classThatServes(draft, leftover, staged, removed.get(sheet))
      if (living) {
        const uses = (classes.get(living)?.uses ?? 0) + elementsOf(leftover).length
        classes.set(living, {uses, declarations: Number.POSITIVE_INFINITY, css: ''})
        for (const element of elementsOf(leftover))
          setClasses(element, [...tokensOf(element, 'className'), living])
        continue
      }
      const css = keyOfDeclarations(leftover.declarations)
      const name = nameOf(leftover, {
        originOf: (element) => draft.subjects.get(element),
        isGenerated: (one) => isGeneratedClass(context.book, one),
        isFree: (one) =>
          !taken.has(one) &&
          (given.has(one) ||
            (!classUsesOf(context.book).has(one) && (classes.get(one)?.css ?? css) === css)) &&
          !tags.of(users, one) &&
          !isNamedInCss(one) &&
          !unknownUsesOf(context.book).of(undefined, `.${one}`),
      })
      taken.add(name)
      if (isGeneratedClass(context.book, name))
        burdened.push(...elementsOf(leftover).filter((one) => !hadConvertersMarks(draft, one)))
      writeClass(sheet, name, leftover)
      const uses = (classes.get(name)?.uses ?? 0) + elementsOf(leftover).length
      classes.set(name, {uses, declarations: asDeclarations(leftover.declarations).length, css})
    }
  }
  return {classes, styled, burdened}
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
class TagsOfClasses {
  readonly #byPages = new Map<readonly Page[], Map<string, Set<string>>>()

  of(pages: readonly Page[], name: string): ReadonlySet<string> | undefined {
    return remember(this.#byPages, pages, () => {
      const found = new Map<string, Set<string>>()
      for (const element of pages.flatMap((page) =>
        descendants(page.tree, undefined, [...page.inertElements]),
      ))
        for (const one of tokensOf(element, 'className'))
          remember(found, one, () => new Set()).add(element.tagName)
      return found
    }).get(name)
  }
}

function isAllowed(draft: Draft, {kind, cohorts}: Candidate, {isThorough, sparedTags}: Settling): boolean {
  if (cohorts.some(({facts}) => sparedTags.has(facts.tagName))) return false
  if (isThorough) return true
  if (!cohorts.some(({facts}) => facts.standing === 'subject')) return false
  const unmet = cohorts.filter(({isMet}) => !isMet).flatMap(({elements}) => elements)
  const isFromConverter = unmet.some((element) =>
    draft.subjects.get(element)?.classes.some((name) => isGeneratedClass(draft.context.book, name)),
  )
  // That rule sees the whole picture, and would find a rule made from a part of it in its way.
  return kind === 'style' || !isFromConverter || !draft.context.isActive('no-generated-class')
}

function hadConvertersMarks({subjects, shed, context}: Draft, element: Element): boolean {
  const {classes = [], hadStyle = false} = subjects.get(element) ?? {}
  return (
    hadStyle ||
    shed.has(element) ||
    [...classes, ...tokensOf(element, 'className')].some((name) => isGeneratedClass(context.book, name))
  )
}

/** A class that these elements had and others keep, if its rule gives them their look as it stands. */
function classThatServes(
  draft: Draft,
  leftover: Leftover,
  sheet: Stylesheet,
  gone: ReadonlySet<string> | undefined,
): string | undefined {
  const [first] = elementsOf(leftover)
  return (first && draft.subjects.get(first)?.classes)?.find((name) => {
    const rule = soleRulesOf(sheet).get(`.${escapeIdentifier(name)}`)
    const isOnlyRule = rule && !gone?.has(name) && mentionsInSheet(sheet, `.${name}`)?.length === 1
    return (
      isOnlyRule &&
      leftover.cohorts.every((cohort) => cohort.unmetWith(writtenIn(rule.node), rule).length === 0)
    )
  })
}

/** One element's `style`, or one picture's size, is better kept there than in a class with a number for a name. */
function staysInAttribute(draft: Draft, leftover: Leftover): boolean {
  const [only, other] = elementsOf(leftover)
  const origin = only && draft.subjects.get(only)
  const isPictureSize =
    hasTag(only, 'img') && leftover.declarations.every(({name}) => /^(width|height)$/.test(name))
  return leftover.form === 'attribute' || (!other && (origin?.hadStyle === true || isPictureSize))
}

function writeAttribute({subjects}: Draft, {declarations, cohorts}: Leftover): void {
  const added = asDeclarations(declarations).map(([name, value]) => `${name}: ${value}`)
  for (const cohort of cohorts) {
    for (const element of cohort.elements) {
      const kept = attributeOf(element, 'style')?.replace(/[;\s]+$/, '')
      const old = subjects.get(element)?.style
      const stillServes =
        old && cohort.unmetWith(writtenOn({properties: {style: old}}), asAttribute).length === 0
      setAttribute(element, 'style', stillServes ? old : [...(kept ? [kept] : []), ...added].join('; '))
    }
  }
}

function writeClass(sheet: Stylesheet, name: string, leftover: Leftover): void {
  const tag = leftover.form === 'tag and class' ? (leftover.cohorts[0]?.facts.tagName ?? '') : ''
  appendRule(sheet, [`${tag}.${escapeIdentifier(name)}`], asDeclarations(leftover.declarations))
  for (const element of elementsOf(leftover)) setClasses(element, [...tokensOf(element, 'className'), name])
}
