// Takes a configuration file back, whether the page or the command line wrote it.
import {type FixLevel, InputError, OptionError, type RuleSetting} from 'rehype-xhtml-patterns'
import {validateBuildOptions} from 'rehype-xhtml-patterns/bundler'
import {validateRebuildOptions} from 'rehype-xhtml-patterns/rebuild'
import type {ClassAnswer, Terms} from 'rehype-xhtml-patterns/review'
import type {SavedConfiguration} from '../choices/configuration.ts'
import {levelIn, optionsIn} from '../choices/rule-levels.ts'
import type {Choices} from '../types.ts'

function parse(text: string): Partial<SavedConfiguration> {
  const value: unknown = JSON.parse(text)
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new OptionError('The configuration must be an object')
  const {plugins, settings, $schema: _, ...options} = value as Record<string, object | undefined>
  if (Object.keys(plugins ?? {}).length > 0)
    throw new OptionError('It lists `plugins`, which only the command line can run')
  const all = {...settings, ...options}
  validateBuildOptions(all, ['leaveOut', 'rebuild'])
  validateRebuildOptions(Reflect.get(all, 'rebuild') ?? {}, [
    'stylesheet',
    'headings',
    'looks',
    'title',
    'author',
    'language',
  ])
  return all
}

function choicesIn(
  {preset, fix, rules: given, leaveOut = [], rebuild}: Partial<SavedConfiguration>,
  level: FixLevel,
): Choices {
  const rules: Record<string, RuleSetting> = {...given}
  /** The value has passed validation, which knows each option's type. */
  function take<Value>(id: string, name: string): Value | undefined {
    const {[name]: value, ...others} = optionsIn(rules[id]) ?? {}
    const severity = levelIn(rules[id])
    if (value === undefined || !severity) return undefined
    if (Object.keys(others).length > 0) rules[id] = [severity, others]
    else if (severity === 'warn') delete rules[id]
    else rules[id] = severity
    return value as Value
  }
  const entriesOf = (id: string, name: string): [string, string][] =>
    Object.entries(take<Record<string, string>>(id, name) ?? {})
  const classes: [string, ClassAnswer][] = [
    ...(take<string[]>('no-generated-class', 'reviewed') ?? []).map((key): [string, false] => [key, false]),
    ...entriesOf('semantic-class-name', 'rename').map(([key, name]): [string, ClassAnswer] => [key, {name}]),
    ...entriesOf('prefer-element', 'elements').map(([key, element]): [string, ClassAnswer] => [
      key,
      {element},
    ]),
  ]
  return {
    level: fix === true ? 'safe' : fix || level,
    preset,
    rules,
    terms: take<Terms>('lang-missing', 'terms') ?? {},
    classes: Object.fromEntries(classes),
    refusedHeadings: take<string[]>('heading-element', 'except') ?? [],
    leftOut: {rules: [], findings: leaveOut},
    isRebuilding: rebuild !== undefined && !fix,
    rebuild: rebuild ?? {},
  }
}

/** `level` stands unless the file gives one. */
export async function readChoices(file: File, level: FixLevel): Promise<Choices> {
  try {
    return choicesIn(parse(await file.text()), level)
  } catch (error) {
    const {message} = error as Error
    throw new InputError(file.name, error instanceof SyntaxError ? `not valid JSON: ${message}` : message)
  }
}
