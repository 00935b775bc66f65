import type {Element, Nodes, Root} from 'hast'
import {visit} from 'unist-util-visit'
import {memoize} from '../base/collections.ts'
import {compareLines} from '../base/line-diff.ts'
import type {Page} from '../documents/page.ts'
import {type Stylesheet, startOf} from '../documents/stylesheet.ts'
import {writtenElementOf} from '../engine/ranges.ts'
import type {Identity} from '../engine/rule.ts'

interface Version {
  text: string
  tree: Root
}

/** The first offset of a node that a fix has made. */
const unborn = -1

/**
 * Tells where a node of one file stood before any fix, which is its identity.
 * Each edit moves nodes, and the file is parsed anew after it, so each edit has to be followed.
 */
export class Lineage {
  /** For each text that edits have given the file or one of its sheets: by a node's offset there, its first offset. */
  readonly #firstOffsets = new Map<string, Map<number, number>>()

  identify(subject: Identity): string {
    if ('sheet' in subject) {
      const {text, embedding} = subject.sheet
      const owner = embedding?.element ? this.#identifyElement(embedding.page, embedding.element) : ''
      return `${owner}css@${this.#firstOffsetOf(text, startOf(subject.node))}`
    }
    const {page, node, textIndex = 0} = subject
    if (node.type === 'element') return this.#identifyElement(page, node)
    // Fixes split and join texts, but change none of their characters.
    const within = node.type === 'text' ? visibleLength(node.value.slice(0, textIndex)) : 0
    return `${node.type}@${(charactersBefore(page).get(node) ?? 0) + within}`
  }

  /** `edited` has the positions of the old text, and `reread` is what was parsed from the new one. */
  followElements(edited: Version, reread: Version): void {
    const [before, after] = [elementsIn(edited.tree), elementsIn(reread.tree)]
    const firstOffsets = new Map<number, number>()
    let [from, to] = [0, 0]
    // The two lists are alike, unless another plugin wrote markup that parses differently.
    for (const {added, removed, count} of compareLines(before.map(tagOf), after.map(tagOf))) {
      for (let step = 0; !added && !removed && step < count; step++) {
        const [old, current] = [offsetOf(before[from + step]), offsetOf(after[to + step])]
        if (old !== undefined && current !== undefined)
          firstOffsets.set(current, this.#firstOffsetOf(edited.text, old))
      }
      if (!added) from += count
      if (!removed) to += count
    }
    this.#firstOffsets.set(reread.text, firstOffsets)
  }

  followSplices(sheet: Stylesheet): void {
    const firstOffsets = new Map<number, number>()
    sheet.root.walk((node) => {
      const current = sheet.editedOffsetOf(startOf(node))
      if (current !== undefined) firstOffsets.set(current, this.#firstOffsetOf(sheet.text, startOf(node)))
    })
    this.#firstOffsets.set(sheet.editedText(), firstOffsets)
  }

  #identifyElement(page: Page, element: Element): string {
    const written = writtenElementOf(element)
    const first = this.#firstOffsetOf(page.text ?? '', offsetOf(written) ?? unborn)
    return written === element ? `element@${first}` : `${element.tagName}-in-element@${first}`
  }

  #firstOffsetOf(text: string, offset: number): number {
    const firstOffsets = this.#firstOffsets.get(text)
    return firstOffsets ? (firstOffsets.get(offset) ?? unborn) : offset
  }
}

const tagOf = ({tagName}: Element): string => tagName
const offsetOf = (element: Element | undefined): number | undefined => element?.position?.start.offset
const visibleLength = (text: string): number => text.replace(/\s+/g, '').length

function elementsIn(tree: Root): Element[] {
  const elements: Element[] = []
  visit(tree, 'element', (element) => void elements.push(element))
  return elements
}

/** For each node but elements, how much of the body's text comes before it. */
const charactersBefore = memoize((page: Page) => {
  const counts = new Map<Nodes, number>()
  let count = 0
  visit(page.tree, (node) => {
    if (node.type === 'element') return /^(head|script|style)$/.test(node.tagName) ? 'skip' : undefined
    counts.set(node, count)
    if (node.type === 'text') count += visibleLength(node.value)
    return undefined
  })
  return counts
})
