import type {Element, Text} from 'hast'
import {pushTo, remember} from '../collections.ts'
import {descendants, parentOf} from '../markup/family.ts'
import {isBlank} from '../markup/text.ts'
import {type Applied, byPrecedence, type Cascade, inherits} from './cascade.ts'
import {initialValueOf, isInherited, isRelative} from './properties.ts'

/** By property. Two values are equal only if they give the same result under every condition. */
export type Values = ReadonlyMap<string, string>

export interface Appearance {
  /** What the element hands down to its text. */
  inherited: Values
  /** The rest: margins, borders, pseudo-elements and the like. */
  own: Values
}

/** Inherited properties that also act on an element's box, through `em`, `currentColor` or its lines. */
const shapesBox = /^(font-size|color|line-height|text-align|text-indent)$/

/** How some elements and their text look at one moment. */
export class Snapshot {
  readonly elements = new Map<Element, Appearance>()
  readonly #texts = new Map<Text | Element, Values>()
  readonly #cascade: Cascade
  readonly #added: ReadonlyMap<Element, Applied[]>

  /** `added` holds declarations that a fix is about to add. */
  constructor(
    cascade: Cascade,
    elements: readonly Element[],
    added: ReadonlyMap<Element, Applied[]> = new Map(),
  ) {
    this.#cascade = cascade
    this.#added = added
    for (const element of elements) {
      const {inherited, own} = this.of(element)
      for (const child of element.children)
        if (child.type === 'text' && !isBlank(child.value)) this.#texts.set(child, inherited)
      // List markers and generated content are text too.
      if (element.tagName === 'li' || [...own.keys()].some((key) => key.startsWith('::')))
        this.#texts.set(element, inherited)
    }
  }

  of(element: Element): Appearance {
    return remember(this.elements, element, () => {
      const parent = parentOf(element)
      const applied = [...this.#cascade.applied(element), ...(this.#added.get(element) ?? [])].sort(
        byPrecedence,
      )
      return resolve(applied, parent ? this.of(parent).inherited : new Map())
    })
  }

  /** How the text looked that now stands directly in the element, or else first in it. */
  firstTextIn(element: Element): Values | undefined {
    const texts = [element, ...descendants(element)].flatMap(({children}) => children)
    return texts.map((node) => (node.type === 'text' ? this.#texts.get(node) : undefined)).find(Boolean)
  }

  /** A property that differs in the later snapshot, if any does. */
  differenceFrom(later: Snapshot): string | undefined {
    const nothing: Values = new Map()
    const pairs = [...this.#texts].map(
      ([text, values]) => [values, later.#texts.get(text) ?? values] as const,
    )
    for (const element of new Set([...this.elements.keys(), ...later.elements.keys()])) {
      pairs.push([this.elements.get(element)?.own ?? nothing, later.elements.get(element)?.own ?? nothing])
    }
    const inBoxes = [...this.elements].flatMap(([element, {inherited}]) =>
      differences(inherited, later.elements.get(element)?.inherited ?? inherited).filter((property) =>
        shapesBox.test(property),
      ),
    )
    return pairs.flatMap(([before, after]) => differences(before, after))[0] ?? inBoxes[0]
  }
}

export function differences(one: Values, other: Values): string[] {
  return [...new Set([...one.keys(), ...other.keys()])].filter(
    (property) => one.get(property) !== other.get(property),
  )
}

/** A value that depends on conditions or on the parent's has this mark in it, and is no longer CSS. */
const separator = '\0'

export function isPlainValue(value: string): boolean {
  return !value.includes(separator)
}

function resolve(applied: readonly Applied[], fromParent: Values): Appearance {
  const byProperty = new Map<string, Applied[]>()
  for (const one of applied)
    pushTo(byProperty, one.pseudoElement ? `${one.pseudoElement} ${one.property}` : one.property, one)

  const inherited = new Map(fromParent)
  const own = new Map<string, string>()
  for (const [property, contenders] of byProperty) {
    const initial = initialValueOf(property)
    const parentValue = fromParent.get(property) ?? initial
    const isHandedDown = isInherited(property)
    let result = isHandedDown ? parentValue : initial
    for (const {value, condition} of contenders) {
      let next = value === 'initial' ? initial : value
      if (isHandedDown && inherits(property, value)) next = parentValue
      else if (isRelative(property, value)) next = parentValue + separator + value
      if (!condition.text) result = next
      else if (next !== result) result = [result, condition.text, next].join(separator)
    }
    if (!isHandedDown) own.set(property, result)
    else if (result === initial) inherited.delete(property)
    else inherited.set(property, result)
  }
  return {inherited, own}
}
