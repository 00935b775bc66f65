import {OptionError} from '../base/errors.ts'
import {describeUnknown} from '../base/suggest.ts'
import type {FixSetting, Level, PresetName, RuleSetting, Severity} from '../base/types.ts'
import type {EntryCheck, Rule} from './rule.ts'

export const presetNames: readonly PresetName[] = ['1.0', '1.9', 'site']
const levels: readonly Level[] = ['off', 'warn', 'error']
/** What other linters call the levels. By spelling, `false` would be nearest to `warn`. */
const otherLevelNames: Readonly<Record<Level, RegExp>> = {
  off: /^(false|null|0|no|none|never|ignored?|disabled?)$/i,
  warn: /^(true|1|on|yes|info|enabled?)$/i,
  error: /^(2|fatal|fail|deny)$/i,
}

export interface ActiveRule {
  rule: Rule
  severity: Severity
  options: object
}

function checkNames(
  given: unknown,
  valid: readonly string[],
  kind: string,
  owner: string,
): asserts given is Record<string, unknown> {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new OptionError(`${owner} must be an object, not \`${JSON.stringify(given)}\``)
  }
  const unknown = Object.keys(given).find((name) => !valid.includes(name))
  if (unknown !== undefined) throw new OptionError(describeUnknown(kind, unknown, valid))
}

export function checkChoice(name: string, given: unknown, valid: readonly unknown[]): void {
  if (given === undefined || valid.includes(given)) return
  const choices = valid.map((choice) => `\`${JSON.stringify(choice)}\``).join(', ')
  throw new OptionError(`The option \`${name}\` must be one of ${choices}, not \`${JSON.stringify(given)}\``)
}

export function checkFix(given: unknown): void {
  checkChoice('fix', given, [false, true, 'unsafe', 'restructure'])
}

/** An option has the type of its default. */
export function checkRuleOptions(rule: Rule, given: unknown, sharedNames: readonly string[] = []): void {
  const defaults: Record<string, unknown> = {...rule.defaults}
  checkNames(
    given,
    [...Object.keys(defaults), ...sharedNames],
    `\`${rule.id}\` option`,
    `The options of \`${rule.id}\``,
  )
  for (const [name, fallback] of Object.entries(defaults)) {
    const value = given[name]
    if (value === undefined) continue
    const owner = `The option \`${name}\` of \`${rule.id}\``
    const type = fallback === undefined ? `a ${rule.optionTypes?.[name]}` : typeOf(fallback)
    if (typeOf(value) !== type)
      throw new OptionError(`${owner} must be ${type}, not \`${JSON.stringify(value)}\``)
    if (isRecord(value)) checkEntries(owner, value, rule.entryChecks?.[name] ?? whyNotString)
  }
}

/** A `Map` or a `Date` is an object too, but has no entries to read. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function typeOf(value: unknown): string {
  if (isRecord(value)) return 'an object'
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return 'a list of strings'
  return `a ${typeof value}`
}

const whyNotString: EntryCheck = (_, value) => (typeof value === 'string' ? undefined : 'it must be a string')

function checkEntries(owner: string, entries: Record<string, unknown>, whyWrong: EntryCheck): void {
  for (const [key, value] of Object.entries(entries)) {
    const problem = whyWrong(key, value)
    if (problem)
      throw new OptionError(`${owner} cannot map \`${key}\` to \`${JSON.stringify(value)}\`: ${problem}`)
  }
}

export function withDefaults(rule: Rule, given: object | undefined): object {
  return {
    ...rule.defaults,
    ...Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value !== undefined)),
  }
}

function checkLevel({id}: Rule, given: unknown): void {
  if (levels.includes(given as Level)) return
  const meant = levels.filter((level) => otherLevelNames[level].test(String(given)))
  throw new OptionError(describeUnknown(`level for \`${id}\`:`, given, meant.length > 0 ? meant : levels))
}

export function checkOptions(rules: readonly Rule[], options: unknown, extraNames: readonly string[]): void {
  checkNames(options, ['preset', 'rules', 'fix', ...extraNames], 'option', 'The options')
  const {preset, fix, rules: settings = {}, only} = options
  if (typeof preset === 'string' && !presetNames.includes(preset as PresetName)) {
    throw new OptionError(describeUnknown('preset', preset, presetNames))
  }
  if (typeof preset === 'number')
    throw new OptionError(
      `The option \`preset\` must be a string; write \`"${preset.toFixed(1)}"\`, in quotes`,
    )
  checkChoice('preset', preset, presetNames)
  checkFix(fix)

  const ids = rules.map(({id}) => id)
  const unknown = Array.isArray(only) ? only.find((id) => !ids.includes(id)) : undefined
  if (unknown !== undefined) throw new OptionError(describeUnknown('rule', unknown, ids))
  checkNames(settings, ids, 'rule', 'The option `rules`')
  for (const rule of rules) {
    if (settings[rule.id] === undefined) continue
    const [level, ruleOptions = {}] = [settings[rule.id]].flat()
    checkLevel(rule, level)
    checkRuleOptions(rule, ruleOptions)
  }
}

/** The rule's severity in a preset; where the preset leaves it off, that in the first that has it. */
export function usualSeverity(rule: Rule, preset: PresetName): Severity {
  return rule.presets[preset] ?? Object.values(rule.presets)[0] ?? 'warn'
}

interface Selection {
  rules?: Readonly<Record<string, RuleSetting>> | undefined
  only?: readonly string[] | undefined
  fix?: FixSetting
}

export function activeRules(
  rules: readonly Rule[],
  preset: PresetName,
  {rules: settings, only, fix}: Selection,
): ActiveRule[] {
  return rules.flatMap((rule) => {
    if (only && !only.includes(rule.id)) return []
    const isAsked = only !== undefined || (fix === 'restructure' && rule.fixes.includes(fix))
    const setting: RuleSetting =
      settings?.[rule.id] ?? (isAsked ? usualSeverity(rule, preset) : rule.presets[preset]) ?? 'off'
    const [level, options] = typeof setting === 'string' ? [setting] : setting
    return level === 'off' ? [] : [{rule, severity: level, options: withDefaults(rule, options)}]
  })
}
