// Which of a source's containers stay as they are. All others leave only their mark on the look of what they hold.

import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import {childElements, closest, descendants, hasTag, parentOf} from '../markup/family.ts'
import {hasSemantic, isBlock, isHeading} from '../markup/semantics.ts'
import {isLayoutTable, isListOfHeadings} from './source-markup.ts'

const keptSemantics =
  'epigraph poem verse song hymn lyrics letter sidebar notice tip warning pullquote'.split(' ')

/** A converter from MOBI indents each paragraph or line with a `<blockquote>` of its own, or several. */
function isQuotation(blockquote: Element): boolean {
  if (blockquote.properties['epub:type']) return true
  const inside = descendants(blockquote)
  return (
    inside.some((inner) => isBlock(inner) && inner.tagName !== 'blockquote') &&
    !inside.some((inner) => hasTag(inner, 'h1', 'h2'))
  )
}

/** A list that lacks terms or definitions only indents its text. */
const hasTerms = memoize((list: Element): boolean => {
  const parts = childElements(list).flatMap((child) => (hasTag(child, 'div') ? childElements(child) : child))
  return parts.some((part) => hasTag(part, 'dt')) && parts.some((part) => hasTag(part, 'dd'))
})

/** The tag of the group that the element becomes, if it becomes one. */
export function groupTagOf(element: Element): string | undefined {
  const {tagName} = element
  switch (tagName) {
    case 'ul':
    case 'ol':
      return isListOfHeadings(element) ? undefined : tagName
    case 'dir':
    case 'menu':
      return 'ul'
    case 'li': {
      const list = closest(element, (above) => hasTag(above, 'ul', 'ol', 'dir', 'menu'))
      return list && !isListOfHeadings(list) ? tagName : undefined
    }
    case 'dt':
    case 'dd':
      return closest(element, (above) => hasTag(above, 'dl') && hasTerms(above)) && tagName
    case 'table':
    case 'caption':
    case 'thead':
    case 'tbody':
    case 'tfoot':
    case 'tr':
    case 'td':
    case 'th': {
      const table = closest(element, (above) => hasTag(above, 'table'))
      return table && !isLayoutTable(table) ? tagName : undefined
    }
    case 'figcaption':
      return hasTag(parentOf(element), 'figure') ? tagName : undefined
    case 'dl':
      return hasTerms(element) ? tagName : undefined
    case 'figure':
    case 'aside':
    case 'details':
      return tagName
    case 'summary':
      return hasTag(parentOf(element), 'details') ? tagName : undefined
    case 'blockquote':
      return isQuotation(element) ? tagName : undefined
    case 'div':
      return hasSemantic(element, ...keptSemantics) && !childElements(element).some(isHeading)
        ? tagName
        : undefined
    default:
      return undefined
  }
}
