import type {Stylesheet} from '../documents/stylesheet.ts'
import type {Condition} from './conditions.ts'
import type {Declaration} from './properties.ts'

const origins = ['browser', 'hint', 'layer', 'sheet', 'attribute'] as const

/** A declaration that applies to an element, with all that decides whether it wins. */
export interface Applied extends Declaration {
  origin: (typeof origins)[number]
  specificity: number
  order: number
  condition: Condition
  pseudoElement: string
  sheet: Stylesheet | undefined
}

/** Sorts the weakest first. */
export function byPrecedence(one: Applied, other: Applied): number {
  return tierOf(one) - tierOf(other) || one.specificity - other.specificity || one.order - other.order
}

/** `!important` turns the order of layers around. */
function tierOf({origin, isImportant}: Applied): number {
  return isImportant ? 10 + ['sheet', 'layer', 'attribute'].indexOf(origin) : origins.indexOf(origin)
}
