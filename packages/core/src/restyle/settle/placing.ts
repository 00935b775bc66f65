// Where the look goes that no general rule gives: a class, or the element's own attributes.
import type {Element} from 'hast'
import {appendRule} from '../../css/add-rule.ts'
import {isGeneratedClass} from '../../css/generated-classes.ts'
import {mentionsInSheet} from '../../css/mentions.ts'
import {escapeIdentifier} from '../../css/selector.ts'
import type {Stylesheet} from '../../documents/stylesheet.ts'
import {attributeOf, setAttribute, setClasses, tokensOf} from '../../markup/attributes.ts'
import {hasTag} from '../../markup/family.ts'
import {writtenIn, writtenOn} from '../appearance.ts'
import type {Draft, Origin} from '../draft.ts'
import {asAttribute, asHint} from './cohort.ts'
import {asVariant, elementsOf, type Leftover, nameOf} from './leftovers.ts'
import {soleRulesOf} from './sheet-edits.ts'
import {asDeclarations, keyOfDeclarations} from './spelling.ts'

export interface Settled {
  /** By name, each class that was written. */
  classes: Map<string, {uses: number; declarations: number; css: string}>
  /** The names of the numbered ones, by their declarations. */
  numbered: Map<string, string>
  /** The elements that were given a `style`. */
  styled: Set<Element>
  /** Those that had no converter's class or `style`, and were given a numbered class. */
  burdened: Element[]
}

/** The sheet that takes the new classes. */
export interface Home {
  sheet: Stylesheet
  /** The same with its selectors retagged. */
  staged: Stylesheet
  /** The classes whose rules it has lost. */
  gone: ReadonlySet<string> | undefined
  /** Whether a class with these declarations could have the name. */
  isFree(name: string, css: string): boolean
}

export function placeLeftovers(
  draft: Draft,
  leftovers: readonly Leftover[],
  home: Home,
  settled: Settled,
): void {
  const isGenerated = (name: string): boolean => isGeneratedClass(draft.context.book, name)
  const taken = new Set<string>()
  const bases = new Map<string, Leftover>()
  const give = (
    name: string,
    leftover: Leftover,
    declarations = Number.POSITIVE_INFINITY,
    css = '',
  ): void => {
    const elements = elementsOf(leftover)
    const known = settled.classes.get(name) ?? {uses: 0, declarations, css}
    settled.classes.set(name, {...known, uses: known.uses + elements.length})
    for (const element of elements) setClasses(element, [...tokensOf(element, 'className'), name])
  }
  for (const whole of leftovers) {
    if (writePictureSize(whole)) continue
    if (staysInAttribute(draft, whole)) {
      writeAttribute(draft, whole)
      for (const element of elementsOf(whole)) settled.styled.add(element)
      continue
    }
    const living = classThatServes(draft, whole, home.staged, home.gone)
    if (living) {
      give(living, whole)
      continue
    }
    const unmarked = elementsOf(whole).filter((element) => !hadConvertersMarks(draft, element))
    const variant = asVariant(whole, bases)
    const leftover = variant?.rest ?? whole
    const css = keyOfDeclarations(leftover.declarations)
    const isFree = (name: string): boolean => !taken.has(name) && home.isFree(name, css)
    const originOf = (element: Element): Origin | undefined => draft.subjects.get(element)
    const name = nameOf(leftover, {originOf, isGenerated, isFree, nameElsewhere: settled.numbered.get(css)})
    taken.add(name)
    if (isGenerated(name)) settled.numbered.set(css, name)
    if (isGenerated(name)) for (const element of unmarked) settled.burdened.push(element)
    if (isGenerated(name) && !variant) bases.set(name, leftover)

    const tag = leftover.form === 'tag and class' ? (leftover.cohorts[0]?.facts.tagName ?? '') : ''
    const declarations = asDeclarations(leftover.declarations)
    appendRule(home.sheet, [`${tag}.${escapeIdentifier(name)}`], declarations)
    if (variant) give(variant.base, leftover)
    give(name, leftover, declarations.length, css)
  }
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

/** A picture's size in pixels is data, and has attributes of its own. Returns whether that was all that it needed. */
function writePictureSize({declarations, cohorts}: Leftover): boolean {
  const isSize = declarations.every(
    ({name, value}) => /^(width|height)$/.test(name) && /^[1-9]\d*px$/.test(value),
  )
  const fits = cohorts.every(
    (cohort) => cohort.facts.tagName === 'img' && cohort.unmetWith(declarations, asHint).length === 0,
  )
  if (!isSize || !fits) return false
  for (const element of cohorts.flatMap(({elements}) => elements))
    for (const {name, value} of declarations.toReversed())
      setAttribute(element, name, Number.parseInt(value, 10))
  return true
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
