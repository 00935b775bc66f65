// What crosses between the page and its worker.
import type {
  Census,
  FixLevel,
  Message,
  LeftOut as Place,
  PresetName,
  Progress,
  RuleSetting,
} from 'rehype-xhtml-patterns'
import type {RuleManual} from 'rehype-xhtml-patterns/manual'
import type {RebuildAccount, RebuildOptions, RebuildProgress} from 'rehype-xhtml-patterns/rebuild'
import type {ClassAnswer, ListedHeading, Phrase, Terms} from 'rehype-xhtml-patterns/review'

export interface PickedFile {
  /** Starts with the folder's name if the file came in one. */
  path: string
  file: File
}

export type ExampleName = 'example-book' | 'converted-book'

export type Input =
  | {kind: 'files'; files: PickedFile[]}
  | {kind: 'pasted'; text: string; name: string}
  | {kind: 'example'; name: ExampleName}

export type Rules = Readonly<Record<string, RuleSetting>>

/** All that the editor has decided about a book. Everything on the page follows from the book and this. */
export interface Choices {
  level: FixLevel
  preset?: PresetName | undefined
  /** Without the answers below. */
  rules: Rules
  terms: Terms
  classes: Readonly<Record<string, ClassAnswer>>
  /** The words of lines that are no headings. */
  refusedHeadings: readonly string[]
  leftOut: LeftOut
  /** In place of fixing it at `level`. */
  isRebuilding: boolean
  rebuild: RebuildAnswers
}

/** The key `rebuild` of a configuration, where `stylesheet` is a path that only the command line can read. */
export type RebuildAnswers = Omit<RebuildOptions, 'now' | 'onProgress'>

/** A choice that the download does not follow. */
export interface Unmet {
  kind: 'class' | 'phrase' | 'omission' | 'heading' | 'look' | 'stylesheet'
  key: string
  /** A clause. */
  why: string
}

/** What a rebuild comes to, from the very run that the download comes from. */
export type Rebuilding =
  | {account: RebuildAccount; unmet: Unmet[]; missing?: undefined}
  | {account?: undefined; unmet?: undefined; missing: readonly ('title' | 'language')[]}

/** A heading of the download, or a line that was refused as one. */
export interface OutlineLine extends ListedHeading {
  origin: 'book' | 'found' | 'class' | 'refused'
}

/** What is still reported, but is not to be fixed in the download. */
export interface LeftOut {
  rules: readonly string[]
  findings: readonly Place[]
}

export interface Languages {
  phrases: Phrase[]
  /** The names that an editor may choose from. */
  languages: string[]
}

export interface Finding extends Message {
  path: string
}

export interface Survey {
  preset: PresetName
  findings: Finding[]
  fileCount: number
}

export interface Report extends Survey {
  /** The text of each file that has a finding. */
  sources: Map<string, string>
}

export interface OpenedBook {
  name: string
  /** Of all its files, in bytes. */
  size: number
  /** What the download will be, for its button. */
  noun: 'book' | 'file' | 'files'
  /** A Word file has no markup to check or fix, and can only be rebuilt. */
  isManuscript: boolean
  manuals: readonly RuleManual[]
  /** With the preset that the book's markup calls for. */
  report: Survey
  suggestedLevel: FixLevel
}

export interface ResultFile {
  path: string
  state: 'changed' | 'added' | 'unchanged'
  renamedFrom?: string | undefined
}

/** What the choices do to the book, from the very run that the download comes from. */
export interface Plan {
  before: Census
  after: Census
  /** How many fixes are made. */
  fixed: number
  /** What a check of the download finds. */
  remaining: number
  /** The pages in reading order, and then any other file that changes. */
  files: ResultFile[]
  classesToName: number
  unmet: Unmet[]
}

export interface DiffRow {
  kind: 'same' | 'removed' | 'added'
  /** In the file as it is now; an added row has none. */
  line?: number
  parts: {text: string; isChanged: boolean}[]
}

export interface Hunk {
  path: string
  rows: DiffRow[]
  /** Rows left out to keep the hunk short. */
  moreRows: number
}

/** A page, or as much of a long one as a browser lays out at once. */
export interface PageVersion {
  path: string
  isXml: boolean
  markup: string
  /** The book's stylesheets, by path. */
  sheets: Map<string, string>
  /** By path, images and fonts as `data:` addresses. */
  assets: Map<string, string>
  /** How many visible characters of the markup come before the place to show. */
  offset: number
  /** The place is to be at the top of the frame, with nothing of what comes before it. */
  opensAtPlace?: boolean
}

export interface Rendering {
  before: PageVersion
  after: PageVersion
  /** The Word file that the first page was made from. */
  sourceName?: string | undefined
  /** How many parts the page is shown in. */
  parts: number
}

/** Characters that only one version of a file has. */
export interface Change {
  line: number
  ranges: {from: number; to: number}[]
}

export interface SourceVersion {
  path: string
  text: string
  /** Both versions have as many, in the same order. */
  changes: Change[]
}

export interface FixPreview {
  own: Hunk[]
  /** Links and styles that follow. */
  related: Hunk[]
  /** The related changes also serve the rule's other findings. */
  isShared: boolean
  moreHunks: number
}

export type Step = {
  stage: Progress['stage'] | RebuildProgress['stage'] | 'open' | 'pack'
  done?: number
  total?: number
}
export type OnStep = (step: Step) => void
