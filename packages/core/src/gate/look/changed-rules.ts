import type {Element} from 'hast'
import {memoize, remember} from '../../base/collections.ts'
import {classesIn} from '../../book/classes.ts'
import {modeOf} from '../../css/cascade.ts'
import {compoundsOf} from '../../css/selector.ts'
import {rulesOf, type StyleRule} from '../../css/style-rules.ts'
import type {CssContent} from '../../documents/css-content.ts'
import type {Page} from '../../documents/page.ts'
import {memoizeByContent, type Stylesheet} from '../../documents/stylesheet.ts'
import {descendants} from '../../markup/family.ts'

const keyOf = memoize(({selector, condition, declarations}: StyleRule) =>
  JSON.stringify([String(selector).trim(), condition, declarations]),
)

const comparisons = memoizeByContent(() => new WeakMap<CssContent, StyleRule[]>())

/** The rules that one version of a sheet has and the other lacks. Splices leave the others in their order. */
export function rulesOnlyIn(sheet: Stylesheet, other: Stylesheet): StyleRule[] {
  return remember(comparisons(sheet), other.content, () => compareRules(sheet, other))
}

function compareRules(sheet: Stylesheet, other: Stylesheet): StyleRule[] {
  const shared = new Map<string, number>()
  for (const rule of rulesOf(sheet).rules) shared.set(keyOf(rule), (shared.get(keyOf(rule)) ?? 0) + 1)
  for (const rule of rulesOf(other).rules) shared.set(keyOf(rule), (shared.get(keyOf(rule)) ?? 0) - 1)
  return rulesOf(sheet).rules.filter((rule) => shared.get(keyOf(rule)) !== 0)
}

/** The ids and classes, as `#id` and `.class`, without which a rule cannot match. */
export const namesNeededBy = memoize(({selector}: StyleRule): string[] =>
  selector.nodes.flatMap(({type, value}) =>
    type === 'id' ? `#${value}` : type === 'class' ? `.${value}` : [],
  ),
)

const foldedNamesIn = memoize((page: Page): Set<string> => {
  const names = [
    ...[...page.byId.keys()].map((id) => `#${id}`),
    ...[...classesIn(page).keys()].map((name) => `.${name}`),
  ]
  return new Set(names.map((name) => name.toLowerCase()))
})

/** The elements that the rules match now. The indexes of a page that `isTouched` no longer hold. */
export function subjectsOf(rules: readonly StyleRule[], page: Page, isTouched: boolean): Element[] {
  const possible = isTouched
    ? rules
    : rules.filter((rule) => namesNeededBy(rule).every((name) => foldedNamesIn(page).has(name.toLowerCase())))
  if (possible.length === 0) return []
  const elements = isTouched ? descendants(page.tree) : page.elements
  return possible.flatMap((rule) => {
    const tag = compoundsOf(rule.selector)
      .at(-1)
      ?.nodes.find(({type}) => type === 'tag')
      ?.value?.toLowerCase()
    return elements.filter(
      (element) => (!tag || element.tagName.toLowerCase() === tag) && rule.matches(element, modeOf(page)),
    )
  })
}
