import type {Element, ElementContent, Nodes, Parents, RootContent} from 'hast'
import {increment} from '../base/collections.ts'
import {type Change, type ChildrenChange, type ElementState, perform} from './journal.ts'
import {createEmptyElement} from './nodes.ts'
import {type Rank, recordSlot, slotOf} from './slots.ts'

function recordSlots(parent: Parents): void {
  const {children} = parent
  for (let index = 0; index < children.length; index++) {
    const child = children[index]
    if (child?.type === 'element') recordSlot(child, parent, index)
  }
}

function withoutSharedEnds(nodes: readonly RootContent[], others: readonly RootContent[]): RootContent[] {
  let [start, end] = [0, nodes.length]
  const shift = others.length - nodes.length
  while (start < end && nodes[start] === others[start]) start++
  while (end > start && nodes[end - 1] === others[end - 1 + shift]) end--
  return nodes.slice(start, end)
}

function forgetRanks(parent: Parents): void {
  for (const child of parent.children) {
    const slot = child.type === 'element' ? slotOf(child) : undefined
    if (slot) slot.rank = undefined
  }
}

/** The only way to change a parent's children. A text is changed by putting a copy in its place. */
export function setChildren(parent: Parents, after: ElementContent[]): void {
  const put = (children: RootContent[] | undefined): void => {
    if (!children) return
    parent.children = children
    recordSlots(parent)
  }
  // An element may come from a parent that is dropped whole, and so has no change of its own to undo.
  const adopted: {child: Element; from: Parents; index: number}[] = []
  for (const child of withoutSharedEnds(after, parent.children)) {
    if (child.type !== 'element') continue
    const slot = slotOf(child)
    if (slot && slot.parent !== parent) adopted.push({child, from: slot.parent, index: slot.index})
  }
  const change: Change & ChildrenChange = {
    kind: 'children',
    parent,
    before: parent.children,
    after,
    undo() {
      put(change.before)
      for (const {child, from, index} of adopted) recordSlot(child, from, index)
    },
    redo: () => put(change.after),
  }
  perform(change)
}

/** The only way to change an element's name, attributes or data. */
export function updateElement(element: Element, update: Partial<ElementState>): void {
  const before = {tagName: element.tagName, properties: element.properties, data: element.data}
  const after = {...before, ...update}
  const put = ({tagName, properties, data}: ElementState): void => {
    const parent = tagName === element.tagName ? undefined : slotOf(element)?.parent
    element.tagName = tagName
    element.properties = properties
    if (data) element.data = data
    else if (element.data) delete element.data
    if (parent) forgetRanks(parent)
  }
  perform({kind: 'element', element, before, after, undo: () => put(before), redo: () => put(after)})
}

export function renameElement(element: Element, tagName: string): void {
  updateElement(element, {tagName})
}

const alone: Rank = {child: 1, lastChild: 1, ofType: 1, lastOfType: 1}

/** The element's place among its siblings, counted in the four ways that CSS does. */
export function rankOf(element: Element): Rank {
  const slot = slotOf(element)
  if (slot && !slot.rank) {
    const siblings = childElements(slot.parent)
    const totals = new Map<string, number>()
    const numbers = siblings.map(({tagName}) => increment(totals, tagName))
    siblings.forEach((sibling, index) => {
      const ofType = numbers[index] ?? 1
      const lastOfType = (totals.get(sibling.tagName) ?? 1) - ofType + 1
      const rank = {child: index + 1, lastChild: siblings.length - index, ofType, lastOfType}
      Object.assign(slotOf(sibling) ?? {}, {rank})
    })
  }
  return slot?.rank ?? alone
}

/** The root above a node, or the node that another pipeline put there. Nothing if it was taken out of its tree. */
export function topOf(node: Parents): Parents | undefined {
  let top = node
  while (top.type === 'element') {
    const slot = slotOf(top)
    if (!slot || slot.parent.children[slot.index] !== top) return undefined
    top = slot.parent
  }
  return top
}

/** Puts other nodes, or none, in the element's place. */
export function replaceElement(element: Element, nodes: readonly ElementContent[]): void {
  const slot = slotOf(element)
  if (slot)
    setChildren(slot.parent, (slot.parent.children as ElementContent[]).toSpliced(slot.index, 1, ...nodes))
}

/** Takes the tags of these elements away and leaves their content. None of them may hold another. */
export function unwrapAll(elements: readonly Element[]): void {
  const gone = new Set<ElementContent>(elements)
  for (const parent of new Set(elements.flatMap((element) => slotOf(element)?.parent ?? []))) {
    const children = parent.children as ElementContent[]
    setChildren(
      parent,
      children.flatMap((child) => (child.type === 'element' && gone.has(child) ? child.children : child)),
    )
  }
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
  const element = createEmptyElement(tagName, properties)
  setChildren(element, children)
  return element
}

/** An empty element of a package file or an NCX, which is written as one tag. */
export function createXmlLeaf(tagName: string, properties: Element['properties']): Element {
  return Object.assign(createEmptyElement(tagName, properties), {data: {closesItself: true}})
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
  for (let above = parentOf(element); above; above = parentOf(above))
    if (tagNames.includes(above.tagName)) return true
  return false
}

/** Whether the node is `<head>`, or is in it. */
export function isOfHead(node: Parents): boolean {
  for (let above = node.type === 'element' ? node : undefined; above; above = parentOf(above))
    if (above.tagName === 'head') return true
  return false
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
  const {children} = parent
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as RootContent
    if (child.type !== 'element' || isSkipped?.(child)) continue
    into.push(child)
    descendants(child, isSkipped, into)
  }
  return into
}
