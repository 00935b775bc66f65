import type {Element, ElementContent} from 'hast'
import {setChildren} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'
import {isBlankText} from '../../markup/text.ts'

/** Puts these children's content in their place. The lines that held only a block's tags go too. */
export function unwrap(parent: Element, going: ReadonlySet<Element>): void {
  if (going.size === 0) return
  const kept: ElementContent[] = []
  for (const node of parent.children) {
    if (node.type !== 'element' || !going.has(node)) kept.push(node)
    else if (!isBlock(node)) kept.push(...node.children)
    else {
      const content = isBlankText(node.children.at(-1)) ? node.children.slice(0, -1) : node.children
      if (isBlankText(kept.at(-1)) && (content.length === 0 || isBlankText(content[0]))) kept.pop()
      for (const inner of content) kept.push(inner)
    }
  }
  setChildren(parent, kept)
}
