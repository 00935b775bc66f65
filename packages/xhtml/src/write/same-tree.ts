import type {Parents, RootContent} from 'hast'
import {html, type Schema} from 'property-information'
import {changedProperties, contentSchemaOf, schemaOf} from '../attributes.ts'
import {childrenOf} from '../tree.ts'

/** Whether two trees mean the same, whatever their positions and however their text is split into nodes. */
export function isSameTree(one: Parents, other: Parents, outer: Schema = html): boolean {
  const ours = joinText(childrenOf(one))
  const theirs = joinText(childrenOf(other))
  if (ours.length !== theirs.length) return false
  for (let index = 0; index < ours.length; index++) {
    if (!isSameNode(ours[index] as RootContent, theirs[index] as RootContent, outer)) return false
  }
  return true
}

function isSameNode(node: RootContent, twin: RootContent, outer: Schema): boolean {
  if (node.type === 'text') return twin.type === 'text' && node.value === twin.value
  if (node.type !== twin.type) return false
  if (node.type !== 'element' || twin.type !== 'element')
    return !('value' in node && 'value' in twin) || node.value === twin.value
  const schema = schemaOf(node.tagName, outer)
  return (
    node.tagName === twin.tagName &&
    (node.properties === twin.properties ||
      changedProperties(schema, node.properties, twin.properties).length === 0) &&
    isSameTree(node, twin, contentSchemaOf(node.tagName, schema))
  )
}

function hasLooseText(nodes: RootContent[]): boolean {
  let isAfterText = false
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RootContent
    if (node.type === 'text' && (isAfterText || !node.value)) return true
    isAfterText = node.type === 'text'
  }
  return false
}

function joinText(nodes: RootContent[]): RootContent[] {
  if (!hasLooseText(nodes)) return nodes
  const joined: RootContent[] = []
  for (const node of nodes) {
    const last = joined[joined.length - 1]
    if (node.type !== 'text') joined.push(node)
    else if (last?.type === 'text') joined[joined.length - 1] = {type: 'text', value: last.value + node.value}
    else if (node.value) joined.push(node)
  }
  return joined
}
