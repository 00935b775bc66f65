import type {LeftOut as Place} from 'rehype-xhtml-patterns'
import type {LeftOut} from '../types.ts'

const titleRules = ['title', 'title-local']

/** The rules that make this rule's fix. Left out of only one, it would be made by the other. */
export function rulesSharingFix(ruleId: string): readonly string[] {
  return titleRules.includes(ruleId) ? titleRules : [ruleId]
}

function isAt(one: Place, other: Place): boolean {
  return (['line', 'column', 'ruleId', 'path'] as const).every((key) => one[key] === other[key])
}

export function isLeftOut({rules, findings}: LeftOut, finding: Place): boolean {
  return rules.includes(finding.ruleId) || findings.some((other) => isAt(other, finding))
}

export function toggleFinding({rules, findings}: LeftOut, finding: Place): LeftOut {
  const {path, line, column} = finding
  const places = rulesSharingFix(finding.ruleId).map((ruleId) => ({ruleId, path, line, column}))
  const others = findings.filter((other) => !places.some((place) => isAt(other, place)))
  return {rules, findings: findings.some((other) => isAt(other, finding)) ? others : [...others, ...places]}
}

export function toggleRule({rules, findings}: LeftOut, ruleId: string): LeftOut {
  const ids = rulesSharingFix(ruleId)
  const others = rules.filter((other) => !ids.includes(other))
  return {rules: rules.includes(ruleId) ? others : [...others, ...ids], findings}
}
