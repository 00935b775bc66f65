import type {Element} from 'hast'
import {memoize, none, pushTo} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {resolveUrl} from '../documents/paths.ts'
import {attributeOf} from '../markup/attributes.ts'
import {childElements, closest, descendants, hasTag, parentOf} from '../markup/family.ts'
import {hasSemantic, isWithinSemantic} from '../markup/semantics.ts'
import {readingText, tidy} from '../markup/text.ts'
import type {Book} from './book.ts'
import type {Link} from './links.ts'
import {allNamed, localNameOf} from './package.ts'

export interface ContentsEntry {
  page: Page
  /** Percent-decoded; absent if the entry leads to the page as a whole. */
  fragment: string | undefined
  label: string
  /** How many entries it is nested in. */
  depth: number
  /** Its `<li>` or `<navPoint>`. */
  item: Element
}

/**
 * The book's own table of contents: the entries of the navigation document, then those of the NCX, each in its order.
 * Page lists and landmarks are no part of it, nor are entries with no words or no page.
 */
export const contentsOf = memoize((book: Book): readonly ContentsEntry[] => {
  const pages = new Set(book.pages)
  const navigation = book.markupByPath.get(book.package?.navigationPath)
  const lists = [navigation ?? [], book.supportFiles.filter(isNcx)].flat()
  return lists.flatMap((file) =>
    (isNcx(file) ? ncxLinks(file) : navigationLinks(file)).flatMap(({url, label, depth, item}) => {
      const target = url === undefined ? undefined : resolveUrl(file.path, url)
      const page = book.markupByPath.get(target?.path)
      return page && pages.has(page) && label
        ? {page, fragment: target?.fragment || undefined, label, depth, item}
        : []
    }),
  )
})

const entriesByPage = memoize((book: Book) => {
  const byPage = new Map<Page, ContentsEntry[]>()
  for (const entry of contentsOf(book)) pushTo(byPage, entry.page, entry)
  return byPage
})

/** The entries that lead into one page. */
export function contentsFor(book: Book, page: Page): readonly ContentsEntry[] {
  return entriesByPage(book).get(page) ?? none
}

interface ListedLink {
  url: string | undefined
  label: string
  depth: number
  item: Element
}

/** Counts the element itself, and those above it, that have this name. */
function nestingOf(element: Element | undefined, localName: string): number {
  return element ? nestingOf(parentOf(element), localName) + Number(localNameOf(element) === localName) : 0
}

export function isNcx({elements: [root]}: Page): boolean {
  return root !== undefined && localNameOf(root) === 'ncx'
}

const navigationLinks = memoize((file: Page): ListedLink[] => {
  const navs = file.all('nav')
  const toc = navs.find((nav) => hasSemantic(nav, 'toc')) ?? navs.find((nav) => !nav.properties['epub:type'])
  return (toc ? descendants(toc) : [])
    .filter((element) => hasTag(element, 'a') && closest(parentOf(element), (above) => hasTag(above, 'li')))
    .map((link) => ({
      url: attributeOf(link, 'href'),
      label: readingText(link) || imageLabel(link),
      depth: nestingOf(link, 'li') - 1,
      item: closest(link, (above) => hasTag(above, 'li')) ?? link,
    }))
})

/** EPUB asks for `title` or `alt` where an entry is only a picture. */
function imageLabel(link: Element): string {
  const alts = descendants(link).map((inner) => attributeOf(inner, 'alt'))
  return tidy(attributeOf(link, 'title') ?? alts.find(Boolean) ?? '')
}

const ncxLinks = memoize((file: Page): ListedLink[] =>
  allNamed(file, 'navpoint').map((point) => {
    const [label, content] = ['navlabel', 'content'].map((name) =>
      childElements(point).find((child) => localNameOf(child) === name),
    )
    return {
      url: content && attributeOf(content, 'src'),
      label: label ? readingText(label) : '',
      depth: nestingOf(point, 'navpoint') - 1,
      item: point,
    }
  }),
)

function isWithinNamed(element: Element, localName: string): boolean {
  return closest(element, (above) => localNameOf(above) === localName) !== undefined
}

/** Whether the link is an entry of the NCX or of a table of contents. */
export function isContentsLink({from, element}: Link): boolean {
  return isNcx(from) ? isWithinNamed(element, 'navmap') : isWithinSemantic(element, 'toc')
}

/** Whether the link is an entry of a page list, in any of its three forms. */
export function isPageListLink({from, element}: Pick<Link, 'from' | 'element'>): boolean {
  if (from.body) return from.all('nav').length > 0 && isWithinSemantic(element, 'page-list', 'pagelist')
  return isWithinNamed(element, 'pagelist') || isWithinNamed(element, 'page-map')
}

/** The words of the entry that the link belongs to. */
export function labelOf({from, element}: Pick<Link, 'from' | 'element'>): string {
  const point = isNcx(from) ? parentOf(element) : undefined
  const label = point ? childElements(point).find((child) => localNameOf(child) === 'navlabel') : element
  return label ? readingText(label) : ''
}
