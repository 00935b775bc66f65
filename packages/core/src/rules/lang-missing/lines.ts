// A block's text as a reader meets it, through italics and tags. Terms are found and tagged in it.
import type {Element, Nodes, Parents, Root, Text} from 'hast'
import {memoize} from '../../base/collections.ts'
import type {Page} from '../../documents/page.ts'
import type {Span} from '../../language/phrase-finder.ts'
import {italicTags, transparentTags} from '../../language/prose.ts'
import {ownLanguage} from '../../markup/attributes.ts'
import {closest, hasTag, parentOf} from '../../markup/family.ts'
import {isNoteref, isPageBreak} from '../../markup/semantics.ts'
import {textOf} from '../../markup/text.ts'

export interface Piece {
  node: Text
  start: number
  parent: Element | Root
}

export interface Line {
  element: Element | Root
  text: string
  pieces: Piece[]
  /** What each inline element holds of `text`. */
  extents: Map<Element | Root, Span>
}

/** A stretch of a line. Tagging changes no text, so it stays true through other fixes in the same line. */
export interface Site extends Span {
  line: Line
}

/** Stands for a block, code or anything else that a phrase cannot run through. */
export const barrier = '\ufffc'

const otherInline = new Set('abbr acronym data label sub sup time'.split(' '))
/** Not language, or not allowed to hold a `<span>`. */
const closed =
  /^(?:code|head|kbd|noscript|option|pre|samp|script|select|style|template|textarea|title|tt|var|(?:\w+:)?(?:math|svg))$/

export function isInline({tagName}: Element): boolean {
  return transparentTags.has(tagName) || italicTags.has(tagName) || otherInline.has(tagName)
}

/** Ruby, page numbers and the marks of notes, which converters write as a bare `<sup>` or link. */
function isSilent(element: Element): boolean {
  if (hasTag(element, 'sup', 'a') && /^\P{L}{1,8}$/u.test(textOf(element))) return true
  return element.tagName === 'rt' || element.tagName === 'rp' || isNoteref(element) || isPageBreak(element)
}

/** @param onBlock Gets each block inside this one. */
export function readLine(element: Element | Root, onBlock?: (block: Element) => void): Line {
  const line: Line = {element, text: '', pieces: [], extents: new Map()}
  function walk(parent: Parents): void {
    const start = line.text.length
    for (const node of parent.children as Nodes[]) {
      if (node.type === 'text') {
        line.pieces.push({node, start: line.text.length, parent: parent as Element})
        line.text += node.value
      } else if (node.type !== 'element') {
        if ('children' in node) walk(node)
      } else if (node.tagName === 'br') line.text += ' '
      else if (!isInline(node) && node.tagName !== 'rt' && node.tagName !== 'rp') {
        line.text += barrier
        if (!closed.test(node.tagName)) onBlock?.(node)
      } else if (!isSilent(node)) walk(node)
    }
    line.extents.set(parent as Element, {start, end: line.text.length})
  }
  walk(element)
  return line
}

export const linesOf = memoize((page: Page): Line[] => {
  const blocks: (Element | Root)[] = [page.tree]
  const lines: Line[] = []
  for (const block of blocks) lines.push(readLine(block, (inner) => blocks.push(inner)))
  return lines.filter(({text}) => /[^\s\ufffc]/.test(text))
})

/** The line that each text node is in, and where. */
export const placesOfText = memoize(
  (page: Page) =>
    new Map(
      linesOf(page).flatMap((line) => line.pieces.map(({node, start}) => [node, {line, start}] as const)),
    ),
)

/** The pieces that have a letter or a digit within the site. */
export function piecesIn({line, start, end}: Site): Piece[] {
  const {pieces} = line
  const found: Piece[] = []
  for (let index = pieceIndexAt(pieces, start); index < pieces.length; index++) {
    const piece = pieces[index] as Piece
    if (piece.start >= end) break
    if (hasWord(piece.node.value.slice(Math.max(0, start - piece.start), end - piece.start)))
      found.push(piece)
  }
  return found
}

export function pieceIndexAt(pieces: readonly {start: number}[], index: number): number {
  let low = 0
  for (let high = pieces.length; high - low > 1; ) {
    const middle = (low + high) >>> 1
    if ((pieces[middle]?.start ?? 0) <= index) low = middle
    else high = middle
  }
  return low
}

export function hasWord(text: string): boolean {
  return /[\p{L}\p{N}\ufffc]/u.test(text)
}

/** The element whose tag is in force in a piece. */
export function declarerOf({parent}: Piece): Element | undefined {
  return parent.type === 'element'
    ? closest(parent, (element) => ownLanguage(element) !== undefined)
    : undefined
}

/** A piece's parent, and those above it as far as the line's block. */
export function ancestorsOf({parent}: Piece, {element}: Line): (Element | Root)[] {
  const chain = [parent]
  for (let last = parent; last !== element && last.type === 'element'; chain.push(last))
    last = parentOf(last) ?? element
  return chain
}
