import {closest} from 'fastest-levenshtein'
import type {Element} from 'hast'
import {memoize, remember} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {isCfi} from '../../book/cfi.ts'
import {baseOf, type Link, linksOf} from '../../book/links.ts'
import {localNameOf} from '../../book/package.ts'
import {anchorsByName, referencesOf, targetsNamed} from '../../book/references.ts'
import {scriptsOf} from '../../book/scripts.ts'
import type {Page} from '../../documents/page.ts'
import {isPagePath, localUrl, PathIndex, resolveUrl} from '../../documents/paths.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule, RuleContext} from '../../engine/rule.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'
import {Repairs} from './repairs.ts'

export const rule: Rule = {
  id: 'link-target',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: ['unsafe'],
  check(context) {
    const {book, pages} = context
    const repairs = new Repairs(context)
    for (const page of [...pages, ...book.supportFiles]) {
      // A later plugin may yet give a fragment its ids.
      if (!book.isWhole && !page.head) continue
      for (const link of linksOf(page))
        if (urlPropertyOf(link.element) === link.property) checkFragment(context, link, repairs)
      if (book.isWhole) checkFiles(context, page)
    }
  },
}

/** The attribute by which a reader can follow the element, if they can. */
function urlPropertyOf(element: Element): string | undefined {
  const name = element.tagName === 'a' ? 'a' : localNameOf(element)
  return name === 'content' ? 'src' : /^(a|area|reference)$/.test(name) ? 'href' : undefined
}

/** The top of the page, or a route of a script. */
const needsNoId = /^top$|^[!/]|[=&]/i
const idsIn = memoize((page: Page) => [...new Set([...page.byId.keys(), ...anchorsByName(page).keys()])])

function checkFragment({book, report}: RuleContext, link: Link, repairs: Repairs): void {
  const {from: page, element: node, id} = link
  const target = referencesOf(book).pageOf(link)
  if (target && (!target.body || targetsNamed(target, id).length > 0)) return
  if (isCfi(link) || needsNoId.test(id) || (!target && !isMissing(book, link.path))) return
  if (
    target &&
    scriptsOf(book)
      .runBy(target)
      .some(({text}) => text.includes(id))
  )
    return

  const repair = repairs.for(link, target)
  const expected = repair?.id ?? (target && idsIn(target).length > 0 ? closest(id, idsIn(target)) : undefined)
  const problem = target
    ? `${target === page ? 'This page' : quote(target.path)} has no id ${quote(id)}`
    : `The link leads to ${quote(link.path ?? '')}, which is not in the book`
  const advice = repair?.advice ?? (expected && `the nearest is ${quote(expected)}`)
  report({page, node, reason: advice ? `${problem}; ${advice}` : problem, expected, fix: repair?.fix})
}

function checkFiles({book, report}: RuleContext, page: Page): void {
  const missing = new Map<string, string | undefined>()
  for (const node of page.body ? page.all('a', 'area') : page.elements) {
    const property = urlPropertyOf(node)
    const url = property && attributeOf(node, property)
    if (!url || /#./.test(url)) continue
    const path = remember(missing, url, () => {
      const {path: resolved} = resolveUrl(baseOf(page, node), localUrl(url, page.publicUrls)) ?? {}
      return isMissing(book, resolved) ? resolved : undefined
    })
    if (path) report({page, node, reason: `The link leads to ${quote(path)}, which is not in the book`})
  }
}

const filesOf = memoize((book: Book) => new PathIndex(book.paths.map((path) => ({path}))))

/** Only pages count. Without a package, one page alone says nothing of what else there is. */
function isMissing(book: Book, path: string | undefined): boolean {
  const isAllKnown = book.isWhole && (book.package !== undefined || book.pages.length > 1)
  return isAllKnown && path !== undefined && isPagePath(path) && !filesOf(book).get(path)
}

export default toPlugin(rule)
