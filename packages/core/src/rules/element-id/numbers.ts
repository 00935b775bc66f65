import type {Element} from 'hast'
import {memoize} from '../../base/collections.ts'
import type {Page} from '../../documents/page.ts'
import {idOf} from '../../markup/attributes.ts'
import {closest, descendants, hasTag, numberByTag, parentOf} from '../../markup/family.ts'
import {hasSemantic, isEndnote, isSection} from '../../markup/semantics.ts'
import {readingText} from '../../markup/text.ts'
import {idFromPath, slugOf, toValidId, toXmlName} from '../../outline/slug.ts'

const isSectioning = (element: Element): boolean => isSection(element) || isEndnote(element)

const numbersInSection = memoize((section: Element) =>
  numberByTag(descendants(section, (inner) => isSectioning(inner) || hasTag(inner, 'hgroup', 'figure'))),
)

const lineNumbers = memoize((poem: Element) =>
  numberByTag(
    descendants(poem, (inner) => hasTag(inner, 'header', 'hgroup')).filter(
      (inner) => inner.tagName === 'span' && hasTag(parentOf(inner), 'p'),
    ),
  ),
)

/**
 * Edition 1.9: `chapter-1-p-2`, or `the-waste-land-line-6`.
 * `finalIdOf` gives a note's id after renaming. Nothing if the manual does not number the element.
 */
export function idInSection(
  page: Page,
  element: Element,
  finalIdOf: (section: Element) => string | undefined,
): string | undefined {
  const poem = closest(element, (ancestor) => isSection(ancestor) && hasSemantic(ancestor, 'poem'))
  const line = poem && lineNumbers(poem).get(element)
  if (poem && line) return idOf(poem) && toValidId(`${idOf(poem)}-line-${line}`, 'poem')

  const section = closest(parentOf(element), isSectioning)
  const container = section ?? page.body
  const number = container && numbersInSection(container).get(element)
  const prefix = section ? finalIdOf(section) : idFromPath(page.path)
  return number && prefix ? toValidId(`${prefix}-${element.tagName}-${number}`, 'section') : undefined
}

export function idOfTerm(term: Element): string | undefined {
  const slug = slugOf(readingText(descendants(term).find((inner) => inner.tagName === 'dfn') ?? term))
  return slug && toXmlName(slug, 'term')
}
