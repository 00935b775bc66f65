import type {Element} from 'hast'
import {pushTo} from '../../base/collections.ts'
import {isInline} from '../../css/box-kinds.ts'
import {type Computed, compute, differences, valueIn} from '../../css/computed.ts'
import {always} from '../../css/conditions.ts'
import {type Applied, byPrecedence} from '../../css/precedence.ts'
import {isInherited, isWritable, sides} from '../../css/properties.ts'
import {overridden} from '../../css/styles.ts'
import {type Appearance, measuredIn, type Written} from '../appearance.ts'
import {spellingsOf} from './spelling.ts'

/** Where a rule stands in the cascade. */
export interface Standing {
  specificity: number
  /** Its place in the sheet that takes new CSS. */
  order: number
  /** For what is no rule at all. */
  origin?: 'attribute' | 'hint'
}

export const asClass: Standing = {specificity: 1000, order: 9e8}
export const asTagAndClass: Standing = {specificity: 1001, order: 9e8}
export const asAttribute: Standing = {specificity: 0, order: 0, origin: 'attribute'}
export const asHint: Standing = {specificity: 0, order: 0, origin: 'hint'}

export interface CohortFacts {
  tagName: string
  wanted: Appearance
  parent: Computed
  /** What applies without the CSS that is being replaced. */
  applied: readonly Applied[]
  /** That of the sheet that takes new CSS, among the page's. */
  sheetIndex: number
  /** The selectors that reach it by its place. */
  places: readonly string[]
  /** The classes that it keeps. */
  names: readonly string[]
  role: string | undefined
  /** Whether the browser's own value is unknown, so that even a declaration that seems idle has to stay. */
  hasUnknownDefault(property: string): boolean
  /** A `subject` gave up its classes, a `bystander` could be given one, and a `frozen` element could not. */
  standing: 'subject' | 'bystander' | 'frozen'
}

/** What the length of an `em` follows from. */
const ofEm = ['font-size', 'font-family']
const inertInLine = /^(margin-(top|bottom)|text-(align|indent)|orphans|widows)$/

/** Elements that have to look alike, and that any selector which we might write treats alike. */
export class Cohort {
  readonly facts: CohortFacts
  readonly elements: Element[] = []
  /** The properties that do not have their value yet. */
  unmet: readonly string[]
  readonly #applied = new Map<string, Applied[]>()
  readonly #ignored = new Set<string>()
  readonly #atOwnSize: Computed
  #needs = new Map<string, readonly Written[] | undefined>()

  constructor(facts: CohortFacts) {
    this.facts = facts
    const {wanted, parent, applied} = facts
    for (const one of applied) if (!one.pseudoElement) pushTo(this.#applied, one.property, one)
    const inOwnFont = new Map(parent.inherited)
    for (const name of ofEm) inOwnFont.set(name, valueIn(wanted, name))
    this.#atOwnSize = {own: parent.own, inherited: inOwnFont}
    const differing = differences(wanted.inherited, parent.inherited)
    const own = [...wanted.own].map(([name, value]) => (value === overridden ? name.slice(1) : name))
    const properties = new Set([...differing, ...own, ...this.#applied.keys()])
    this.unmet = [...properties].filter((name) => this.#matters(name) && !this.#isMet(name, [])).sort()
    // What no declaration can give is not ours to mend. The gate says whether it shows.
    for (const name of this.unmet)
      if (![asClass, asTagAndClass, asAttribute].some((one) => this.#spell(name, one)))
        this.#ignored.add(name)
    this.unmet = this.unmet.filter((name) => !this.#ignored.has(name))
  }

  get isMet(): boolean {
    return this.unmet.length === 0
  }

  /** The declarations that would give it its look, in a rule that stands so. Nothing if none would. */
  need(standing: Standing): readonly Written[] | undefined {
    const key = `${standing.specificity} ${standing.order} ${standing.origin}`
    if (!this.#needs.has(key)) this.#needs.set(key, this.#findNeed(standing))
    return this.#needs.get(key)
  }

  /** What would be unmet with such a rule. */
  unmetWith(declarations: readonly Written[], standing: Standing): string[] {
    const added = this.#asApplied(declarations, standing)
    const touched = new Set(added.map(({property}) => property))
    return [
      ...this.unmet.filter((name) => !touched.has(name)),
      ...[...touched].filter((name) => this.#matters(name) && !this.#isMet(name, added)),
    ].sort()
  }

  /** Whether a class could still set right what such a rule would spoil. */
  survives(declarations: readonly Written[], standing: Standing, unmet: readonly string[]): boolean {
    const added = this.#asApplied(declarations, standing)
    return unmet.every((name) => this.unmet.includes(name) || this.#spell(name, asTagAndClass, added))
  }

  accept(declarations: readonly Written[], standing: Standing): void {
    this.unmet = this.unmetWith(declarations, standing)
    for (const one of this.#asApplied(declarations, standing)) pushTo(this.#applied, one.property, one)
    this.#needs = new Map()
  }

  #findNeed(standing: Standing): readonly Written[] | undefined {
    // An editor writes `margin: 0`, and not two of its sides.
    const boxes = ['margin', 'padding'].filter(
      (box) => this.unmet.filter((name) => name.startsWith(`${box}-`)).length > 1,
    )
    const rounded = boxes.flatMap((box) => sides.map((side) => `${box}-${side}`))
    const found = new Map<string, Written>()
    for (const name of [...new Set([...this.unmet, ...rounded])].sort()) {
      const spelled = this.#spell(name, standing)
      if (!spelled && this.unmet.includes(name)) return undefined
      for (const one of spelled ?? []) {
        found.delete(`${one.name}:${one.value}`)
        found.set(`${one.name}:${one.value}`, one)
      }
    }
    const declarations = [...found.values()]
    return this.unmetWith(declarations, standing).length === 0 ? declarations : undefined
  }

  #spell(name: string, standing: Standing, besides: readonly Applied[] = []): readonly Written[] | undefined {
    for (const spelling of spellingsOf(name, this.facts.wanted, this.facts.parent))
      if (this.#isMet(name, [...besides, ...this.#asApplied(spelling, standing)])) return spelling
    return undefined
  }

  #matters(property: string): boolean {
    const {wanted} = this.facts
    const isText = isInline(wanted) && !/^(img|svg|object|video)$/.test(this.facts.tagName)
    if (property === 'display' && this.facts.tagName === 'br' && !wanted.own.has('display')) return false
    return isWritable(property) && !this.#ignored.has(property) && !(isText && inertInLine.test(property))
  }

  #isMet(property: string, added: readonly Applied[]): boolean {
    const {wanted, parent} = this.facts
    const contenders = [
      ...(this.#applied.get(property) ?? []),
      ...added.filter((one) => one.property === property),
    ].sort(byPrecedence)
    const isDeclared = contenders.some(({origin}) => origin !== 'browser')
    if (this.facts.hasUnknownDefault(property) && isDeclared !== wanted.own.has(`@${property}`)) return false
    const from = ofEm.includes(property) ? parent : this.#atOwnSize
    const isHandedDown = isInherited(property) && contenders.length === 0
    return (
      measuredIn(isHandedDown ? parent : compute(contenders, from, () => ''), property) ===
      measuredIn(wanted, property)
    )
  }

  #asApplied(declarations: readonly Written[], {specificity, order, origin}: Standing): Applied[] {
    return declarations.flatMap(({parts}) =>
      parts.map(({property, value, isImportant, doubt}) => ({
        property,
        value,
        isImportant,
        doubt,
        origin: origin ?? 'sheet',
        specificity,
        order: this.facts.sheetIndex * 1e9 + order,
        condition: always,
        pseudoElement: '',
        sheet: undefined,
      })),
    )
  }
}
