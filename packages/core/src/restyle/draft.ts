import type {Element} from 'hast'
import {pushTo} from '../base/collections.ts'
import type {Refusal} from '../base/refusal.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {Page} from '../documents/page.ts'
import type {RuleContext} from '../engine/rule.ts'
import {tokensOf} from '../markup/attributes.ts'
import {renameElement} from '../markup/family.ts'
import {type Appearance, appearancesIn} from './appearance.ts'
import {type ClassFacts, factsOfClass} from './classes.ts'

/** One kind of fault, of which a book may have thousands. It is one finding. */
export interface Fault {
  key: string
  /** The finding adds how often it occurs, unless `describe` words that otherwise. */
  reason?: string
  describe?(count: number): string
  expected?: string | undefined
}

export interface Step {
  page: Page
  element: Element
  fault: Fault
  /** Steps on elements that are styled alike mostly pass or fail together. */
  appearance: Appearance
  refusal: Refusal | undefined
}

/** Where an element's look came from, before its CSS is written afresh. */
export interface Origin {
  /** The classes that it gave up, or that elements gave up whose look it took. */
  classes: string[]
  hadStyle: boolean
  /** Its own `style`, as it was written. */
  style?: string | undefined
}

/**
 * A rule's changes to the markup, with the look that each element has to end up with.
 * The rule edits the tree freely; `settle` then finds the CSS.
 */
export class Draft {
  readonly context: RuleContext
  readonly steps: Step[] = []
  /** The elements whose generated classes and `style` are to be replaced. */
  readonly subjects = new Map<Element, Origin>()
  /** Classes that go from the subjects though no converter made them. */
  readonly shed = new Map<Element, readonly string[]>()
  /** Subjects whose `style` is not this rule's to take. */
  readonly keepsStyle = new Set<Element>()
  /** By class, the tags that it has come to stand on, each with the tag that it came from. */
  readonly moves = new Map<string, {from: string; to: string}[]>()
  /** The classes of elements that are gone. */
  readonly dropped = new Set<string>()
  readonly #appearances = new Map<Element, Appearance>()
  readonly #pages = new Set<Page>()
  readonly #leftOut: ReadonlyMap<Element, Refusal> | undefined

  constructor(context: RuleContext, leftOut?: ReadonlyMap<Element, Refusal>) {
    this.context = context
    this.#leftOut = leftOut
  }

  /** Notes how the page looks. To be called before the page, or any CSS, is changed. */
  read(page: Page): void {
    if (this.#pages.has(page)) return
    this.#pages.add(page)
    for (const [element, look] of appearancesIn(this.context.book, page)) this.#appearances.set(element, look)
  }

  /** The same for each page that shares CSS with this one. */
  readAround(pages: Iterable<Page>): void {
    const sheets = sheetsOf(this.context.book)
    for (const sheet of new Set([...pages].flatMap((page) => sheets.usedBy(page))))
      for (const page of sheets.pagesUsing(sheet)) this.read(page)
  }

  lookOf(element: Element): Appearance {
    return this.#appearances.get(element) as Appearance
  }

  factsOf(page: Page, name: string): ClassFacts {
    return factsOfClass(this.context.book, page, name)
  }

  /** Notes a fault, and says whether to mend it. */
  step(page: Page, element: Element, fault: Fault, obstacle?: Refusal): boolean {
    if (this.context.isSilenced({page, node: element, key: fault.key})) return false
    const refusal = obstacle ?? this.context.whyLocked(page) ?? this.#leftOut?.get(element)
    this.steps.push({page, element, fault, appearance: this.lookOf(element), refusal})
    return !refusal
  }

  /** Has the element's CSS written afresh, for the look that it has or for another. */
  restyle(element: Element, appearance = this.lookOf(element)): Origin {
    this.#appearances.set(element, appearance)
    const origin = this.subjects.get(element) ?? {classes: [], hadStyle: false}
    this.subjects.set(element, origin)
    return origin
  }

  retag(element: Element, tagName: string): void {
    for (const name of tokensOf(element, 'className')) this.moveClass(name, element.tagName, tagName)
    renameElement(element, tagName)
    this.restyle(element)
  }

  moveClass(name: string, from: string, to: string): void {
    const isKnown = this.moves.get(name)?.some((move) => move.from === from && move.to === to)
    if (!isKnown) pushTo(this.moves, name, {from, to})
  }

  /** Notes that the element is going, and that another, if any, takes over its look. */
  drop(element: Element, heir?: Element): void {
    const names = [...tokensOf(element, 'className'), ...(this.subjects.get(element)?.classes ?? [])]
    for (const name of names) this.dropped.add(name)
    if (heir) {
      const origin = this.restyle(heir)
      origin.classes.push(...names)
      origin.hadStyle ||= 'style' in element.properties || this.subjects.get(element)?.hadStyle === true
    }
    this.subjects.delete(element)
  }
}
