import type {Element, Nodes, Parents, Root, Text} from 'hast'
import {ownLanguage} from '../../markup/attributes.ts'

/** The text that one block, italic element or tagged element holds, less what such elements inside it hold. */
export interface Passage {
  element: Element | Root
  isItalic: boolean
  text: string
  /** The text nodes, and where each starts in `text`. */
  pieces: {node: Text; start: number}[]
  parent: Passage | undefined
  /** The outermost `<blockquote>` around it. */
  quotation: Element | undefined
}

/** The passages that one language declaration governs. */
export interface Scope {
  element: Element | Root
  tag: string | undefined
  passages: Passage[]
}

const italics = new Set(['i', 'em', 'cite', 'q', 'dfn'])
const transparent = new Set('a b bdi bdo big del font ins mark rb ruby s small span strong u wbr'.split(' '))
const notProse = new Set(
  'abbr code head kbd math noscript pre rp rt samp script style sub sup svg template textarea tt var'.split(
    ' ',
  ),
)
/** Species, ships, people and numerals are written alike in every language. */
const neutralSemantic =
  /(?:^|\s)(?:z3998:(?:taxonomy|roman|personal-name|persona|grapheme|phoneme)|se:name\.(?:vessel|person)\S*|noteref|backlink|pagebreak)(?:\s|$)/

function isProse({tagName, properties}: Element): boolean {
  if (notProse.has(tagName) || tagName.endsWith(':math') || tagName.endsWith(':svg')) return false
  const semantics = properties['epub:type']
  return semantics === undefined || !neutralSemantic.test(String(semantics))
}

export function collectScopes(tree: Root): Scope[] {
  const scopes: Scope[] = []

  function openScope(element: Element | Root, tag: string | undefined): Scope {
    const scope: Scope = {element, tag, passages: []}
    scopes.push(scope)
    return scope
  }

  function openPassage(element: Element | Root, scope: Scope, parent: Passage | undefined): Passage {
    const name = element.type === 'element' ? element.tagName : ''
    const quotation = parent?.quotation ?? (name === 'blockquote' ? (element as Element) : undefined)
    const passage: Passage = {element, isItalic: italics.has(name), text: '', pieces: [], parent, quotation}
    scope.passages.push(passage)
    return passage
  }

  // Not `visit`: each node needs the passage and scope of its ancestors.
  function walk(parent: Parents, passage: Passage, scope: Scope): void {
    for (const node of parent.children as Nodes[]) {
      if (node.type === 'text') {
        passage.pieces.push({node, start: passage.text.length})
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
    if (isRead && tag === undefined && transparent.has(element.tagName)) {
      walk(element, passage, scope)
      return
    }
    passage.text += ' '
    if (!isRead || element.children.length === 0) return
    const inner = tag === undefined ? scope : openScope(element, tag)
    walk(element, openPassage(element, inner, passage), inner)
  }

  const outermost = openScope(tree, undefined)
  walk(tree, openPassage(tree, outermost, undefined), outermost)
  for (const scope of scopes) scope.passages = scope.passages.filter(({text}) => /\S/.test(text))
  return scopes.filter(({passages}) => passages.length > 0)
}
