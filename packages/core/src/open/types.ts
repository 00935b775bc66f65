import type {Message, Range} from '../base/types.ts'

export interface Location extends Range {
  path: string
}

/** A message whose fix has not been tried, with what an editor needs to show it. */
export interface OpenFinding extends Message {
  /** Tells it from every other finding of the book as it is now. */
  id: string
  path: string
  /** False for a problem with the file itself, which has no fix and cannot be ignored. */
  isOfRule: boolean
  /** The attribute at fault, if there is one; else as the message has it. */
  range: Range
}

/** The range is in the file as it was before any of the edits. */
export interface TextEdit extends Location {
  text: string
}

export interface Edits {
  edits: TextEdit[]
  /** Present if there are none because they were refused. */
  whyNot?: string | undefined
}

/** Which findings to fix. Each field that is given narrows the choice. */
export interface FixChoice {
  /** A finding's `id`. */
  id?: string | undefined
  ruleId?: string | undefined
  path?: string | undefined
  /** `true` takes only safe fixes; `'unsafe'`, the default, takes those too. */
  fix?: true | 'unsafe' | undefined
  /** One of `valuesFor(id)`, to be written in place of what the finding expects. */
  value?: string | undefined
}

export interface NameAt extends Location {
  kind: 'id' | 'class'
  name: string
}

export interface Completions extends Range {
  kind: 'id' | 'class'
  names: string[]
}
