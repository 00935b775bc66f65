import type {Element} from 'hast'
import {appendRule} from '../../css/add-rule.ts'
import type {Match} from '../../css/cascade.ts'
import {createMatcher, type Mode, parseSelectors} from '../../css/selector.ts'
import {namespacesOf} from '../../css/style-rules.ts'

/** For a rule such as `li > a` that a wrapper has parted from this element: what appends it as `li > p > a`. */
export function copyThroughWrapper(
  {sheet, rule: {node, selector, written}}: Match,
  element: Element,
  wrapper: string,
  mode: Mode,
): (() => void) | undefined {
  const {parent} = node
  const atRule =
    parent?.type === 'atrule' && parent.parent?.type === 'root'
      ? `@${parent.name} ${parent.params}`
      : undefined
  if (sheet.isContext || selector !== written || (parent?.type !== 'root' && !atRule)) return undefined
  const parts = selector.nodes.map(String)
  const text = selector.nodes
    .flatMap(({value}, index) => (value === '>' ? parts.with(index, ` > ${wrapper} > `).join('').trim() : []))
    .findLast((candidate) =>
      createMatcher(parseSelectors(candidate)?.[0]?.nodes ?? [], namespacesOf(sheet), mode)(element),
    )
  const declarations = node.nodes.flatMap((child) =>
    child.type === 'decl'
      ? [[child.prop, child.value + (child.important ? ' !important' : '')] as const]
      : [],
  )
  return text && declarations.length > 0 ? () => appendRule(sheet, [text], declarations, atRule) : undefined
}
