import type {Place} from 'rehype-xhtml'
import type {FixLevel, PresetName, Severity} from '../base/types.ts'
import type {Book, Editing} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import type {Subject} from '../documents/subject.ts'
import type {Edit, Fix, Part, Plan} from '../gate/edit.ts'

export type {Edit, Fix, Plan, Subject}

/** What tells a finding from the others of its rule. */
export type Identity = Subject & {
  /** For one finding that stands for a fault all over the book: the same wherever that fault is. */
  key?: string | undefined
  /** In a text node, the character that it starts at. */
  textIndex?: number | undefined
  reason?: string | undefined
}

export type Finding = Identity & {
  reason: string
  /** A more exact place than the node's start. */
  place?: Place | undefined
  /** Where what starts at `place` ends. */
  end?: Place | undefined
  /** The attribute at fault, where the rule's `faultyProperties` cannot tell. */
  property?: string | undefined
  /** Where only the editor can say what to write: the likeliest values, and the fix that writes one. */
  choice?: {values(): {value: string; label: string}[]; fixWith(value: string): Fix | undefined} | undefined
  expected?: string | undefined
  /** Too slight to be an error, even where the rule's other findings are. */
  isMinor?: boolean | undefined
  /** It is fixed if it can be, and otherwise not reported. */
  isAccepted?: boolean | undefined
  fix?: Fix | undefined
}

export interface RuleContext<Options extends object = object> extends Editing {
  /** The pages to report on. `book.pages` also holds those that are only context. */
  pages: readonly Page[]
  ruleId: string
  preset: PresetName
  options: Options
  /**
   * Present while a book is being typed, when no finding is left out.
   * It is the same from one check to the next, so what was found in a page may be kept in it.
   */
  memory?: Map<string, object> | undefined
  /** The time to put down as that of the changes, if not the clock's. */
  now?: Date | undefined
  /** Whether some rule of this run writes the book's CSS afresh, so that the others should add little to it. */
  isRestyledLater: boolean
  /** The classes that keep their names for now, since an answer of the editor's waits for them. */
  awaited?: readonly string[] | undefined
  report(finding: Finding): void
  /** Whether an ignore comment or `se-lint-ignore.xml` silences this rule there, or the finding is left out. */
  isSilenced(subject: Identity): boolean
  /** Whether another rule is on in this run, so that one fault need not have two findings. */
  isActive(ruleId: string): boolean
  /** Those of another rule, if it is on. */
  optionsOf(ruleId: string): Readonly<Record<string, unknown>> | undefined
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
  /** The attributes that its findings are about. An editor marks the one that the element has, not the start tag. */
  faultyProperties?: readonly string[]
  /** The rule judges a page as a whole, so an ignore comment anywhere in the page silences it. */
  isPageWide?: boolean
  /** What it cannot do without, and a single plugin may lack: the whole book, or the CSS of the page. */
  needs?: 'book' | 'css'
  /** What it does not read. Once it has found nothing, an edit of only these does not make it run again. */
  ignores?: readonly Part[]
  /** It writes the book's CSS afresh. */
  restylesBook?: boolean
  /** For a rule that a plain check leaves off: how many things it would find, counted cheaply. */
  estimate?(book: Book): number
  /** Returns a promise only if it has to load something first. */
  check(context: RuleContext<Options>): void | Promise<void>
}
