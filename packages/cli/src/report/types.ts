import type {BookResult, Message, PresetName, Withheld} from 'rehype-xhtml-patterns'

export interface Excerpt {
  text: string
  /** Where in `text` the finding starts. */
  offset: number
}

export interface FileReport {
  path: string
  messages: Message[]
  /** For the first messages of each rule, by their index. */
  excerpts: Map<number, Excerpt>
  fixed: Record<string, number>
  isChanged: boolean
}

export interface BookReport {
  name: string
  hasPages: boolean
  preset: PresetName
  files: FileReport[]
  /** Present after a run that fixes. */
  findingsBefore: number | undefined
  withheld: Withheld[]
  restructuring: BookResult['restructuring']
  account?: BookResult['account']
  /** How many files were renamed. */
  renamed: number
  /** Where the fixed book is. */
  resultName: string
}

/** Each format has its own word for a message that only informs. */
export function levelOf({fatal, isInfo}: Message, info: string): string {
  return isInfo ? info : fatal ? 'error' : 'warning'
}
