import type {Element, Parents} from 'hast'

/** Each counts from 1. */
export type Rank = Record<'child' | 'lastChild' | 'ofType' | 'lastOfType', number>

export interface Slot {
  parent: Parents
  index: number
  /** Filled in for all siblings at once, when first asked for. */
  rank: Rank | undefined
}

/** A constructor that returns its argument makes a subclass put its private fields on that object. */
const Existing = function (this: object, element: Element): object {
  return element
} as unknown as new (
  element: Element,
) => object

/**
 * hast nodes do not know their parents, so indexing a page records them.
 * A private field is as invisible to other plugins as a WeakMap, and costs the garbage collector far less.
 */
class Slotted extends Existing {
  #slot: Slot | undefined

  static get(element: Element): Slot | undefined {
    return #slot in element ? element.#slot : undefined
  }

  static set(element: Element, slot: Slot): void {
    const slotted = #slot in element ? element : new Slotted(element)
    slotted.#slot = slot
  }
}

export function recordSlot(element: Element, parent: Parents, index: number): void {
  const slot = Slotted.get(element)
  if (!slot) {
    Slotted.set(element, {parent, index, rank: undefined})
    return
  }
  slot.parent = parent
  slot.index = index
  slot.rank = undefined
}

export const slotOf = Slotted.get
