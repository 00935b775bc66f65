import type {Element} from 'hast'
import {none, remember} from '../base/collections.ts'
import {idOf, tokensOf} from './attributes.ts'
import {closest, hasTag, parentOf} from './family.ts'

// A book uses the same few values thousands of times.
const knownSemantics = new Map<string, readonly string[]>()

/** The element's `epub:type` values without their vocabulary prefix, and its `doc-` roles likewise. */
export function semanticsOf(element: Element): readonly string[] {
  const {'epub:type': types, role} = element.properties
  if (types === undefined && role === undefined) return none
  if (knownSemantics.size > 10_000) knownSemantics.clear()
  return remember(knownSemantics, role === undefined ? String(types) : `${types}\n${role}`, () => [
    ...tokensOf(element, 'epub:type').map((type) => type.slice(type.indexOf(':') + 1)),
    ...tokensOf(element, 'role').flatMap((name) =>
      name.startsWith('doc-') ? name.slice('doc-'.length) : [],
    ),
  ])
}

export function hasSemantic(element: Element | undefined, ...names: string[]): boolean {
  const semantics = element ? semanticsOf(element) : none
  return semantics.length > 0 && semantics.some((name) => names.includes(name))
}

export function isWithinSemantic(element: Element, ...names: string[]): boolean {
  return closest(element, (candidate) => hasSemantic(candidate, ...names)) !== undefined
}

export function isSection(element: Element): boolean {
  return element.tagName === 'section' || element.tagName === 'article'
}

export const headingTags = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']

export function isHeading(element: Element): boolean {
  return /^h[1-6]$/.test(element.tagName)
}

/** In SVG or MathML, where the manual's patterns do not apply. */
export function isForeign(element: Element): boolean {
  return (
    closest(element, ({tagName}) => tagName === 'svg' || tagName === 'math' || tagName.includes(':')) !==
    undefined
  )
}

export function isNoteref(element: Element): boolean {
  return hasSemantic(element, 'noteref')
}

export function isEndnote(element: Element): boolean {
  if (hasSemantic(element, 'endnote', 'rearnote')) return true
  const list = element.tagName === 'li' ? parentOf(element) : undefined
  if (!list || !hasTag(list, 'ol')) return false
  const holder = closest(
    list,
    (ancestor) => ancestor.tagName === 'li' || hasSemantic(ancestor, 'endnotes', 'rearnotes', 'endnote'),
  )
  return hasSemantic(holder, 'endnotes', 'rearnotes')
}

export function isFootnote(element: Element): boolean {
  return hasSemantic(element, 'footnote', 'note')
}

export const pageNumberClass = /^page-?(num|number|no|break)$/i
/** `Page_12`, `pg-xiv`, and the `p12` that PDF converters write. */
export const pageNumberId = /^(page|pg)[-_.]?(\d+|[ivxlc]+)$|^p\d+$/i

/** Converters mark pages by class or id, without the semantic. */
export function isPageBreak(element: Element): boolean {
  const id = hasTag(element, 'a', 'span') ? (idOf(element) ?? '') : ''
  return (
    hasSemantic(element, 'pagebreak') ||
    tokensOf(element, 'className').some((name) => pageNumberClass.test(name)) ||
    (pageNumberId.test(id) && (element.children.length === 0 || element.tagName === 'a' || !/^p\d/i.test(id)))
  )
}

export function isGlossaryTerm(element: Element): boolean {
  return (
    hasSemantic(element, 'glossterm') || (element.tagName === 'dt' && isWithinSemantic(element, 'glossary'))
  )
}

export function isInVerse(element: Element): boolean {
  return isWithinSemantic(element, 'poem', 'verse', 'song', 'hymn', 'lyrics')
}

const blockTags = new Set(
  `address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search section table ul`.split(/\s+/),
)

export function isBlock(element: Element): boolean {
  return blockTags.has(element.tagName)
}
