/** When a rule applies: under which media, feature tests and states. */
export interface Condition {
  /** Empty if it always applies. */
  text: string
  /** Whether it applies in an ordinary reading on a screen. */
  isUsual: boolean
}

export const always: Condition = {text: '', isUsual: true}

export function both(one: Condition, other: Condition): Condition {
  return other.text ? {text: `${one.text} ${other.text}`.trim(), isUsual: one.isUsual && other.isUsual} : one
}

export function atRuleCondition(name: string, params: string): Condition {
  const query = params.trim().toLowerCase()
  if (name === 'media' && (query === '' || query === 'all')) return always
  const isUsual = name === 'media' ? query.split(',').some(isUsualMedium) : !/^not\b/.test(query)
  return {text: `@${name} ${query}`, isUsual}
}

function isUsualMedium(query: string): boolean {
  const [, negation, type] = /^\s*(?:only\s+)?(not\s+)?([\w-]*)/.exec(query) ?? []
  const isScreen = ['', 'all', 'screen'].includes(type ?? '') && !/prefers-|forced-/.test(query)
  return isScreen !== Boolean(negation)
}
