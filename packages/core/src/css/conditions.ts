/** When a rule applies: under which media, feature tests and states. */
export interface Condition {
  /** Empty if it always applies. */
  text: string
  /** Whether it applies in an ordinary reading on a screen. */
  isUsual: boolean
  /** The cascade layer, which decides no less than specificity does. */
  layer?: string | undefined
}

export const always: Condition = {text: '', isUsual: true}

/** Browsers and some reading systems take XHTML for HTML. */
export const readAsHtml: Condition = {text: 'as HTML', isUsual: true}

export function both(one: Condition, other: Condition): Condition {
  if (!other.text && other.layer === undefined) return one
  const layer = other.layer === undefined ? one.layer : `${one.layer ?? ''}.${other.layer}`
  return {text: `${one.text} ${other.text}`.trim(), isUsual: one.isUsual && other.isUsual, layer}
}

export function atRuleCondition(name: string, params: string): Condition {
  const query = params.trim().toLowerCase()
  if (name === 'media' && (query === '' || query === 'all')) return always
  if (name === 'layer') return {...always, layer: query}
  const isUsual = name === 'media' ? query.split(',').some(isUsualMedium) : !/^not\b/.test(query)
  return {text: `@${name} ${query}`, isUsual}
}

function isUsualMedium(query: string): boolean {
  const [, negation, type] = /^\s*(?:only\s+)?(not\s+)?([\w-]*)/.exec(query) ?? []
  const isScreen = ['', 'all', 'screen'].includes(type ?? '') && !/prefers-|forced-/.test(query)
  return isScreen !== Boolean(negation)
}

/** The conditions after the address in an `@import`. */
export function importCondition(params: string): Condition {
  const [, isLayered, layer = '', supports, media = ''] =
    /^\s*(layer\b(?:\(([^)]*)\))?)?\s*(?:supports\(((?:[^()]|\([^)]*\))*)\))?(.*)$/is.exec(params) ?? []
  return [
    isLayered ? atRuleCondition('layer', layer) : always,
    supports ? atRuleCondition('supports', supports) : always,
    atRuleCondition('media', media),
  ].reduce(both, always)
}
