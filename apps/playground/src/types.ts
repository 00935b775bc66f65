// What crosses between the page and its worker.
import type {Message, PresetName, Progress} from 'rehype-xhtml-patterns'
import type {RuleManual} from 'rehype-xhtml-patterns/manual'
import type {Phrase, Terms} from 'rehype-xhtml-patterns/review'

export interface PickedFile {
  /** Starts with the folder's name if the file came in one. */
  path: string
  file: File
}

export type Input =
  {kind: 'files'; files: PickedFile[]} | {kind: 'pasted'; text: string; name: string} | {kind: 'example'}

export interface Choices {
  preset?: PresetName
  only?: readonly string[]
  /** The answers of the language review. */
  terms?: Terms
}

/** What is still reported, but is not to be fixed in the download. */
export interface LeftOut {
  rules: readonly string[]
  findings: readonly Finding[]
}

export interface Review {
  phrases: Phrase[]
  /** By tag, the English names of the languages. */
  names: Map<string, string>
  /** The names that an editor may choose from. */
  languages: string[]
}

export interface Finding extends Message {
  path: string
}

export interface Report {
  preset: PresetName
  findings: Finding[]
  fileCount: number
  /** The text of each file that has a finding. */
  sources: Map<string, string>
}

export interface OpenedBook {
  name: string
  /** What the download will be, for its button. */
  noun: 'book' | 'file' | 'files'
  manuals: readonly RuleManual[]
  /** With the preset that the book's markup calls for. */
  report: Report
}

export interface Download {
  file: File
  fixed: number
  remaining: number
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

export interface PageVersion {
  markup: string
  /** The book's stylesheets, by path. */
  sheets: Map<string, string>
}

export interface Rendering {
  path: string
  isXml: boolean
  before: PageVersion
  after: PageVersion
  /** By path, images and fonts as `data:` addresses. */
  assets: Map<string, string>
  /** How many visible characters of the body come before the finding. */
  offset: number
}

export interface FixPreview {
  own: Hunk[]
  /** Links and styles that follow. */
  related: Hunk[]
  /** The related changes also serve the rule's other findings. */
  isShared: boolean
  moreHunks: number
}

export type Step = {stage: Progress['stage'] | 'open' | 'pack'; done?: number; total?: number}
