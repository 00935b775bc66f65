import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import {attributeOf} from '../markup/attributes.ts'
import {parentOf} from '../markup/family.ts'
import {textOf} from '../markup/text.ts'

const isShadowRoot = (node: Element['children'][number]): boolean =>
  node.type === 'element' &&
  node.tagName === 'template' &&
  Object.keys(node.properties).some((name) => /^shadowroot/i.test(name))

const holdsShadowRoot = memoize((children: Element['children']) => children.some(isShadowRoot))

/** With `:host-context()`, it looks at all that is above its host too. */
const looksOutward = memoize((children: Element['children']) =>
  children.some(
    (child) => child.type === 'element' && child.content && textOf(child.content).includes(':host-context'),
  ),
)

function describe(element: Element): string {
  const attributes = Object.keys(element.properties).map((name) => `${name}=${attributeOf(element, name)}`)
  return `${element.tagName} ${attributes.sort()}`
}

const describeFromRoot = (element: Element | undefined): string =>
  element ? `${describeFromRoot(parentOf(element))} > ${describe(element)}` : ''

/**
 * A shadow tree's CSS is not read. With `:host()` and `::slotted()` it may tell its host and the host's children
 * by anything about them, so this says all of that. Nothing for any other element.
 */
export function exposureOf(element: Element): string | undefined {
  const parent = parentOf(element)
  if (!holdsShadowRoot(element.children) && !(parent && holdsShadowRoot(parent.children))) return undefined
  return looksOutward(element.children) ? describeFromRoot(element) : describe(element)
}
