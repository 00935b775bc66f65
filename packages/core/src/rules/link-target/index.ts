import {closest, distance} from 'fastest-levenshtein'
import type {Element} from 'hast'
import {memoize, pushTo, remember} from '../../base/collections.ts'
import {count} from '../../base/wording.ts'
import {isCfi} from '../../book/cfi.ts'
import {baseOf, type Link, linksOf} from '../../book/links.ts'
import {localNameOf} from '../../book/package.ts'
import {anchorsByName, referencesOf, targetsNamed} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {localUrl, resolveUrl, type Target} from '../../documents/paths.ts'
import {type RulePlugin, toPlugin} from '../../engine/plugin.ts'
import type {Rule, RuleContext} from '../../engine/rule.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {quote} from '../../markup/text.ts'
import {Repairs} from './repairs.ts'
import {isKnownToScript} from './script-ids.ts'
import {type LinkTargetOptions, Targets} from './targets.ts'

export const rule: Rule<LinkTargetOptions> = {
  id: 'link-target',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: ['unsafe'],
  faultyProperties: ['href', 'src', 'xLinkHref'],
  defaults: {servedElsewhere: [], routes: []},
  check(context) {
    const {book, pages} = context
    const targets = new Targets(context)
    const repairs = new Repairs(context, targets)
    const files = [...pages, ...book.supportFiles]
    for (const page of files) {
      // A later plugin may yet give a fragment its ids.
      if (!book.isWhole && !page.head) continue
      for (const link of linksOf(page))
        if (urlPropertyOf(link.element) === link.property) checkFragment(context, link, targets, repairs)
    }
    if (book.isWhole) checkFiles(context, files.flatMap(fileLinksIn), targets)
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

/** An id that the link may have misspelt. `part-1` is another place than `part-2`, and no slip for it. */
function slipFor(id: string, target: Page): string | undefined {
  const numbersIn = (name: string): string => name.match(/\d+/g)?.map(Number).join() ?? ''
  const lowerCase = id.toLowerCase()
  const ids = idsIn(target).filter((other) => numbersIn(other) === numbersIn(id))
  const nearest = ids.find((other) => other.toLowerCase() === lowerCase) ?? (ids[0] && closest(id, ids))
  return nearest && distance(lowerCase, nearest.toLowerCase()) <= id.length / 3 ? nearest : undefined
}

function checkFragment({book, report}: RuleContext, link: Link, targets: Targets, repairs: Repairs): void {
  const {from: page, element: node, id, path = ''} = link
  const target = referencesOf(book).pageOf(link)
  if (target && (!target.body || targetsNamed(target, id).length > 0)) return
  if (isCfi(link) || needsNoId.test(id)) return
  const url = attributeOf(node, link.property) ?? ''
  // Browsers try the fragment as it is written first, and markdown-it-anchor percent-encodes its ids.
  if (target && targetsNamed(target, url.slice(url.indexOf('#') + 1)).length > 0) return
  if (target ? isKnownToScript(book, target, id) : !targets.isMissing(page, url, link.path)) return

  const repair = repairs.for(link, target)
  const expected = repair?.id ?? (target && slipFor(id, target))
  const problem = target
    ? `${target === page ? 'This page' : quote(target.path)} has no id ${quote(id)}`
    : leadsTo(path, targets.whyMissing(path))
  const advice = repair?.advice ?? (expected && `the nearest is ${quote(expected)}`)
  report({
    page,
    node,
    property: link.property,
    reason: advice ? `${problem}; ${advice}` : problem,
    expected,
    fix: repair?.fix,
  })
}

const leadsTo = (path: string, fault: string): string =>
  `The link leads to ${quote(path || '/')}, which ${fault}`

interface FileLink {
  page: Page
  node: Element
  url: string
  path: string
  fragment: string | undefined
}

const fileLinksIn = memoize((page: Page): FileLink[] => {
  const resolved = new Map<string, Target | undefined>()
  return (page.body ? page.all('a', 'area') : page.elements).flatMap((node) => {
    const property = urlPropertyOf(node)
    const url = property && attributeOf(node, property)
    if (!url || url.startsWith('#')) return []
    const target = remember(resolved, url, () =>
      resolveUrl(baseOf(page, node), localUrl(url, page.publicUrls)),
    )
    return target ? {page, node, url, ...target} : []
  })
})

function checkFiles({book, report}: RuleContext, links: readonly FileLink[], targets: Targets): void {
  const toUnlisted = new Map<Page, FileLink[]>()
  for (const link of links) {
    const {page, node, url, path, fragment} = link
    const target = book.markupByPath.get(path)
    if (target && targets.isUnlisted(target) && !targets.isUnlisted(page) && !page.isContext)
      pushTo(toUnlisted, target, link)
    // With a fragment, it is reported along with its repair.
    if (!target && (!fragment || needsNoId.test(fragment)) && targets.isMissing(page, url, path))
      report({page, node, reason: leadsTo(path, targets.whyMissing(path))})
  }
  // One entry in the manifest mends them all.
  for (const [{path}, [first, ...others]] of toUnlisted) {
    const more = others.length > 0 ? ` (and ${count(others.length, 'more link')})` : ''
    if (first)
      report({page: first.page, node: first.node, reason: leadsTo(path, `is not in the manifest${more}`)})
  }
}

const plugin: RulePlugin<LinkTargetOptions> = toPlugin(rule)
export default plugin
