import type {Nodes} from 'hast'
import type {Node as CssNode} from 'postcss'
import type {Place} from 'rehype-xhtml'
import type {Book} from './book/book.ts'
import type {Page} from './book/page.ts'
import type {Stylesheet} from './css/stylesheet.ts'
import type {FixLevel, PresetName, Severity} from './types.ts'

/** Either the edit itself, or why it cannot be made, as a clause that follows "not fixed:". */
export type Plan = (() => void) | string

export interface Fix {
  level: FixLevel
  /** Called when only reporting too, so it leaves the book as it found it. */
  plan(): Plan
}

export type Subject = {page: Page; node: Nodes} | {sheet: Stylesheet; node: CssNode}

export type Finding = Subject & {
  reason: string
  /** A more exact place than the node's start. */
  place?: Place | undefined
  expected?: string | undefined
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
  /** Why this rule may not change the file, if it may not. `report` checks the finding's own file. */
  whyLocked(file: Page | Stylesheet): string | undefined
}

/** What is wrong with one entry of an option that is an object, if anything is. */
export type EntryCheck = (key: string, value: unknown) => string | undefined

export interface Rule<Options extends object = object> {
  id: string
  /** The presets that turn the rule on, with its severity in each. */
  presets: Partial<Record<PresetName, Severity>>
  /** The levels of fix that the rule may offer. */
  fixes: readonly FixLevel[]
  /** Each option with its default, which also gives its type. */
  defaults?: Options
  /** By name, for options that are objects. Without one, each entry's value must be a string. */
  entryChecks?: Readonly<Record<string, EntryCheck>>
  /** The rule judges a page as a whole, so an ignore comment anywhere in the page silences it. */
  isPageWide?: boolean
  /** Returns a promise only if it has to load something first. */
  check(context: RuleContext<Options>): void | Promise<void>
}
