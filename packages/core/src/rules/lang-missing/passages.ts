import type {Element, Nodes, Parents, Root, Text} from 'hast'
import {isProse, italicTags, transparentTags} from '../../language/prose.ts'
import {ownLanguage} from '../../markup/attributes.ts'

/** Text that is put together from text nodes. */
export interface Stretch {
  element: Element | Root
  text: string
  /** The text nodes, and where each starts in `text`. */
  pieces: {node: Text; start: number}[]
}

/** The text that one block, italic element or tagged element holds, less what such elements inside it hold. */
export interface Passage extends Stretch {
  isItalic: boolean
  parent: Passage | undefined
  /** Where in the parent's text a space stands for it. */
  offset: number
  /** The outermost `<blockquote>` around it. */
  quotation: Element | undefined
}

/** The passages that one language declaration governs. */
export interface Scope {
  element: Element | Root
  tag: string | undefined
  passages: Passage[]
}

export function isWholePage({element}: Scope): boolean {
  return element.type === 'root' || element.tagName === 'html' || element.tagName === 'body'
}

export function collectScopes(tree: Root, isItalicByStyle: (element: Element) => boolean): Scope[] {
  const scopes: Scope[] = []

  function openScope(element: Element | Root, tag: string | undefined): Scope {
    const scope: Scope = {element, tag, passages: []}
    scopes.push(scope)
    return scope
  }

  function openPassage(element: Element | Root, isItalic: boolean, scope: Scope, parent?: Passage): Passage {
    const isQuotation = element.type === 'element' && element.tagName === 'blockquote'
    const quotation = parent?.quotation ?? (isQuotation ? element : undefined)
    const offset = parent ? parent.text.length - 1 : 0
    const passage: Passage = {element, isItalic, text: '', pieces: [], parent, offset, quotation}
    scope.passages.push(passage)
    return passage
  }

  // Not `visit`: each node needs the passage and scope of its ancestors.
  function walk(parent: Parents, passage: Passage, scope: Scope): void {
    const {children} = parent
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as Nodes
      if (node.type === 'text') {
        const piece = {node, start: passage.text.length}
        // Most passages have one piece, and pushing would keep room for 16 more.
        if (passage.pieces.length === 0) passage.pieces = [piece]
        else passage.pieces.push(piece)
        passage.text += node.value
      } else if (node.type === 'element') {
        enter(node, passage, scope)
      } else if ('children' in node) {
        walk(node, passage, scope)
      }
    }
  }

  function enter(element: Element, passage: Passage, scope: Scope): void {
    const tag = ownLanguage(element)
    const isRead = isProse(element)
    const isInline = transparentTags.has(element.tagName)
    const isItalic = isRead && (isInline ? isItalicByStyle(element) : italicTags.has(element.tagName))
    if (isRead && isInline && !isItalic && tag === undefined) {
      walk(element, passage, scope)
      return
    }
    passage.text += ' '
    if (!isRead || element.children.length === 0) return
    const inner = tag === undefined ? scope : openScope(element, tag)
    walk(element, openPassage(element, isItalic, inner, passage), inner)
  }

  const outermost = openScope(tree, undefined)
  walk(tree, openPassage(tree, false, outermost), outermost)
  for (const scope of scopes) scope.passages = scope.passages.filter(({text}) => /\S/.test(text))
  return scopes.filter(({passages}) => passages.length > 0)
}
