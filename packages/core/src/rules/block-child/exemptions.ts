import type {Element} from 'hast'
import {memoize} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {childElements, closest, hasTag, isWithin, parentOf} from '../../markup/family.ts'
import {hasSemantic, isWithinSemantic} from '../../markup/semantics.ts'
import {contentOf} from '../../markup/text.ts'

const hasTableOfContents = memoize((page: Page) => page.all('nav').some((nav) => hasSemantic(nav, 'toc')))

/** EPUB forbids `<p>` in the lists of its navigation. */
export function isInNavigation(book: Book, page: Page, element: Element): boolean {
  const isNavigationDocument = page.path === book.package?.navigationPath || hasTableOfContents(page)
  return (
    (isNavigationDocument && isWithin(element, 'nav')) ||
    isWithinSemantic(element, 'toc', 'landmarks', 'page-list', 'pagelist')
  )
}

const menuRole = /\b(menu|menubar|menuitem|navigation|tablist|tab|tree|listbox|toolbar|presentation|none)\b/
const menuName =
  /(^|[\s_-])(nav(bar|igation)?|(sub)?menu|dropdown|breadcrumbs?|pagination|pager|tabs|toc|toolbar)($|[\s_-])/i

const holdsOnlyLinks = memoize((list: Element) =>
  childElements(list).every((item) =>
    contentOf(item).every((node) => hasTag(node, 'a', 'button', 'ul', 'ol')),
  ),
)

function isMenu(element: Element): boolean {
  const {properties} = element
  if (hasTag(element, 'nav', 'menu')) return true
  if (properties.role && menuRole.test(attributeOf(element, 'role') ?? '')) return true
  if (hasTag(element, 'html', 'body') || !(properties.className || properties.id)) return false
  return menuName.test(`${attributeOf(element, 'className') ?? ''} ${attributeOf(element, 'id') ?? ''}`)
}

export function isInMenu(item: Element): boolean {
  const list = parentOf(item)
  return closest(item, isMenu) !== undefined || (list !== undefined && holdsOnlyLinks(list))
}
