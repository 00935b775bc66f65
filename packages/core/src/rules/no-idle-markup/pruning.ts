import type {Element} from 'hast'
import {childElements, hasTag} from '../../markup/family.ts'
import {hoist} from './hoisting.ts'
import {dropIdleChildren} from './idle.ts'
import type {Pruner} from './pruner.ts'
import {joinTwins} from './twins.ts'

/** Takes the idle markup out of an element, from the inside outwards. */
export function prune(pruner: Pruner, parent: Element | undefined): void {
  if (!parent || hasTag(parent, 'svg', 'math', 'script', 'style', 'ruby') || parent.tagName.includes(':'))
    return
  const children = childElements(parent)
  if (children.length === 0) return
  for (const child of children) prune(pruner, child)
  for (const mend of [dropIdleChildren, joinTwins, hoist]) mend(pruner, parent)
}
