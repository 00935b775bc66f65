import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import {attributeOf} from '../markup/attributes.ts'
import {parentOf} from '../markup/family.ts'

const isShadowRoot = (node: Element['children'][number]): boolean =>
  node.type === 'element' &&
  node.tagName === 'template' &&
  Object.keys(node.properties).some((name) => /^shadowroot/i.test(name))

const holdsShadowRoot = memoize((children: Element['children']) => children.some(isShadowRoot))

/**
 * A shadow tree's CSS is not read. With `:host()` and `::slotted()` it may tell its host and the host's children
 * by anything about them, so this says all of that. Nothing for any other element.
 */
export function exposureOf(element: Element): string | undefined {
  const parent = parentOf(element)
  if (!holdsShadowRoot(element.children) && !(parent && holdsShadowRoot(parent.children))) return undefined
  const attributes = Object.keys(element.properties).map((name) => `${name}=${attributeOf(element, name)}`)
  return `${element.tagName} ${attributes.sort()}`
}
