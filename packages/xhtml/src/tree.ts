import type {Element, Nodes, Parents, RootContent} from 'hast'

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

/** A copy that can be edited freely. Positions are shared, since they tie each node to its source. */
export function cloneTree<Node extends Nodes>(node: Node): Node {
  if (node.type === 'root') return {...node, children: node.children.map(cloneTree)}
  if (node.type !== 'element') return {...node}
  const properties: Element['properties'] = {}
  for (const name in node.properties) {
    const value = node.properties[name]
    properties[name] = Array.isArray(value) ? [...value] : value
  }
  const copy = {...node, properties, children: node.children.map(cloneTree)}
  return node.content ? {...copy, content: cloneTree(node.content)} : copy
}
