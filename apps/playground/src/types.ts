// What crosses between the page and its worker.
import type {Message, PresetName, Progress} from 'rehype-xhtml-patterns'
import type {RuleManual} from 'rehype-xhtml-patterns/manual'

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

export interface FixPreview {
  own: Hunk[]
  /** Links and styles that follow. */
  related: Hunk[]
  /** The related changes also serve the rule's other findings. */
  isShared: boolean
  moreHunks: number
}

export type Step = {stage: Progress['stage'] | 'open' | 'pack'; done?: number; total?: number}
