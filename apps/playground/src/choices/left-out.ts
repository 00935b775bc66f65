import type {LeftOut as Place} from 'rehype-xhtml-patterns'
import type {Finding, LeftOut} from '../types.ts'

const titleRules = ['title', 'title-local']

/** The rules that make this rule's fix. Left out of only one, it would be made by the other. */
export function rulesSharingFix(ruleId: string): readonly string[] {
  return titleRules.includes(ruleId) ? titleRules : [ruleId]
}

function isAt(one: Place, other: Place): boolean {
  return (['line', 'column', 'ruleId', 'path'] as const).every((key) => one[key] === other[key])
}

const names = (entry: Place, finding: Finding): boolean =>
  isAt(entry, finding) && (entry.reason ?? finding.reason) === finding.reason

export function isLeftOut({rules, findings}: LeftOut, finding: Finding): boolean {
  return rules.includes(finding.ruleId) || findings.some((entry) => names(entry, finding))
}

/** `all` are the book's findings. */
export function toggleFinding(
  {rules, findings}: LeftOut,
  finding: Finding,
  all: readonly Finding[],
): LeftOut {
  const {path, line, column, reason} = finding
  const twins = rulesSharingFix(finding.ruleId).map((ruleId) => ({...finding, ruleId}))
  const others = findings.filter((entry) => !twins.some((twin) => names(entry, twin)))
  if (findings.some((entry) => names(entry, finding))) return {rules, findings: others}
  // A reason may hold a count that other choices change, so it is given only where the place does not tell.
  const isShared = all.filter((other) => isAt(other, finding)).length > 1
  const entries = twins.map(({ruleId}) => ({ruleId, path, line, column, ...(isShared && {reason})}))
  return {rules, findings: [...others, ...entries]}
}

export function toggleRule({rules, findings}: LeftOut, ruleId: string): LeftOut {
  const ids = rulesSharingFix(ruleId)
  const others = rules.filter((other) => !ids.includes(other))
  return {rules: rules.includes(ruleId) ? others : [...others, ...ids], findings}
}
