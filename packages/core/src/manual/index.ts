import type {FixLevel, PresetName, Severity} from '../base/types.ts'
import {rules} from '../rules/registry.ts'
import pages from './pages.json' with {type: 'json'}

export interface RuleManual {
  id: string
  /** The page's first paragraph, in Markdown. */
  summary: string
  presets: Partial<Record<PresetName, Severity>>
  fixes: readonly FixLevel[]
  /** The README in the rule's folder. */
  markdown: string
}

export const ruleManuals: readonly RuleManual[] = rules
  .map(({id, presets, fixes}) => {
    const markdown = (pages as Record<string, string>)[id] ?? ''
    return {id, summary: (markdown.split('\n\n')[1] ?? '').replaceAll('\n', ' '), presets, fixes, markdown}
  })
  .sort((one, other) => (one.id < other.id ? -1 : 1))

/** The same for a message that comes from no rule, such as `parse`. */
export function problemManual(id: string): Pick<RuleManual, 'summary' | 'markdown'> {
  const markdown = pages.problems
  const row = markdown.split('\n').find((line) => line.startsWith(`| \`${id}\` |`))
  return {summary: `${row?.split(' | ')[1] ?? id}.`, markdown}
}
