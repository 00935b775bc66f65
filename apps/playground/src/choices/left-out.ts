import type {Finding, LeftOut} from '../types.ts'

export const nothingLeftOut: LeftOut = {rules: [], findings: []}

function isAt(one: Finding, other: Finding): boolean {
  return (['line', 'column', 'ruleId', 'path'] as const).every((key) => one[key] === other[key])
}

export function isLeftOut({rules, findings}: LeftOut, finding: Finding): boolean {
  return rules.includes(finding.ruleId) || findings.some((other) => isAt(other, finding))
}

export function toggleFinding({rules, findings}: LeftOut, finding: Finding): LeftOut {
  const others = findings.filter((other) => !isAt(other, finding))
  return {rules, findings: others.length < findings.length ? others : [...findings, finding]}
}

export function toggleRule({rules, findings}: LeftOut, id: string): LeftOut {
  return {rules: rules.includes(id) ? rules.filter((other) => other !== id) : [...rules, id], findings}
}
