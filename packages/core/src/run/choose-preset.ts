import {memoize} from '../base/collections.ts'
import type {PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {isRebuilt} from '../book/dialect.ts'
import type {Page} from '../documents/page.ts'
import {childElements} from '../markup/family.ts'
import {hasSemantic, isWithinSemantic} from '../markup/semantics.ts'

export function choosePreset(book: Book): PresetName {
  const isPackage = book.package !== undefined || book.paths.some((path) => /\.opf$/i.test(path))
  // A stray XHTML page does not turn the site around it into a book.
  if (!isPackage && 2 * book.pages.filter(isBookPage).length <= book.pages.length) return 'site'
  return isRebuilt(book) || book.pages.some(followsEdition19) ? '1.9' : '1.0'
}

function isBookPage(page: Page): boolean {
  return page.syntax === 'xml' || page.having('epub:type').length > 0
}

const followsEdition19 = memoize((page: Page): boolean => {
  const isStandardEbooks = /standardebooks\.org/.test(String(page.elements[0]?.properties['epub:prefix']))
  return (
    page
      .all('hgroup')
      .some((group) => [group, ...childElements(group)].some((part) => hasSemantic(part, 'title'))) ||
    (isStandardEbooks && page.all('h1').some((heading) => isWithinSemantic(heading, 'titlepage'))) ||
    page.having('epub:type').some((element) => hasSemantic(element, 'ordinal'))
  )
})
