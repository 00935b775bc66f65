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
  const childRules = (): StyleRule[][] =>
    watched.map((element) =>
      cascade.applied(element).flatMap(({rule}) => (rule && String(rule.selector).includes('>') ? rule : [])),
    )
  const before = childRules()
  if (before.flat().length === 0) return undefined
  const after = onTrial(parent, wrap, childRules)
  const [rule] = before.flatMap((rules, index) => rules.filter((one) => !after[index]?.includes(one)))
  return rule && `\`${String(rule.selector).trim()}\` in \`${rule.sheet.path}\` would no longer match`
}
