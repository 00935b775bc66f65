import type {Nodes} from 'hast'
import type {Node as CssNode} from 'postcss'
import type {Place} from 'rehype-xhtml'
import type {Book} from './book/book.ts'
import type {Page} from './book/page.ts'
import type {Stylesheet} from './css/stylesheet.ts'
import type {Refusal} from './refusal.ts'
import type {FixLevel, PresetName, Severity} from './types.ts'

/** A change that a rule proposes. The gate decides whether it stays. */
export interface Edit {
  /** May be run and undone several times. It returns a refusal if it finds on the way that it cannot be made. */
  apply(): unknown
  /**
   * What the edit is meant to change, and so is not held against it: the `language` of text, its `numerals`,
   * the `layout` of text that keeps its styles, or the `styles` of text that keeps its lines.
   */
  mayChange?: 'language' | 'numerals' | 'layout' | 'styles' | undefined
}

/** An edit; several, of which the first that passes is made; or why there is none. Findings may share one plan. */
export type Plan = Edit | readonly Edit[] | Refusal

export interface Fix {
  level: FixLevel
  /** Called before any edit of the rule is made, and when only reporting too. */
  plan(): Plan
}

export type Subject = {page: Page; node: Nodes} | {sheet: Stylesheet; node: CssNode}

export type Finding = Subject & {
  reason: string
  /** A more exact place than the node's start. */
  place?: Place | undefined
  expected?: string | undefined
  /** Too slight to be an error, even where the rule's other findings are. */
  isMinor?: boolean | undefined
  fix?: Fix | undefined
}

export interface RuleContext<Options extends object = object> {
  book: Book
  /** The pages to report on. `book.pages` also holds those that are only context. */
  pages: readonly Page[]
  preset: PresetName
  options: Options
  report(finding: Finding): void
  /** Whether an ignore comment or `se-lint-ignore.xml` silences this rule there. */
  isSilenced(subject: Subject): boolean
  /** Why this rule may not change the file, if it may not. The gate asks too; a rule asks only to choose a place. */
  whyLocked(file: Page | Stylesheet): Refusal | undefined
}

/** What is wrong with one entry of an option that is an object, if anything is. */
export type EntryCheck = (key: string, value: unknown) => string | undefined

export interface Rule<Options extends object = object> {
  id: string
  /** The presets that turn the rule on, with its severity in each. */
  presets: Partial<Record<PresetName, Severity>>
  /** The levels of fix that the rule may offer. */
  fixes: readonly FixLevel[]
  /** For a rule whose options decide that: the levels that it offers with these. */
  fixesWith?(options: Options): readonly FixLevel[]
  /** Each option with its default, which also gives its type. */
  defaults?: Options
  /** The types of options whose default depends on the book, and so is `undefined`. */
  optionTypes?: Readonly<Record<string, 'boolean'>>
  /** By name, for options that are objects. Without one, each entry's value must be a string. */
  entryChecks?: Readonly<Record<string, EntryCheck>>
  /** The rule judges a page as a whole, so an ignore comment anywhere in the page silences it. */
  isPageWide?: boolean
  /** Returns a promise only if it has to load something first. */
  check(context: RuleContext<Options>): void | Promise<void>
}
