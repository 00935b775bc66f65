import type {Cause} from './refusal.ts'

export type PresetName = '1.0' | '1.9' | 'site'
export type Severity = 'warn' | 'error'
export type Level = 'off' | Severity
export type RuleSetting<RuleOptions = Record<string, unknown>> =
  Level | readonly [Level] | readonly [Level, Readonly<RuleOptions>]
export type FixLevel = 'safe' | 'unsafe' | 'restructure'
/** `false` only reports, `true` applies safe fixes, `'unsafe'` applies those too, and `'restructure'` may change the package. */
export type FixSetting = boolean | 'unsafe' | 'restructure' | undefined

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
  expected?: string[]
  /** Present when a fix of this level would mend the finding. */
  fix?: FixLevel
  /** Present when that fix was not tried, because of `mostTrials`, and so may yet be withheld. */
  isUntried?: true
}

/** Fixes that were withheld for one reason. */
export interface Withheld {
  cause: Cause
  /** What would free them, as an order to the editor. */
  step?: string
  count: number
}
