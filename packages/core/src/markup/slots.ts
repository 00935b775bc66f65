import type {Element, Parents} from 'hast'

/** Each counts from 1. */
export type Rank = Record<'child' | 'lastChild' | 'ofType' | 'lastOfType', number>

export interface Slot {
  parent: Parents
  index: number
  /** Filled in for all siblings at once, when first asked for. */
  rank: Rank | undefined
}

/** hast nodes do not know their parents, so indexing a page records them. */
const slots = new WeakMap<Element, Slot>()

export function recordSlot(element: Element, parent: Parents, index: number): void {
  slots.set(element, {parent, index, rank: undefined})
}

export const slotOf = (element: Element): Slot | undefined => slots.get(element)
