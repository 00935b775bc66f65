import path from 'node:path'
import type {RuleSetting} from 'rehype-xhtml-patterns'
import type {BuildOptions} from 'rehype-xhtml-patterns/bundler'
import {loadConfiguration} from './configuration.ts'

const definedIn = <Values extends object>(values: Values): Partial<Values> =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>

/** The options of the nearest configuration file, overridden by those given. A bare level keeps a rule's options. */
export async function optionsFor(root: string, given: BuildOptions): Promise<BuildOptions> {
  const loaded = await loadConfiguration(path.resolve(root), {skipsPlugins: true})
  // Its places are in the files that the command reads, not in a build's.
  const {
    leaveOut: _,
    rebuild: __,
    ...found
  } = (loaded?.settings ?? {}) as BuildOptions & {leaveOut?: unknown; rebuild?: unknown}
  const rules: Record<string, RuleSetting> = {...found.rules}
  for (const [id, setting] of Object.entries<RuleSetting | undefined>(given.rules ?? {})) {
    const before = rules[id]
    const kept = typeof before === 'object' ? before[1] : undefined
    if (setting) rules[id] = kept && typeof setting === 'string' ? [setting, kept] : setting
  }
  return {...found, ...definedIn(given), rules}
}
