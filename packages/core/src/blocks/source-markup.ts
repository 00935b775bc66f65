// What each element of a source is to a reader. The reading into blocks and the check of a rebuilt book agree on this.
import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import {attributeOf, idOf, tokensOf} from '../markup/attributes.ts'
import {hasPicture, holdsBlocks} from '../markup/blocks.ts'
import {childElements, descendants, hasTag, parentOf} from '../markup/family.ts'
import {hasSemantic, isBlock, isHeading, isPageBreak, pageNumberClass} from '../markup/semantics.ts'
import {cellsOf, rowsOf} from '../markup/tables.ts'
import {contentOf, textOf, tidy} from '../markup/text.ts'
import type {Setting} from './setting.ts'

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(' '))
const unreadTags = wordSet('script style template head title link meta col colgroup param source track')
const objectTags = wordSet(
  'img svg math ruby video audio object embed iframe canvas input select textarea map',
)
const tableParts = wordSet('thead tbody tfoot tr td th caption summary legend')

const holdsFormula = (element: Element): boolean => childElements(element, 'math').length > 0

/** Of the branches of a switch, a formula is worth more than its picture. */
export function isUnread(element: Element): boolean {
  const {tagName} = element
  if (tagName === 'epub:case') return !holdsFormula(element)
  if (tagName === 'epub:default') return childElements(parentOf(element) ?? element).some(holdsFormula)
  return unreadTags.has(tagName)
}

/** It is carried over whole, and takes one place. */
export const isObject = ({tagName}: Element): boolean =>
  objectTags.has(tagName) || /:(math|svg)$/.test(tagName)

export const isPictureTag = ({tagName}: Element): boolean => /^(img|svg|object|video)$/.test(tagName)

export function startsLine(element: Element, setting: Setting): boolean {
  return isBlock(element) || tableParts.has(element.tagName) || (setting.isBlock && !setting.isFloated)
}

/** `[Pg xiv]` and `{Page 123}` are as long as a page number gets. */
const longestPageNumber = 14

/** The number of the printed page that starts at the element, if it marks one. */
export function pageNumberOf(element: Element): string | undefined {
  if (!hasTag(element, 'span', 'a', 'div', 'p', 'hr') || !isPageBreak(element)) return undefined
  const text = tidy(textOf(element))
  if (text.length > longestPageNumber || hasPicture(element)) return undefined
  const isDeclared = hasSemantic(element, 'pagebreak')
  const named = tidy(attributeOf(element, 'title') ?? attributeOf(element, 'ariaLabel') ?? '')
  if (isDeclared && named) return named
  const [, shown] = /^\W*(?:p(?:age|g)?\b\.?\s*)?(\d+[a-z]?|[ivxlc]+)\W*$/i.exec(text) ?? []
  const holders = [element, ...descendants(element)]
  // A link to a page, as in an index, is text. So are words that an anchor happens to enclose.
  if (holders.some(({properties}) => properties.href) || (text && !shown && !isDeclared)) return undefined
  const isClassed = tokensOf(element, 'className').some((name) => pageNumberClass.test(name))
  const ids = holders.map((holder) => idOf(holder) ?? attributeOf(holder, 'name') ?? '').join(' ')
  const [, inId] = /(?<![a-z_])(?:page|pg)[-_.]?0*(\d+|[ivxlc]+)\b/i.exec(ids) ?? []
  if (isDeclared) return shown ?? (text || inId || /\d+/.exec(ids)?.[0])
  return isClassed ? (shown ?? inId) : inId
}

/** A table that only places its content: it has one column, and that is one cell or holds blocks or lines. */
export const isLayoutTable = memoize((table: Element): boolean => {
  if (childElements(table, 'caption', 'thead').length > 0) return false
  const rows = rowsOf(table, 'tbody', 'tfoot').map((row) =>
    cellsOf(row).filter((cell) => hasPicture(cell) || /\S/.test(textOf(cell))),
  )
  const cells = rows.flat()
  const inside = cells.flatMap((cell) => descendants(cell))
  if (inside.filter((inner) => hasTag(inner, 'h1', 'h2')).length > 1) return true
  if (rows.some((row) => row.length > 1) || cells.some((cell) => hasTag(cell, 'th'))) return false
  return cells.length < 2 || inside.some((inner) => hasTag(inner, 'br', 'img', 'pre', 'table'))
})

/** A word processor numbers its headings by putting each in a list. */
export const isListOfHeadings = memoize((list: Element): boolean => {
  const holdsOnlyHeading = (item: Element): boolean => {
    const [only, another] = contentOf(item)
    if (only?.type !== 'element' || another) return false
    return isHeading(only) || (hasTag(only, 'ol', 'ul') && isListOfHeadings(only))
  }
  const items = hasTag(list, 'ol', 'ul') && holdsBlocks(list) ? childElements(list) : []
  return items.length > 0 && items.every(holdsOnlyHeading)
})

/** The words that a reader sees before the element's own, though they are not in the markup. */
export function wordsBefore(element: Element, setting: Setting): string {
  const item = isHeading(element) ? parentOf(element) : undefined
  const list = item?.tagName === 'li' ? parentOf(item) : undefined
  if (!item || list?.tagName !== 'ol' || !isListOfHeadings(list)) return setting.wordsBefore
  return `${Number(item.properties.value ?? Number(list.properties.start ?? 1) + childElements(list).indexOf(item))}. `
}

/** The address of the picture that an `<img>` shows, or that an `<svg>` only frames, as on a cover. */
export function pictureUrlOf(element: Element): string | undefined {
  if (element.tagName === 'img') return attributeOf(element, 'src')
  const [only, another] = element.tagName === 'svg' ? childElements(element) : []
  if (only?.tagName !== 'image' || another) return undefined
  return attributeOf(only, 'xLinkHref') ?? attributeOf(only, 'href')
}
