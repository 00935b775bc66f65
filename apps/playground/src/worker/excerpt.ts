// Cuts a long page down to the part that is looked at. A browser takes seconds to lay out two megabytes.
import {type ParsedDocument, writeDocument} from 'rehype-xhtml'

type Tree = ParsedDocument['tree']
type Child = Tree['children'][number]
export type Element = Extract<Child, {type: 'element'}>

/** Counted in the body's visible characters. No fix changes those, so a place is the same before and after. */
export interface Extent {
  from: number
  to: number
}

/** An element with no more text than this is kept whole, so that its lines break where they did. */
const shortText = 3000
/** So many dropped siblings on each side stay as hidden shells, for selectors such as `h2 + p` and `:first-child`. */
const mostShells = 40

const visible = (text: string): string => text.replace(/\s+/g, '')
const isUnseen = (node: Tree | Child): boolean =>
  node.type === 'element' && /^(head|script|style|template)$/.test(node.tagName)

function withStyle(element: Element, style: string): Element {
  const own = element.properties.style
  return {...element, properties: {...element.properties, style: own ? `${own};${style}` : style}}
}

export class MeasuredPage {
  readonly document: ParsedDocument
  /** Its visible characters. */
  readonly text: string
  readonly #extents = new Map<Tree | Child, Extent>()

  constructor(document: ParsedDocument) {
    this.document = document
    let text = ''
    const measure = (node: Tree | Child): void => {
      const from = text.length
      if (node.type === 'text') text += visible(node.value)
      if ('children' in node && !isUnseen(node)) for (const child of node.children) measure(child)
      this.#extents.set(node, {from, to: text.length})
    }
    measure(document.tree)
    this.text = text
  }

  /** The innermost node at a place in the source. */
  find(line: number, column: number): Extent & {node: Tree | Child} {
    const startsBy = ({position}: Child): boolean =>
      !position ||
      position.start.line < line ||
      (position.start.line === line && position.start.column <= column)
    let node: Tree | Child = this.document.tree
    while ('children' in node && !isUnseen(node)) {
      const inner: Child | undefined = node.children.findLast(startsBy)
      if (!inner) break
      node = inner
    }
    return {node, ...this.#extentOf(node)}
  }

  /** Where the first element that passes the test begins. */
  offsetOfFirst(isWanted: (element: Element) => boolean): number | undefined {
    for (const [node, {from}] of this.#extents) if (node.type === 'element' && isWanted(node)) return from
    return undefined
  }

  /** Markup that holds at least the wanted text, and how many visible characters it lacks at the start. */
  cut(wanted: Extent, marked?: Tree | Child): {markup: string; skipped: number} {
    if (!marked && wanted.from <= 0 && wanted.to >= this.text.length)
      return {markup: this.document.text, skipped: 0}
    let skipped = 0

    const cutChildren = <Node extends Child>(
      parent: Tree | Element,
      children: Node[],
    ): (Node | Element)[] => {
      const {from, to} = this.#extentOf(parent)
      if (to - from <= shortText) return children.map(cutNode)
      const before = children.filter((child) => this.#extentOf(child).to < wanted.from)
      const after = children.filter((child) => this.#extentOf(child).from > wanted.to)
      const last = before.at(-1)
      if (last) skipped += this.#extentOf(last).to - from
      const shells = (nodes: Node[], isNear: (index: number) => boolean): (Node | Element)[] =>
        nodes.flatMap((node, index): (Node | Element)[] => {
          if (node.type === 'doctype' || isUnseen(node)) return [node]
          if (node.type !== 'element') return parent.type === 'root' ? [node] : []
          return isNear(index) ? [{...withStyle(node, 'display:none!important'), children: []}] : []
        })
      return [
        ...shells(before, (index) => index >= before.length - mostShells),
        ...children.slice(before.length, children.length - after.length).map(cutNode),
        ...shells(after, (index) => index < mostShells),
      ]
    }

    const cutNode = <Node extends Child>(node: Node): Node | Element => {
      const {from, to} = this.#extentOf(node)
      if (node.type === 'text' && to - from > shortText) {
        const [start, end] = [Math.max(0, wanted.from - from), wanted.to - from]
        const places = [...node.value.matchAll(/\S/g)]
        skipped += start
        return {...node, value: node.value.slice(start && places[start]?.index, places[end]?.index)}
      }
      if (node.type !== 'element' || isUnseen(node)) return node
      const element: Element = {...node, children: cutChildren(node, node.children)}
      if (node.tagName === 'ol') this.#keepNumbers(element, node, wanted)
      if (node !== marked) return element
      const outlined = withStyle(element, 'outline:2px solid #d99a00;outline-offset:1px')
      return {...outlined, properties: {...outlined.properties, dataSample: ''}}
    }

    const {tree} = this.document
    return {
      markup: writeDocument({...tree, children: cutChildren(tree, tree.children)}, this.document),
      skipped,
    }
  }

  #keepNumbers(list: Element, whole: Element, wanted: Extent): void {
    const {from, to} = this.#extentOf(whole)
    const dropped = whole.children.filter(
      (item) => item.type === 'element' && this.#extentOf(item).to < wanted.from,
    )
    if (to - from > shortText && dropped.length > 0)
      list.properties = {...list.properties, start: Number(whole.properties.start ?? 1) + dropped.length}
  }

  #extentOf(node: Tree | Child): Extent {
    return this.#extents.get(node) ?? {from: 0, to: 0}
  }
}
