import type {Element, Root, Text} from 'hast'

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
