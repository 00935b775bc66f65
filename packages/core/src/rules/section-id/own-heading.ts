import type {Element} from 'hast'
import type {Page} from '../../documents/page.ts'
import {descendants, hasTag} from '../../markup/family.ts'
import {isHeading, isSection} from '../../markup/semantics.ts'
import {readingText} from '../../markup/text.ts'
import {headingOf} from '../../outline/headings.ts'

/** Layouts often put a post's title outside its `<article>`, whose first heading then names only a part. */
export function hasOwnHeading(page: Page, section: Element): boolean {
  const heading = headingOf(section)
  if (!heading) return false
  const isRival = (other: Element): boolean =>
    other !== heading && isHeading(other) && other.tagName <= heading.tagName
  if (hasTag(heading, 'h1')) return true
  if (descendants(section, isSection).some(isRival)) return false
  // Markdown gives ids to the headings in a post, and a layout seldom gives one to its title.
  const isSubheadingOfPost =
    hasTag(section, 'article') && page.all('article').length === 1 && 'id' in heading.properties
  return (
    !isSubheadingOfPost ||
    page.all('title').some((title) => readingText(title).includes(readingText(heading)))
  )
}
