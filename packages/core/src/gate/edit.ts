import type {Refusal} from '../base/refusal.ts'

/** A change that a rule proposes. The gate decides whether it stays. */
export interface Edit {
  /** May be run and undone several times. It returns a refusal if it finds on the way that it cannot be made. */
  apply(): unknown
  /**
   * What the edit is meant to change, and so is not held against it: the `language` of text, its `numerals`,
   * the `layout` of text that keeps its styles, or the `styles` of text that keeps its lines.
   */
  mayChange?: 'language' | 'numerals' | 'layout' | 'styles' | undefined
  /** The same for all edits that rest on one rule for the whole book. If that keeps failing, it is tried no more. */
  restsOn?: object | undefined
}

/** An edit; several, of which the first that passes is made; or why there is none. Findings may share one plan. */
export type Plan = Edit | readonly Edit[] | Refusal
