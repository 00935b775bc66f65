import type {Element, ElementContent, Parents} from 'hast'
import {idOf, setId} from '../markup/attributes.ts'
import {childElements, createElement, createXmlLeaf, descendants, setChildren} from '../markup/family.ts'
import {lineBreak} from '../markup/indentation.ts'
import {createText} from '../markup/nodes.ts'
import {isBlank} from '../markup/text.ts'

export const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1)

/** Makes elements for one part of a package file, with that part's prefix and with ids that are free. */
export class PackageWriter {
  readonly #ids: Set<string | undefined>
  readonly #prefix: string

  constructor(tree: Parents, {tagName}: Element) {
    this.#ids = new Set(descendants(tree).map(idOf))
    this.#prefix = tagName.slice(0, tagName.indexOf(':') + 1)
  }

  nameOf(localName: string): string {
    return this.#prefix + localName
  }

  create(name: string, properties: Element['properties'], text?: string): Element {
    return text === undefined
      ? createXmlLeaf(this.nameOf(name), properties)
      : createElement(this.nameOf(name), [createText(text)], properties)
  }

  freeId(base: string): string {
    let id = base
    for (let number = 2; this.#ids.has(id); number++) id = `${base}-${number}`
    this.#ids.add(id)
    return id
  }

  /** A `<meta>` that says something about another element, which gets an id if it needs one. */
  refinement(subject: Element, property: string, value: string, scheme?: string): Element {
    const kind = withoutPrefix(String(subject.properties.property ?? subject.tagName))
    if (!idOf(subject)) setId(subject, this.freeId(kind))
    return this.create('meta', {refines: `#${idOf(subject)}`, property, ...(scheme && {scheme})}, value)
  }
}

/** The white space that puts the child on a line of its own, if it has one. */
function breakBefore(children: readonly ElementContent[], index: number): ElementContent[] {
  const before = children[index - 1]
  const isBreak = before?.type === 'text' && isBlank(before.value) && before.value.includes('\n')
  return isBreak ? [lineBreak(before.value.slice(before.value.lastIndexOf('\n') + 1))] : []
}

/** Puts any number of elements in the place of each child, on lines of their own if it had one. */
export function replaceChildren(parent: Element, replace: (child: Element) => readonly Element[]): void {
  const nodes: ElementContent[] = []
  for (const [index, child] of parent.children.entries()) {
    const [first, ...rest] = child.type === 'element' ? replace(child) : [child]
    if (first) nodes.push(first, ...rest.flatMap((one) => [...breakBefore(parent.children, index), one]))
    else if (breakBefore(parent.children, index).length > 0) nodes.pop()
  }
  setChildren(parent, nodes)
}

export function append(parent: Element, added: readonly Element[]): void {
  const last = childElements(parent).at(-1)
  if (last) replaceChildren(parent, (child) => (child === last ? [child, ...added] : [child]))
  else setChildren(parent, [...added, ...parent.children])
}
