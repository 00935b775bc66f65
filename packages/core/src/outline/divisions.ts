import type {Element, Nodes} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {attributeOf, idOf} from '../markup/attributes.ts'
import {closest, descendants, hasTag, parentOf} from '../markup/family.ts'
import {headingTags, isHeading, isPageBreak} from '../markup/semantics.ts'
import {isBlank, isContent, readingText, tidy} from '../markup/text.ts'
import {namesContents} from './contents-words.ts'
import {isDivisionMark, parseNumbering} from './numbering.ts'

/** A heading, with what stands between it and the text before. */
export interface Division {
  heading: Element
  /** The heading and those that go on with it, as `The Storm` does after `Chapter I`. */
  lines: Element[]
  /** 1 for `<h1>`. */
  rank: number
  /** The lowest rank that ends it: its own, except that a table of contents ends at any heading that it lists. */
  endingRank: number
  parent: Division | undefined
  /** Its place among the divisions of its parent, from 1. */
  number: number
  /** The elements that start after the last text before the heading, and before the heading's own. */
  lead: Element[]
  /** Whether any text or picture follows the heading before the next one of its rank. */
  hasContent: boolean
  /** Whether nothing stands between the heading before and this one. */
  followsHeading: boolean
}

/** What has followed a heading such as `Contents`. */
interface Listing {
  text: string
  fragments: Set<string | undefined>
}

function isListedIn({text, fragments}: Listing, heading: Element, lead: readonly Element[]): boolean {
  const ids = [...lead, heading, ...descendants(heading)].flatMap(
    (one) => idOf(one) ?? attributeOf(one, 'name') ?? [],
  )
  return (
    ids.some((id) => fragments.has(id)) ||
    tidy(text).toLowerCase().includes(readingText(heading).toLowerCase())
  )
}

/** What a page's headings make of it, whether or not it has sections. */
export const divisionsOf = memoize((page: Page): Division[] => {
  const divisions: Division[] = []
  if (page.all(...headingTags).length === 0) return divisions
  const counts = new Map<Division | undefined, number>()
  let lead: Element[] = []
  let isAfterHeading = false
  let contents: Listing | undefined

  function addHeading(heading: Element): void {
    const last = divisions.at(-1)
    const rank = Number(heading.tagName[1])
    if (last && isAfterHeading && continues(last, heading)) last.lines.push(heading)
    else {
      if (last && contents && isListedIn(contents, heading, lead)) last.endingRank = Math.max(last.rank, rank)
      contents = namesContents(readingText(heading)) ? {text: '', fragments: new Set()} : undefined
      let parent = last
      while (parent && parent.endingRank >= rank) parent = parent.parent
      counts.set(parent, (counts.get(parent) ?? 0) + 1)
      divisions.push({
        heading,
        lines: [heading],
        rank,
        endingRank: rank,
        parent,
        number: counts.get(parent) ?? 1,
        lead,
        hasContent: false,
        followsHeading: isAfterHeading,
      })
    }
    lead = []
    isAfterHeading = true
  }

  function walk(node: Nodes): void {
    if (node.type === 'element' && hasTag(node, 'head', 'script', 'style')) return
    if (node.type === 'element' && isHeading(node) && hasWords(node)) addHeading(node)
    else if (isContent(node) && !hasTag(node, 'hr')) {
      if (contents && node.type === 'text') contents.text += node.value
      if (lead.length > 0) lead = []
      isAfterHeading = false
      for (let open = divisions.at(-1); open && !open.hasContent; open = open.parent) open.hasContent = true
    } else if ('children' in node) {
      if (node.type === 'element') lead.push(node)
      if (node.type === 'element') contents?.fragments.add(attributeOf(node, 'href')?.replace(/^[^#]*#/, ''))
      // A page number does not part an anchor from its heading.
      if (node.type !== 'element' || !hasTag(node, 'span', 'a') || !isPageBreak(node))
        node.children.forEach(walk)
    }
  }
  walk(page.body ?? page.tree)
  return divisions
})

function hasWords(heading: Element): boolean {
  return !isBlank(readingText(heading)) || descendants(heading).some(({properties}) => properties.alt)
}

function continues({lines, heading: first}: Division, heading: Element): boolean {
  const group = closest(parentOf(first), (above) => hasTag(above, 'hgroup', 'header'))
  if (group && closest(heading, (above) => above === group)) return true
  const text = readingText(heading)
  const hasOwnNumber = parseNumbering(text) !== undefined || isDivisionMark(text) || /^\d+\.\d/.test(text)
  return lines.length === 1 && isDivisionMark(readingText(first)) && !hasOwnNumber
}
