import type {Element} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import {modeOf} from '../../css/cascade.ts'
import {replaceParts, type SheetMention} from '../../css/mentions.ts'
import {createMatcher, isStateful, type SelectorNode} from '../../css/selector.ts'
import {namespacesOf} from '../../css/style-rules.ts'
import type {Page} from '../../documents/page.ts'

/** What replaces the start of a selector, up to the class's own element, so that it says the same without the class. */
export function rewriteSelector(
  mention: SheetMention,
  page: Page,
  element: Element,
  replacement: string,
): (() => void) | Refusal {
  const {sheet, rule, node} = mention
  const nodes: readonly SelectorNode[] = rule.selector.nodes
  const index = nodes.indexOf(node)
  const next = nodes.findIndex((part, at) => at > index && part.type === 'combinator')
  const head = next < 0 ? nodes : nodes.slice(0, next)
  const compoundStart = head.findLastIndex(({type}) => type === 'combinator') + 1
  const [first, last] = [head[0], head.at(-1)]
  // One that does not match here may be meant for a state that a reading system brings about.
  const isSayable =
    index >= 0 &&
    !head.slice(0, compoundStart).some(isStateful) &&
    createMatcher(head, namespacesOf(sheet), modeOf(page))(element)
  if (!first || !last || !isSayable)
    return refuse('unclear', `\`${String(rule.written).trim()}\` cannot be written without the class`)
  const states = head.filter(isStateful).map((part) => String(part).trim())
  return () => replaceParts(mention, first, last, replacement + states.join(''))
}
