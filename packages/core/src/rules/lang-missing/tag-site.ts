// Writes a language tag on a stretch of text.
import type {Element, ElementContent, Root, Text} from 'hast'
import type {Page} from '../../documents/page.ts'
import {primaryTag} from '../../language/languages.ts'
import {type Span, trimToWords} from '../../language/phrase-finder.ts'
import {italicTags} from '../../language/prose.ts'
import {setLanguage} from '../../language/set-language.ts'
import {ownLanguage} from '../../markup/attributes.ts'
import {createElement, hasTag, setChildren} from '../../markup/family.ts'
import {
  ancestorsOf,
  declarerOf,
  hasWord,
  type Line,
  type Piece,
  piecesIn,
  readLine,
  type Site,
} from './lines.ts'

export interface Tagging {
  page: Page
  tag: string
  /** The primary subtag of the page's language. */
  language: string
  /** The tag may go on a paragraph or other block that holds just these words. */
  mayTagBlock: boolean
}

/** Text that has the language already, or that someone has tagged as a third, is left as it is. */
export function piecesToTag(site: Site, {tag, language}: Pick<Tagging, 'tag' | 'language'>): Piece[] {
  return piecesIn(site).filter((piece) => {
    const declarer = declarerOf(piece)
    const inForce = declarer ? primaryTag(ownLanguage(declarer) ?? '') : language
    const isQuoted = inForce !== language && !hasTag(declarer, 'html', 'body')
    return inForce !== primaryTag(tag) && (!isQuoted || primaryTag(tag) === language)
  })
}

function extentOf(line: Line, element: Element | Root): Span {
  return line.extents.get(element) ?? {start: 0, end: line.text.length}
}

function holdsOnly(element: Element | Root, {line, start, end}: Site): boolean {
  const extent = extentOf(line, element)
  return !hasWord(line.text.slice(extent.start, start)) && !hasWord(line.text.slice(end, extent.end))
}

/** Italics first, as the manual has it; else the highest. A tag on `<q>` could change its quotation marks. */
function chooseHolder(
  above: readonly (Element | Root)[],
  site: Site,
  mayTagBlock: boolean,
): Element | undefined {
  const holders = above.filter(
    (element): element is Element =>
      element.type === 'element' &&
      !hasTag(element, 'q', 'body', 'html') &&
      (mayTagBlock || element !== site.line.element) &&
      holdsOnly(element, site),
  )
  const declarer = holders.find((element) => ownLanguage(element) !== undefined)
  return declarer ?? holders.findLast(({tagName}) => italicTags.has(tagName)) ?? holders.at(-1)
}

/** The copy keeps its position, by which the writer keeps the source's spelling of each character. */
function part(node: Text, start: number, end?: number): Text[] {
  const value = node.value.slice(Math.max(0, start), end)
  return value ? [{...node, value}] : []
}

/** Puts the children from `first` to `last` in a new `<span>`, less the ends of their text that lie outside the site. */
function wrap(
  parent: Element | Root,
  first: Piece | Element,
  last: Piece | Element,
  {start, end}: Span,
): Element {
  const children = parent.children as ElementContent[]
  const [from, to] = [first, last].map((child) => children.indexOf('node' in child ? child.node : child)) as [
    number,
    number,
  ]
  const inside = children.slice(from, to + 1).flatMap((child): ElementContent[] => {
    const piece = [first, last].find((edge): edge is Piece => 'node' in edge && edge.node === child)
    return piece ? part(piece.node, start - piece.start, end - piece.start) : [child]
  })
  const before = 'node' in first ? part(first.node, 0, Math.max(0, start - first.start)) : []
  const after = 'node' in last ? part(last.node, end - last.start) : []
  const span = createElement('span', inside)
  setChildren(parent, [...children.slice(0, from), ...before, span, ...after, ...children.slice(to + 1)])
  return span
}

/** Whether one element could take the tag for the whole site, and has. */
function tagWhole(site: Site, pieces: readonly Piece[], {page, tag, mayTagBlock}: Tagging): boolean {
  const all = piecesIn(site)
  const [first, last] = [all[0], all.at(-1)]
  if (!first || !last) return false
  const [fromFirst, fromLast] = [ancestorsOf(first, site.line), ancestorsOf(last, site.line)]
  const above = fromFirst.filter((element) => fromLast.includes(element))
  const [common] = above
  // A tag further in would overrule the new one.
  const isOverruled = (piece: Piece): boolean => {
    const declarer = declarerOf(piece)
    return declarer !== undefined && site.line.extents.has(declarer) && !above.includes(declarer)
  }
  if (!common || pieces.some(isOverruled)) return false

  // Lines of verse in one new `<span>` would no longer be their paragraph's children.
  const holder = chooseHolder(
    above,
    site,
    mayTagBlock || (first.parent !== common && first.parent !== last.parent),
  )
  const edge = (piece: Piece, chain: readonly (Element | Root)[]): Piece | Element =>
    (chain[chain.indexOf(common) - 1] as Element | undefined) ?? piece
  const edges = [edge(first, fromFirst), edge(last, fromLast)] as const
  if (!holder && !edges.every((child) => 'node' in child || holdsOnly(child, site))) return false
  setLanguage(page, holder ?? wrap(common, ...edges, site), tag)
  return true
}

/** Reads the line afresh, since other fixes may have cut its text nodes since the site was found. */
export function tagSite({line: {element}, start, end}: Site, tagging: Tagging): void {
  const site = {line: readLine(element), start, end}
  const pieces = piecesToTag(site, tagging)
  if (pieces.length === 0 || tagWhole(site, pieces, tagging)) return
  for (const piece of pieces) {
    const words = trimToWords(
      site.line.text,
      Math.max(start, piece.start),
      Math.min(end, piece.start + piece.node.value.length),
    )
    if (!words) continue
    const own = {...words, line: readLine(element)}
    tagWhole(own, piecesToTag(own, tagging), tagging)
  }
}
