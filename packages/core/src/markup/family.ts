import type {Element, ElementContent, Nodes, Parents, RootContent} from 'hast'
import {increment} from '../collections.ts'
import {recordSlot, slotOf} from './slots.ts'

/** The only way to change a parent's children, so that `parentOf` stays right. */
export function setChildren(parent: Parents, children: ElementContent[]): void {
  parent.children = children
  children.forEach((child, index) => {
    if (child.type === 'element') recordSlot(child, parent, index)
  })
}

/** The only way to change a tag name, so that `numberOfType` stays right. */
export function renameElement(element: Element, tagName: string): void {
  if (element.tagName === tagName) return
  element.tagName = tagName
  const parent = parentOf(element)
  if (parent) setChildren(parent, parent.children)
}

/** The element's place among its siblings with the same tag, from 1. */
export function numberOfType(element: Element): number {
  const slot = slotOf(element)
  if (slot && slot.numberOfType === undefined) {
    for (const [sibling, number] of numberByTag(childElements(slot.parent))) {
      Object.assign(slotOf(sibling) ?? {}, {numberOfType: number})
    }
  }
  return slot?.numberOfType ?? 1
}

/** Counts each tag through the elements, from 1. */
export function numberByTag(elements: readonly Element[]): Map<Element, number> {
  const counts = new Map<string, number>()
  return new Map(elements.map((element) => [element, increment(counts, element.tagName)]))
}

export function createElement(
  tagName: string,
  children: ElementContent[],
  properties: Element['properties'] = {},
): Element {
  const element: Element = {type: 'element', tagName, properties, children: []}
  setChildren(element, children)
  return element
}

export function hasTag(node: Nodes | undefined, ...tagNames: string[]): boolean {
  return node?.type === 'element' && tagNames.includes(node.tagName)
}

export function parentOf(element: Element): Element | undefined {
  const parent = slotOf(element)?.parent
  return parent?.type === 'element' ? parent : undefined
}

/** The element itself, or its nearest ancestor, that passes the test. */
export function closest(
  start: Element | undefined,
  test: (element: Element) => boolean,
): Element | undefined {
  let element = start
  while (element && !test(element)) element = parentOf(element)
  return element
}

export function isWithin(element: Element, ...tagNames: string[]): boolean {
  return closest(parentOf(element), (ancestor) => tagNames.includes(ancestor.tagName)) !== undefined
}

export function childElements(parent: Parents, ...tagNames: string[]): Element[] {
  return (parent.children as RootContent[]).filter(
    (child): child is Element =>
      child.type === 'element' && (tagNames.length === 0 || tagNames.includes(child.tagName)),
  )
}

export function siblingElement(element: Element, step: 1 | -1): Element | undefined {
  const slot = slotOf(element)
  if (!slot) return undefined
  const {children} = slot.parent
  for (let index = slot.index + step; children[index]; index += step) {
    const sibling = children[index]
    if (sibling?.type === 'element') return sibling
  }
  return undefined
}

/** The elements below `parent` in document order, without those that `isSkipped` and their descendants. */
export function descendants(
  parent: Parents,
  isSkipped?: (element: Element) => boolean,
  into: Element[] = [],
): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element' || isSkipped?.(child)) continue
    into.push(child)
    descendants(child, isSkipped, into)
  }
  return into
}
