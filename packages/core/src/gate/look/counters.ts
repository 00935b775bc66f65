import type {Element} from 'hast'
import type {Style} from '../../css/styles.ts'

function countersIn({own}: Style, property: string): string[] {
  const value = own.get(property)
  const all = value ? [value, ...value.alternatives.map((one) => one.value)] : []
  return all.flatMap(({css}) => (css === 'initial' ? [] : (css.match(/[a-z_][\w-]*/gi) ?? [])))
}

/**
 * A CSS counter lasts until the parent of the element that starts it ends. So that parent matters to a heading that
 * starts one for what follows it, and to whatever counts with no ancestor that has started one.
 */
export function dependsOnCounterScope({tagName}: Element, style: Style): boolean {
  if (style.own.has('counter-reset') && !/^(ol|ul|dl|table|div|section|article|body)$/.test(tagName))
    return true
  if (!style.own.has('counter-increment') && !style.own.has('counter-set')) return false
  const started = new Set<string>()
  for (let above: Style | undefined = style; above; above = above.parent)
    for (const name of countersIn(above, 'counter-reset')) started.add(name)
  const names = ['counter-increment', 'counter-set'].flatMap((property) => countersIn(style, property))
  return names.some((name) => !started.has(name))
}
