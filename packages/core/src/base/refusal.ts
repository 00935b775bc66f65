import type {Element} from 'hast'

/** What stands in the way of a fix. The summary counts by it. */
export type Cause =
  | 'malformed'
  | 'missing'
  | 'locked'
  | 'look'
  | 'text'
  | 'link'
  | 'name'
  | 'script'
  | 'hydration'
  | 'unclear'
  // Another fix is in the way, and this one is planned afresh after it.
  | 'waiting'

export interface Refusal {
  cause: Cause
  /** A clause that follows "not fixed:". */
  why: string
  /** What the editor can do to free the fix, as an order: "Close the `<h3>` at one.xhtml:12". */
  step?: string | undefined
  /** Where in a page the gate saw the harm. */
  at?: Element | undefined
}

export function refuse(cause: Cause, why: string, step?: string): Refusal {
  return {cause, why, step}
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && 'why' in value
}
