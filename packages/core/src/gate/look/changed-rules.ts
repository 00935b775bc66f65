import type {Element} from 'hast'
import {memoize, pushTo, remember} from '../../base/collections.ts'
import {modeOf} from '../../css/cascade.ts'
import {subjectKeyOf} from '../../css/rule-index.ts'
import {rulesOf, type StyleRule} from '../../css/style-rules.ts'
import type {CssContent} from '../../documents/css-content.ts'
import type {Page} from '../../documents/page.ts'
import {memoizeByContent, type Stylesheet} from '../../documents/stylesheet.ts'
import {descendants} from '../../markup/family.ts'
import {namesOnlyIn} from './reach.ts'

const keyOf = memoize(({selector, condition, declarations}: StyleRule) =>
  JSON.stringify([String(selector).trim(), condition, declarations]),
)

const comparisons = memoizeByContent(() => new WeakMap<CssContent, StyleRule[]>())

/** The rules that one version of a sheet has and the other lacks. One that has moved past others counts too. */
export function rulesOnlyIn(sheet: Stylesheet, other: Stylesheet): StyleRule[] {
  return remember(comparisons(sheet), other.content, () => compareRules(sheet, other))
}

function compareRules(sheet: Stylesheet, other: Stylesheet): StyleRule[] {
  const shared = new Map<string, number>()
  for (const rule of rulesOf(sheet).rules) shared.set(keyOf(rule), (shared.get(keyOf(rule)) ?? 0) + 1)
  for (const rule of rulesOf(other).rules) shared.set(keyOf(rule), (shared.get(keyOf(rule)) ?? 0) - 1)
  const [ours = [], theirs = []] = [sheet, other].map((one) =>
    rulesOf(one).rules.filter((rule) => shared.get(keyOf(rule)) === 0),
  )
  const moved = new Set(ours.filter((rule, index) => keyOf(rule) !== keyOf(theirs[index] ?? rule)))
  return rulesOf(sheet).rules.filter((rule) => shared.get(keyOf(rule)) !== 0 || moved.has(rule))
}

/** The ids and classes, as `#id` and `.class`, without which a rule cannot match. */
export const namesNeededBy = memoize(({selector}: StyleRule): string[] =>
  selector.nodes.flatMap(({type, value}) =>
    type === 'id' ? `#${value}` : type === 'class' ? `.${value}` : [],
  ),
)

const keyNamesOf = (element: Element): string[] =>
  namesOnlyIn(element, undefined).map((name) => name.toLowerCase())

/** By tag, and by `#id` and `.class` in lower case. */
function indexElements(elements: readonly Element[]): Map<string, Element[]> {
  const index = new Map<string, Element[]>([['', [...elements]]])
  for (const element of elements)
    for (const key of [element.tagName.toLowerCase(), ...keyNamesOf(element)]) pushTo(index, key, element)
  return index
}

const indexOfUntouched = memoize((page: Page) => indexElements(page.elements))

/** By a name that each needs, or by the empty one. A page looks only at those whose name it has. */
const rulesByName = memoize((rules: readonly StyleRule[]) => {
  const byName = new Map<string, StyleRule[]>()
  for (const rule of rules) pushTo(byName, namesNeededBy(rule)[0]?.toLowerCase() ?? '', rule)
  return byName
})

/** The elements that the rules match now. The indexes of a page that `isTouched` no longer hold. */
export function subjectsOf(rules: readonly StyleRule[], page: Page, isTouched: boolean): Element[] {
  if (rules.length === 0) return []
  const index = isTouched ? indexElements(descendants(page.tree)) : indexOfUntouched(page)
  const possible = [...index.keys()].flatMap((name) => rulesByName(rules).get(name) ?? [])
  return possible.flatMap((rule) => {
    const candidates = index.get(subjectKeyOf(rule.selector)) ?? []
    return candidates.filter((element) => rule.matches(element, modeOf(page)))
  })
}
