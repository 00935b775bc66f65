import type {Element} from 'hast'
import type {Page} from '../book/page.ts'
import {memoize} from '../collections.ts'
import {closest, isWithin, parentOf} from './family.ts'
import {hasSemantic, isSection} from './semantics.ts'
import {contentOf} from './text.ts'

export interface Outline {
  /** Every section and article, except quoted ones. */
  sections: Element[]
  /** Sections that only repeat a parent part around the file's content. */
  wrappers: Element[]
  /** The section that the file is about; absent if it has none, or several side by side. */
  own: Element | undefined
  /** The sections at the top, without a closing one of notes. */
  pieces: Element[]
}

export function parentSectionOf(element: Element): Element | undefined {
  return closest(parentOf(element), isSection)
}

export const outlineOf = memoize((page: Page): Outline => {
  const sections = page.all('section', 'article').filter((section) => !isWithin(section, 'blockquote', 'svg'))
  const top = sections.filter((section) => !parentSectionOf(section))
  const isAppended = (section: Element, index: number): boolean =>
    index > 0 && hasSemantic(section, 'footnotes', 'endnotes', 'rearnotes')
  const pieces = top.filter((section, index) => !isAppended(section, index))

  const wrappers: Element[] = []
  let own = pieces.length === 1 ? pieces[0] : undefined
  while (own) {
    const [only, ...others] = contentOf(own)
    if (only?.type !== 'element' || !isSection(only) || others.length > 0) break
    wrappers.push(own)
    own = only
  }
  return {sections, wrappers, own, pieces}
})
