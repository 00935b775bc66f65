import type {Refusal} from '../base/refusal.ts'
import type {FixLevel} from '../base/types.ts'
import type {Replacement} from '../markup/replace-text.ts'

/** A change that a rule proposes. The gate decides whether it stays. */
export interface Edit {
  /** May be run and undone several times. It returns a refusal if it finds on the way that it cannot be made. */
  apply(): unknown
  /**
   * What the edit is meant to change, and so is not held against it: the `language` of text, its `numerals`,
   * the `layout` of text that keeps its styles, the `styles` of text that keeps its lines, the `leading` that
   * a block's own font gives its lines, the colour of `underlines`, blank paragraphs as a means of `spacing`,
   * the note that a repeated id leads to as notes get their `numbers`,
   * whether CSS or `dir` gives text its `direction`, or the `contents` of the navigation document.
   */
  mayChange?:
    | 'language'
    | 'numerals'
    | 'layout'
    | 'styles'
    | 'leading'
    | 'underlines'
    | 'leading and underlines'
    | 'spacing'
    | 'numbers'
    | 'contents'
    | 'direction'
    | undefined
  /** The exact characters that the edit replaces. All other text has to stay. */
  replaces?: readonly Replacement[] | undefined
  /** For an edit of many parts that was refused: leaves out those at fault, and says whether to try the rest. */
  shrink?(refusal: Refusal): boolean
  /** The same for all edits that rest on one rule for the whole book. If that keeps failing, it is tried no more. */
  sharedRule?: object | undefined
}

/** An edit; several, of which the first that passes is made; or why there is none. Findings may share one plan. */
export type Plan = Edit | readonly Edit[] | Refusal

export interface Fix {
  level: FixLevel
  /** Called only if the fix is tried, and before any edit of the rule is made. */
  plan(): Plan
  /** For one edit that serves many findings: asked after it has passed, why this one is not mended by it. */
  whyLeft?(): Refusal | undefined
}

/** What an edit changes: a page's title, ids that nothing refers to, or anything else. */
export type Part = 'titles' | 'unlinked ids' | 'other'
