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
import {elementsOf, type Leftover, nameOf, roleOfGroup} from './leftovers.ts'
import {soleRulesOf} from './sheet-edits.ts'
import {asDeclarations, keyOfDeclarations} from './spelling.ts'
import {asVariant, gapClassFor, wereSetApart} from './variants.ts'

export interface Settled {
  /** By name, each class that was written. */
  classes: Map<string, {uses: number; declarations: number; css: string}>
  /** The names of the numbered ones, by their declarations. */
  numbered: Map<string, string>
  /** The elements that were given a `style`. */
  styled: Set<Element>
  /** The first that had no converter's class or `style`, and was given a numbered class. */
  newlyNumbered?: Element | undefined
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
  /** A name is final, so it waits for the pass that may yet find a rule for the place. */
  namesGaps: boolean
}

/** More elements than this deserve a class that says all about them. */
const rare = 3

export function placeLeftovers(
  draft: Draft,
  leftovers: readonly Leftover[],
  home: Home,
  settled: Settled,
): void {
  const isGenerated = (name: string): boolean => isGeneratedClass(draft.context.book, name)
  /** By name, the declarations of each new class. */
  const written = new Map<string, string>()
  const bases = new Map<string, Leftover>()
  const give = (name: string, leftover: Leftover, declarations = Infinity, css = ''): void => {
    const elements = elementsOf(leftover)
    const known = settled.classes.get(name) ?? {uses: 0, declarations, css}
    settled.classes.set(name, {...known, uses: known.uses + elements.length})
    for (const element of elements) setClasses(element, [...tokensOf(element, 'className'), name])
  }
  const apart = leftovers.filter((one) => home.namesGaps && wereSetApart(draft, one))
  for (const leftover of [...leftovers.filter((one) => !apart.includes(one)), ...apart]) {
    if (writePictureSize(leftover)) continue
    if (staysInAttribute(draft, leftover)) {
      writeAttribute(draft, leftover)
      for (const element of elementsOf(leftover)) settled.styled.add(element)
      continue
    }
    const living = classThatServes(draft, leftover, home.staged, home.gone)
    if (living) {
      give(living, leftover)
      continue
    }
    const mayVary = leftover.form === 'class' && !roleOfGroup(leftover)
    const [isApart, isRare] = [apart.includes(leftover), elementsOf(leftover).length <= rare]
    const variant = mayVary && (isApart || isRare) ? asVariant(leftover, bases) : undefined
    const isFree = (name: string, css: string): boolean => !written.has(name) && home.isFree(name, css)
    const gap = isApart && variant && gapClassFor(variant.rest)
    const added = keyOfDeclarations(variant?.rest ?? [])
    const isGap = gap && (written.get(gap) === added || isFree(gap, added))
    // A second class is not worth sparing one declaration of many.
    const isShorter = isRare && variant && variant.rest.length < Math.max(2, leftover.declarations.length - 1)
    const {base, rest} = variant && (isGap || isShorter || !added) ? variant : {rest: leftover.declarations}
    const [declarations, css] = [asDeclarations(rest), keyOfDeclarations(rest)]
    if (base) give(base, leftover)
    if (rest.length === 0) continue

    const originOf = (element: Element): Origin | undefined => draft.subjects.get(element)
    const source = {originOf, isGenerated, nameElsewhere: settled.numbered.get(css)}
    const name = isGap ? gap : nameOf(leftover, {...source, isFree: (one) => isFree(one, css)})
    if (isGenerated(name)) {
      settled.numbered.set(css, name)
      settled.newlyNumbered ??= elementsOf(leftover).find((element) => !hadConvertersMarks(draft, element))
      if (!base && leftover.form === 'class') bases.set(name, leftover)
    }
    const tag = isGap || leftover.form === 'tag and class' ? (leftover.cohorts[0]?.facts.tagName ?? '') : ''
    if (!written.has(name)) appendRule(home.sheet, [`${tag}.${escapeIdentifier(name)}`], declarations)
    written.set(name, css)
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
