import type {Element, Nodes, Parents, Properties, RootContent} from 'hast'

declare module 'hast' {
  interface CommentData {
    /** The comment stands for a processing instruction; its value is `?target body?`. */
    instruction?: boolean | undefined
  }
  interface ElementData {
    /** Write the tags of this element, which the HTML parser only implied. */
    explicit?: boolean | undefined
  }
}

export type Syntax = 'xml' | 'html'

/** A node's children, with those of a `<template>` counted as its own. */
export function childrenOf(parent: Parents): RootContent[] {
  return parent.type === 'element' && parent.content ? parent.content.children : parent.children
}

export function cloneProperties(properties: Properties): Properties {
  const copy: Properties = {}
  for (const name in properties) {
    const value = properties[name]
    copy[name] = Array.isArray(value) ? value.slice() : value
  }
  return copy
}

/** A copy that can be edited freely. Positions are shared, since they tie each node to its source. */
export function cloneTree<Node extends Nodes>(node: Node): Node {
  if (node.type === 'root') return {...node, children: node.children.map(cloneTree)}
  if (node.type === 'text' && !node.data)
    return {type: 'text', value: node.value, position: node.position} as Node
  if (node.type !== 'element') return {...node}
  // Not a spread: V8 gives each such copy a shape of its own once it gains a field, which slows all that reads it.
  const copy: Element = {
    type: 'element',
    tagName: node.tagName,
    properties: cloneProperties(node.properties),
    children: node.children.map(cloneTree),
    position: node.position,
  }
  if (node.data) copy.data = {...node.data}
  if (node.content) copy.content = cloneTree(node.content)
  return copy as Node
}
