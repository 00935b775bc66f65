import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import {referencesOf} from '../../book/references.ts'
import type {Page} from '../../documents/page.ts'
import {stemOf} from '../../documents/paths.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule, RuleContext} from '../../engine/rule.ts'
import {IdPool} from '../../ids/id-pool.ts'
import {reportRenames, type Wish} from '../../ids/report-renames.ts'
import {idOf} from '../../markup/attributes.ts'
import {isForeign, isSection} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'
import {outlineOf, parentSectionOf} from '../../outline/sections.ts'
import {toValidId} from '../../outline/slug.ts'

interface Holder {
  page: Page
  element: Element
}

export const rule: Rule = {
  id: 'unique-id',
  presets: {'1.0': 'error', '1.9': 'error', site: 'error'},
  fixes: ['unsafe'],
  faultyProperties: ['id', 'name'],
  check(context) {
    const pool = new IdPool(context)
    const inPages = context.pages.flatMap((page) => repeatsInPage(context, page, pool))
    reportRenames(context, context.preset === '1.9' ? [...inPages, ...repeatsInBook(context, pool)] : inPages)
  },
}

/** Links land on the first use of an id, so that one keeps it. */
function repeatsInPage({book, preset}: RuleContext, page: Page, pool: IdPool): Wish[] {
  return [...page.byId].flatMap(([id, [first, ...repeats]]) =>
    repeats.map((element) => {
      const links = referencesOf(book).naming(page, id).length
      // In a minified page, a line says nothing.
      const line = first?.position?.start.line
      const where = line && line !== element.position?.start.line ? ` on line ${line}` : ''
      return {
        page,
        element,
        to: pool.take(page, toValidId(id, element.tagName)),
        reason: `The id ${quote(id)} is already used${where}`,
        // Generators repeat an icon, with its ids, wherever it is shown.
        isMinor: preset === 'site' && isForeign(element),
        obstacle:
          links > 1
            ? refuse('unclear', `${links} references name the id, and some may mean this element`)
            : undefined,
      }
    }),
  )
}

/** As the manual has it, each clashing id gets its section's id in front. A section keeps its own if it can. */
function repeatsInBook({book}: RuleContext, pool: IdPool): Wish[] {
  const sharedIds = new Set(
    book.pages.flatMap((page) => [...page.byId.keys()].filter((id) => book.pagesWithId(id).length > 1)),
  )
  return [...sharedIds].flatMap((id) => {
    const holders = book.pagesWithId(id).flatMap((page): Holder[] => {
      const [element] = page.byId.get(id) ?? []
      return element && !isForeign(element) && !outlineOf(page).wrappers.includes(element)
        ? [{page, element}]
        : []
    })
    const sections = holders.filter(({element}) => isSection(element))
    const keeper = sections.find(({page}) => stemOf(page.path) === id) ?? sections[0]
    return holders.flatMap(({page, element}) => {
      const other = keeper ?? holders.find((holder) => holder.page !== page)
      if (!other || other.element === element) return []
      const section = parentSectionOf(element)
      const to = pool.take(
        page,
        toValidId(`${(section && idOf(section)) ?? stemOf(page.path)}-${id}`, element.tagName),
      )
      return {page, element, to, reason: `The id ${quote(id)} is also used in \`${other.page.path}\``}
    })
  })
}

export default toPlugin(rule)
