import type {Element, Nodes, Parents, RootContent} from 'hast'
import {hasTag, parentOf} from './family.ts'
import {isNoteref, isPageBreak} from './semantics.ts'
import {slotOf} from './slots.ts'

/** Only what markup treats as white space; a no-break space is text. */
export function isBlank(value: string): boolean {
  return !/[^\t\n\f\r ]/.test(value)
}

/** Each run of such white space as one space. Single spaces are not matched, since prose is full of them. */
export const collapse = (text: string): string => text.replace(/[\t\n\f\r ]{2,}|[\t\n\f\r]/g, ' ')

export function isBlankText(node: Nodes | undefined): boolean {
  return node?.type === 'text' && isBlank(node.value)
}

/** The children that are neither white space nor comments. */
export function contentOf(parent: Parents): RootContent[] {
  return (parent.children as RootContent[]).filter((child) => child.type !== 'comment' && !isBlankText(child))
}

/** Text or a picture: something that a reader sees where it stands. */
export function isContent(node: Nodes): boolean {
  return node.type === 'text'
    ? !isBlank(node.value)
    : hasTag(node, 'img', 'svg', 'hr', 'object', 'video', 'math')
}

/** The same without no-break spaces and rules, which may only be there to make room. */
export function isVisible(node: Nodes): boolean {
  return node.type === 'text' ? /\S/.test(node.value) : isContent(node) && !hasTag(node, 'hr')
}

/** The first content at or after the element's start. Two places with the same one are the same to a reader. */
export function firstContentFrom(start: Element, counts = isContent): Nodes | undefined {
  const firstIn = (nodes: readonly Nodes[], from: number): Nodes | undefined => {
    for (let index = from; index < nodes.length; index++) {
      const node = nodes[index] as Nodes
      const found = counts(node) ? node : node.type === 'element' ? firstIn(node.children, 0) : undefined
      if (found) return found
    }
    return undefined
  }
  for (let element: Element | undefined = start; element; element = parentOf(element)) {
    const slot = slotOf(element)
    const found = slot && firstIn(slot.parent.children, element === start ? slot.index : slot.index + 1)
    if (found) return found
  }
  return undefined
}

export function isOnlyChild(element: Element): boolean {
  const siblings: readonly RootContent[] = slotOf(element)?.parent.children ?? []
  return siblings.every((node) => node === element || node.type === 'comment' || isBlankText(node))
}

export function textOf(node: Nodes, isSkipped?: (element: Element) => boolean): string {
  if (node.type === 'text') return node.value
  if (node.type === 'element' && isSkipped?.(node)) return ''
  if (node.type === 'element' && node.tagName === 'br') return '\u2028'
  return 'children' in node ? node.children.map((child) => textOf(child, isSkipped)).join('') : ''
}

/** Drops word joiners and soft hyphens, and turns all white space into single spaces. */
export function tidy(text: string): string {
  return text
    .replace(/[\u2060\ufeff\u00ad]/g, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
}

export function isNotForReading(element: Element): boolean {
  return (
    isNoteref(element) ||
    isPageBreak(element) ||
    /^(script|style|svg|rt|rp|annotation|annotation-xml)$/.test(element.tagName)
  )
}

/** The text as a reader would say it: without noterefs and page numbers, and tidied. */
export function readingText(node: Nodes): string {
  return tidy(textOf(node, isNotForReading))
}

/** Text from the book, shortened and set off for use in a message. */
export function quote(text: string): string {
  const characters = [...tidy(text.slice(0, 400))]
  return `\`${characters.slice(0, 80).join('')}${characters.length > 80 ? '…' : ''}\``
}
