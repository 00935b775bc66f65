import type {Cause} from './refusal.ts'

export type PresetName = '1.0' | '1.9' | 'site'
export type Severity = 'warn' | 'error'
export type Level = 'off' | Severity
export type RuleSetting<RuleOptions = Record<string, unknown>> =
  Level | readonly [Level] | readonly [Level, Readonly<RuleOptions>]
export type FixLevel = 'safe' | 'unsafe' | 'restructure'
/** `false` only reports, `true` applies safe fixes, `'unsafe'` applies those too, and `'restructure'` may change the package. */
export type FixSetting = boolean | 'unsafe' | 'restructure' | undefined

/** Lines and columns count from 1, and columns in UTF-16 code units. `end` is just past the last character. */
export interface Range {
  start: {line: number; column: number}
  end: {line: number; column: number}
}

export interface Message {
  /** A rule's id, or `parse` for a file that could not be read. */
  ruleId: string
  source: string
  reason: string
  /** True for an error, false for a warning. */
  fatal: boolean
  /** Present when another plugin only informs. */
  isInfo?: true
  line: number
  column: number
  /** Just past the start tag, selector or words at fault. It is the start where only a point is known. */
  endLine: number
  endColumn: number
  /** Of the rule's page, as installed. Absent in a browser. */
  url?: string
  expected?: string[]
  /** Present when a fix of this level may mend the finding. */
  fix?: FixLevel
  /** Present when that fix was not tried, as in any check, and so may yet be withheld. */
  isUntried?: true
}

/** Fixes that were withheld for one reason. */
export interface Withheld {
  cause: Cause
  /** What would free them, as an order to the editor. */
  step?: string
  count: number
}
