import type {Element} from 'hast'
import {descendants, renameElement, setChildren} from './family.ts'

/** Runs an edit, looks at the result, and undoes it. */
export function onTrial<Result>(scope: Element, edit: () => void, look: () => Result): Result {
  const saved = [scope, ...descendants(scope)].map((element) => ({
    element,
    state: {tagName: element.tagName, properties: element.properties, data: element.data},
    children: element.children.map((node) => ({node, value: 'value' in node ? node.value : ''})),
  }))
  for (const {element} of saved) element.properties = {...element.properties}
  try {
    edit()
    return look()
  } finally {
    for (const {element, state, children} of saved) {
      renameElement(element, state.tagName)
      Object.assign(element, state)
      if (!state.data) delete element.data
      for (const {node, value} of children) if ('value' in node) node.value = value
      setChildren(
        element,
        children.map(({node}) => node),
      )
    }
  }
}
