// New nodes, in the same shape as parsed ones. V8 throws away its optimised code at each shape that it has not met.
import type {Element, Root, Text} from 'hast'
import {recordSlot} from './slots.ts'

export function createText(value: string, position?: Text['position']): Text {
  return {type: 'text', value, position}
}

export function createEmptyElement(tagName: string, properties: Element['properties'] = {}): Element {
  return {type: 'element', tagName, properties, children: [], position: undefined}
}

/** Enough of a copy for the edits of rules, which replace a text or a set of properties and never change one. */
export function copyElements<Parent extends Root | Element>(parent: Parent): Parent {
  const children = parent.children.map((child) => (child.type === 'element' ? copyElements(child) : child))
  if (parent.type === 'root') return {...parent, children}
  const {tagName, properties, position, data, content} = parent
  const copy = {type: 'element', tagName, properties, children, position} as Element
  if (data) copy.data = data
  if (content) copy.content = copyElements(content)
  return copy as Parent
}

/**
 * V8 also counts on each field to keep its value and type until one does not. Left to the first fix, that undoes all
 * the optimising done while reading. A span of text and a position share a shape too.
 */
function changeEachField(): void {
  const element = createEmptyElement('p')
  for (const index of [0, 1]) recordSlot(element, createEmptyElement('div'), index)
  Object.assign(element, createEmptyElement('li'))
  Object.assign({type: 'root', children: [], data: {}, position: {}}, {children: []})
  Object.assign({start: 0, end: 0}, {start: {}, end: {}})
}

changeEachField()
