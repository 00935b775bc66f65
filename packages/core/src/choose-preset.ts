import type {Book} from './book/book.ts'
import type {Page} from './book/page.ts'
import {childElements} from './markup/family.ts'
import {hasSemantic, isWithinSemantic} from './markup/semantics.ts'
import type {PresetName} from './types.ts'

export function choosePreset(book: Book): PresetName {
  if (book.pages.some(followsEdition19)) return '1.9'
  const isBookPage = (page: Page): boolean => page.syntax === 'xml' || page.having('epub:type').length > 0
  const hasXhtml = book.unreadable.some(({path}) => /\.(xhtml|opf)$/i.test(path))
  return book.package || hasXhtml || book.pages.some(isBookPage) ? '1.0' : 'site'
}

function followsEdition19(page: Page): boolean {
  const isStandardEbooks = /standardebooks\.org/.test(String(page.elements[0]?.properties['epub:prefix']))
  return (
    page
      .all('hgroup')
      .some((group) => [group, ...childElements(group)].some((part) => hasSemantic(part, 'title'))) ||
    (isStandardEbooks && page.all('h1').some((heading) => isWithinSemantic(heading, 'titlepage'))) ||
    page.having('epub:type').some((element) => hasSemantic(element, 'ordinal'))
  )
}
