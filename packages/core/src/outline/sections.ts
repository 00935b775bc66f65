import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {attributeOf, idOf} from '../markup/attributes.ts'
import {closest, descendants, hasTag, isWithin, parentOf} from '../markup/family.ts'
import {hasSemantic, isHeading, isSection} from '../markup/semantics.ts'
import {contentOf, firstContentFrom, textOf, tidy} from '../markup/text.ts'

export interface Outline {
  sections: Element[]
  /** Sections that only repeat a parent part around the file's content. */
  wrappers: Element[]
  /** The section that the file is about; absent if it has none, or several side by side. */
  own: Element | undefined
  /** The sections at the top, without a closing one of notes, a licence or a sidebar. */
  pieces: Element[]
}

export function parentSectionOf(element: Element): Element | undefined {
  return closest(parentOf(element), isSection)
}

const boilerplateName = /boilerplate|^pg-(header|footer)$|(^|[-_ ])sidebar($|[-_ ])/i

export function isBesideTheText(element: Element): boolean {
  const names = [idOf(element), attributeOf(element, 'className')]
  return hasSemantic(element, 'sidebar') || names.some((name) => name && boilerplateName.test(name))
}

/** A licence after a chapter's bare text is a section, but not the file's. */
function holdsMainContent({body}: Page, top: readonly Element[], section: Element | undefined): boolean {
  const outside = body
    ? tidy(textOf(body, (inner) => top.includes(inner) || hasTag(inner, 'script', 'nav', 'aside')))
    : ''
  if (!body || !section || !outside) return true
  const hasHeadingOutside = descendants(body, (inner) => top.includes(inner)).some(isHeading)
  const isLast = firstContentFrom(body) !== firstContentFrom(section)
  return hasHeadingOutside && isLast
    ? !hasRunningTextOutside(body, top)
    : outside.length < textOf(section).length
}

function hasRunningTextOutside(body: Element, top: readonly Element[]): boolean {
  return descendants(body, (inner) => top.includes(inner) || hasTag(inner, 'header', 'hgroup', 'nav')).some(
    (inner) => hasTag(inner, 'p'),
  )
}

/** Every section and article, except quoted ones. */
export function sectionsIn(page: Page): Element[] {
  return page.all('section', 'article').filter((section) => !isWithin(section, 'blockquote', 'svg'))
}

export const outlineOf = memoize((page: Page): Outline => {
  const sections = sectionsIn(page)
  const top = sections.filter((section) => !parentSectionOf(section))
  const isAppended = (section: Element, index: number): boolean =>
    index > 0 && hasSemantic(section, 'footnotes', 'endnotes', 'rearnotes')
  const pieces = top.filter((section, index) => !isAppended(section, index) && !isBesideTheText(section))

  const wrappers: Element[] = []
  let own = pieces.length === 1 && holdsMainContent(page, top, pieces[0]) ? pieces[0] : undefined
  while (own) {
    const [only, ...others] = contentOf(own)
    if (only?.type !== 'element' || !isSection(only) || others.length > 0) break
    wrappers.push(own)
    own = only
  }
  return {sections, wrappers, own, pieces}
})
