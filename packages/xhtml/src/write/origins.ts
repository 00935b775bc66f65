import type {Element, Nodes, Parents, Root, RootContent, Text} from 'hast'
import {hasSameProperties} from '../attributes.ts'
import {readStartTag, writtenNameAt} from '../start-tag.ts'
import {childrenOf} from '../tree.ts'

export interface Origin {
  node: RootContent
  parent: Parents
}

/** Finds the parsed node that an edited or moved node came from, by its position. `near` is where to look first. */
export function indexOrigins(tree: Root): (node: RootContent, near?: Parents) => Origin | undefined {
  let byOffset: Map<number, Origin[]> | undefined

  function index(parent: Parents, into: Map<number, Origin[]>): Map<number, Origin[]> {
    for (const node of childrenOf(parent)) {
      const offset = node.position?.start.offset
      if (offset !== undefined) into.set(offset, [...(into.get(offset) ?? []), {node, parent}])
      if (node.type === 'element') index(node, into)
    }
    return into
  }

  return (node, near) => {
    // rehype-raw leaves positions that have only an end.
    const offset = node.position?.start?.offset
    if (offset === undefined) return undefined
    // Wrapping is the commonest move, and needs no index of the whole tree.
    const siblings = near ? childrenOf(near) : []
    const sibling = siblings.length < 50 && siblings.find((origin) => comesFrom(node, origin))
    if (near && sibling) return {node: sibling, parent: near}
    byOffset ??= index(tree, new Map())
    return byOffset.get(offset)?.find((origin) => comesFrom(node, origin.node))
  }
}

export function comesFrom(node: RootContent, origin: RootContent): boolean {
  if (node.type !== origin.type) return false
  if (!node.position || !origin.position) {
    // Only the HTML parser makes nodes without a position: the elements that it implies.
    return !node.position && !origin.position && (node as Element).tagName === (origin as Element).tagName
  }
  return (
    node.position.start.offset === origin.position.start.offset &&
    node.position.end.offset === origin.position.end.offset
  )
}

/** A quick test that passes over most of a page. It looks at few levels, so that deep trees cost no more for it. */
export function isUntouched(node: RootContent, origin: RootContent, levels = 4): boolean {
  if (node.type !== origin.type || !node.position || node.position !== origin.position) return false
  if (node.type !== 'element' || origin.type !== 'element')
    return node.type === 'text' && node.value === (origin as Text).value
  const ours = node.children
  const theirs = origin.children
  if (levels === 0 || node.content || node.tagName !== origin.tagName || ours.length !== theirs.length)
    return false
  for (let index = 0; index < ours.length; index++)
    if (!isUntouched(ours[index] as RootContent, theirs[index] as RootContent, levels - 1)) return false
  return origin.properties === node.properties || hasSameProperties(origin.properties, node.properties)
}

export function startOf(node: Nodes): number | undefined {
  if (node.position || node.type !== 'element') return node.position?.start.offset
  for (const child of childrenOf(node)) {
    const start = startOf(child)
    if (start !== undefined) return start
  }
  return undefined
}

export function endOf(node: Nodes): number | undefined {
  return node.position || node.type !== 'element' ? node.position?.end.offset : contentEndOf(node)
}

function contentEndOf(element: Element): number | undefined {
  const last = childrenOf(element).findLast((child) => endOf(child) !== undefined)
  return last && endOf(last)
}

/** Where the element's end tag starts, if it has one. */
export function endTagStart(element: Element, text: string): number | undefined {
  const start = element.position?.start.offset
  const end = element.position?.end.offset
  if (start === undefined || end === undefined) return undefined
  const candidate = text.lastIndexOf('<', end - 1)
  const name = /^<\/([^\s>]+)[^>]*>$/.exec(text.slice(candidate, end))?.[1]
  const isOwn = candidate >= (contentEndOf(element) ?? readStartTag(text, start).end)
  return isOwn && name?.toLowerCase() === writtenNameAt(text, start).toLowerCase() ? candidate : undefined
}
