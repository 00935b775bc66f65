import type {Element, ElementContent, Nodes, Root, Text} from 'hast'
import {SKIP, visit} from 'unist-util-visit'
import {createElement, parentOf, replaceElement, setChildren} from './family.ts'
import {createText} from './nodes.ts'
import {slotOf} from './slots.ts'
import {isBlank} from './text.ts'

/** The white space before an element that starts a line. */
export function indentOf(element: Element): string | undefined {
  const slot = slotOf(element)
  let before: Nodes | undefined = slot?.parent.children[slot.index - 1]
  // Where HTML leaves tags out, the line break belongs to the element before, or to the one around.
  if (!before && slot?.parent.type === 'element' && !slot.parent.position && element.position)
    return indentOf(slot.parent)
  while (before?.type === 'element' && endsWithItsLastChild(before)) before = before.children.at(-1)
  return indentAfter(before)
}

/** The indentation that a text leaves for the tag after it. */
function indentAfter(node: Nodes | undefined): string | undefined {
  if (node?.type !== 'text') return undefined
  const lineStart = node.value.lastIndexOf('\n')
  const indent = node.value.slice(lineStart + 1)
  return lineStart >= 0 && isBlank(indent) ? indent : undefined
}

function endsWithItsLastChild({position, children}: Element): boolean {
  return position !== undefined && position.end.offset === children.at(-1)?.position?.end.offset
}

/** One level of indentation, as used around this element; empty in a file that does not indent. */
export function indentStep(element: Element): string {
  for (let inner: Element | undefined = element; inner; inner = parentOf(inner)) {
    const own = indentOf(inner)
    if (!own) continue
    const parent = parentOf(inner)
    const outer = (parent && (indentOf(parent) ?? indentAfter(parent.children.at(-1)))) ?? ''
    if (own !== outer && own.startsWith(outer)) return own.slice(outer.length)
  }
  return ''
}

export function lineBreak(indent: string): Text {
  return createText(`\n${indent}`)
}

/** The nodes with their lines one step further in. Only white space between tags changes. */
export function indentLines(
  nodes: readonly ElementContent[],
  step: string,
  isPreformatted: (element: Element) => boolean,
): ElementContent[] {
  const isLineStart = (node: Nodes): node is Text =>
    step !== '' && node.type === 'text' && isBlank(node.value) && node.value.includes('\n')
  const indent = (node: ElementContent): ElementContent =>
    isLineStart(node) ? {...node, value: node.value.replace(/\n(?=[\t ]*$)/, `\n${step}`)} : node
  const root: Root = {type: 'root', children: [...nodes]}
  visit(root, 'element', (element) => {
    if (element.children.length === 0 || isPreformatted(element)) return SKIP
    if (element.children.some(isLineStart)) setChildren(element, element.children.map(indent))
    return undefined
  })
  return nodes.map(indent)
}

/** `children` with `added` after `anchor`, on a line of its own if the anchor has one. */
export function withInsertedAfter(parent: Element, anchor: Element, added: Element): ElementContent[] {
  const indent = indentOf(anchor)
  const nodes = indent === undefined ? [added] : [lineBreak(indent), added]
  return parent.children.toSpliced(parent.children.indexOf(anchor) + 1, 0, ...nodes)
}

/** `children` with `added` first, on a line of its own if the parent's content starts on a new line. */
export function withPrepended(parent: Element, added: Element): ElementContent[] {
  const [first] = parent.children
  if (first?.type !== 'text' || !isBlank(first.value) || !first.value.includes('\n'))
    return [added, ...parent.children]
  const indent = first.value.slice(first.value.lastIndexOf('\n') + 1)
  return [
    lineBreak(parent.children.length > 1 ? indent : indent + indentStep(parent)),
    added,
    ...parent.children,
  ]
}

/** Takes the element's tags away and leaves its content. A line that held nothing else goes too. */
export function unwrap(element: Element): void {
  const slot = slotOf(element)
  if (!slot) return
  const children = slot.parent.children as ElementContent[]
  const [before, after] = [children[slot.index - 1], children[slot.index + 1]]
  const isAlone = element.children.length === 0 && indentAfter(before) !== undefined
  if (isAlone && before?.type === 'text' && after?.type === 'text' && /^[\t ]*\n/.test(after.value)) {
    const kept = {...before, value: before.value.slice(0, before.value.lastIndexOf('\n'))}
    setChildren(slot.parent, children.toSpliced(slot.index - 1, 2, kept))
  } else replaceElement(element, element.children)
}

/** Puts a new element around these siblings and those between them. Their lines are not indented further. */
export function wrapRun(tagName: string, first: Element, last: Element): Element {
  const slot = slotOf(first)
  const children = (slot?.parent.children ?? []) as ElementContent[]
  const start = slot?.index ?? 0
  const content = children.slice(start, children.indexOf(last, start) + 1)
  const indent = indentOf(first)
  const wrapper = createElement(
    tagName,
    indent === undefined ? content : [lineBreak(indent), ...content, lineBreak(indent)],
  )
  if (slot) setChildren(slot.parent, children.toSpliced(start, content.length, wrapper))
  return wrapper
}
