import type {Element, Nodes, Parents, Root} from 'hast'
import type {Syntax} from 'rehype-xhtml'
import {none, pushTo, remember} from '../base/collections.ts'
import type {Refusal} from '../base/refusal.ts'
import {topOf} from '../markup/family.ts'
import {recordSlot} from '../markup/slots.ts'

export interface PageSource {
  path: string
  tree: Root
  syntax: Syntax
  /** Absent for a tree from someone else's pipeline. */
  text?: string | undefined
  isContext?: boolean | undefined
  flaw?: Refusal | undefined
  publicUrls?: readonly string[] | undefined
  /** Called once, before the first edit that is kept. */
  beforeEdit?: (() => void) | undefined
}

const owners = new WeakMap<Parents, Page>()

/** The page that holds the node now, if any does. */
export function pageOf(node: Parents): Page | undefined {
  const top = topOf(node)
  return top && owners.get(top)
}

/** A parsed XHTML, HTML or other XML file, indexed in one walk. After a fix it is replaced, not updated. */
export class Page {
  readonly path: string
  readonly tree: Root
  readonly syntax: Syntax
  readonly text: string | undefined
  readonly isContext: boolean
  /** Set if the file is malformed. Its tree is then a browser's best guess, and is only read. */
  readonly flaw: Refusal | undefined
  /** The URLs at which the book's root is published. */
  readonly publicUrls: readonly string[]
  /** In document order, without the content of `<template>`. */
  readonly elements: Element[] = []
  /** The content of `<template>`: never judged, but it may use ids and classes. */
  readonly inertElements: Element[] = []
  /** Comments, and the raw HTML and MDX nodes that other pipelines leave in a tree. */
  readonly otherNodes: Nodes[] = []
  readonly byId = new Map<string, Element[]>()
  readonly head: Element | undefined
  readonly body: Element | undefined
  #isEdited = false
  readonly #beforeEdit: (() => void) | undefined
  readonly #byTag = new Map<string, Element[]>()
  readonly #byProperty = new Map<string, Element[]>()
  /** By the keys that were asked for together. Several rules ask for the same, such as all headings. */
  readonly #merged = new Map<string, readonly Element[]>()

  constructor({path, tree, syntax, text, isContext = false, flaw, publicUrls = [], beforeEdit}: PageSource) {
    this.path = path
    this.tree = tree
    this.syntax = syntax
    this.text = text
    this.isContext = isContext || flaw !== undefined
    this.flaw = flaw
    this.publicUrls = publicUrls
    this.#beforeEdit = beforeEdit
    this.#index(tree, false)
    this.head = this.all('head')[0]
    this.body = this.all('body')[0]
  }

  get isEdited(): boolean {
    return this.#isEdited
  }

  /** To be called before a change that stays. */
  startEditing(): void {
    if (!this.#isEdited) this.#beforeEdit?.()
    this.#isEdited = true
  }

  /** The elements with these tag names, in document order. */
  all(...tagNames: string[]): readonly Element[] {
    return this.#inOrder(this.#byTag, tagNames)
  }

  /** The elements that have any of these properties, in document order. */
  having(...properties: string[]): readonly Element[] {
    return this.#inOrder(this.#byProperty, properties)
  }

  /** Each tag name that some element has. */
  get tagNames(): Iterable<string> {
    return this.#byTag.keys()
  }

  /** Each property that some element has. */
  get properties(): Iterable<string> {
    return this.#byProperty.keys()
  }

  #inOrder(index: ReadonlyMap<string, Element[]>, keys: readonly string[]): readonly Element[] {
    if (keys.length === 1) return index.get(keys[0] as string) ?? none
    const present = keys.filter((key) => index.has(key))
    if (present.length < 2) return index.get(present[0] ?? '') ?? none
    const name = `${index === this.#byTag ? 'tags' : 'properties'} ${present.join(' ')}`
    return remember(this.#merged, name, () => this.#merge(present.map((key) => index.get(key) ?? none)))
  }

  #merge(lists: readonly (readonly Element[])[]): readonly Element[] {
    const places = new Set<number>()
    for (const list of lists) {
      // Each list is in document order already, so the search goes on from the last entry.
      let place = -1
      for (const element of list) {
        place = this.elements.indexOf(element, place + 1)
        places.add(place)
      }
    }
    return [...places].sort((one, other) => one - other).map((place) => this.elements[place] as Element)
  }

  #index(parent: Parents, isInert: boolean): void {
    const {children} = parent
    if (parent.type !== 'element') owners.set(parent, this)
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as Nodes
      if (node.type === 'text') continue
      if (node.type === 'element') {
        // Hand-built trees sometimes leave it out.
        node.properties ??= {}
        recordSlot(node, parent, index)
        if (isInert) this.inertElements.push(node)
        else this.#add(node)
        if (node.content) this.#index(node.content, true)
      } else {
        this.otherNodes.push(node)
      }
      if ('children' in node) this.#index(node, isInert)
    }
  }

  #add(element: Element): void {
    this.elements.push(element)
    pushTo(this.#byTag, element.tagName, element)
    for (const property in element.properties) pushTo(this.#byProperty, property, element)
    const {id} = element.properties
    if (id) pushTo(this.byId, String(id), element)
  }
}
