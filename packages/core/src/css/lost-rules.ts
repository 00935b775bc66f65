import type {Element} from 'hast'
import {onTrial} from '../markup/trial.ts'
import type {Cascade} from './cascade.ts'
import type {StyleRule} from './style-rules.ts'

/** Why a wrapper cannot go around these children: a selector such as `table > tr` would stop matching. */
export function whyWrapperBreaksCss(
  cascade: Cascade,
  parent: Element,
  watched: readonly Element[],
  wrap: () => void,
): string | undefined {
  const matching = (): Set<StyleRule | undefined>[] =>
    watched.map((element) => new Set(cascade.applied(element).map(({rule}) => rule)))
  const before = matching()
  if (before.every((rules) => [...rules].every((rule) => !String(rule?.selector).includes('>'))))
    return undefined
  const after = onTrial(parent, wrap, matching)
  const lost = before.flatMap((rules, index) => [...rules].filter((rule) => !after[index]?.has(rule)))
  const rule = lost.find((candidate) => String(candidate?.selector).includes('>'))
  return rule && `\`${String(rule.selector).trim()}\` in \`${rule.sheet.path}\` would no longer match`
}
