import type {Element} from 'hast'
import {increment} from '../../base/collections.ts'
import {hasSerialName} from '../../book/serial-names.ts'
import type {Page} from '../../documents/page.ts'
import {stemOf} from '../../documents/paths.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule, RuleContext} from '../../engine/rule.ts'
import {wouldBeName} from '../../ids/division-names.ts'
import {IdPool} from '../../ids/id-pool.ts'
import {reportRenames, type Wish} from '../../ids/report-renames.ts'
import {idOf, setId} from '../../markup/attributes.ts'
import {hasTag} from '../../markup/family.ts'
import {quote} from '../../markup/text.ts'
import {headingOf} from '../../outline/headings.ts'
import {outlineOf, parentSectionOf, sectionsIn} from '../../outline/sections.ts'
import {idFromPath} from '../../outline/slug.ts'
import {hasOwnHeading} from './own-heading.ts'

export const rule: Rule = {
  id: 'section-id',
  presets: {'1.0': 'error', '1.9': 'error', site: 'warn'},
  fixes: ['safe', 'unsafe'],
  faultyProperties: ['id', 'name'],
  check(context) {
    const pool = new IdPool(context)
    reportRenames(
      context,
      context.pages.flatMap((page) => checkPage(context, page, pool)),
    )
  },
}

/** Reports missing ids, and returns the ids that should change. */
function checkPage(context: RuleContext, page: Page, pool: IdPool): Wish[] {
  const isSite = context.preset === 'site'
  const fileId = isSite || hasSerialName(context.book, page) ? undefined : idFromPath(page.path)
  const own = fileId && !isFileIdPlaced(context, page, fileId) ? outlineOf(page).own : undefined
  const wishes: Wish[] = []
  const names = new Map<Element | undefined, string>()
  const counts = new Map<Element | undefined, number>()

  for (const section of sectionsIn(page)) {
    const parent = parentSectionOf(section)
    const number = increment(counts, parent)
    const id = idOf(section)
    const tag = `\`<${section.tagName}>\``
    const generate = (): string =>
      wouldBeName({
        ...context,
        page,
        section,
        heading: headingOf(section),
        parentId: names.get(parent),
        number,
      })
    let name = id

    if (!id && (!isSite || hasOwnHeading(page, section))) {
      const expected = pool.take(page, (section === own && fileId) || generate())
      const fix = {level: 'safe', plan: () => ({apply: () => setId(section, expected)})} as const
      context.report({
        page,
        node: section,
        reason: `The ${tag} has no id; expected ${quote(expected)}`,
        expected,
        fix,
      })
      name = expected
    } else if (id && fileId && section === own) {
      wishes.push({
        page,
        element: section,
        to: fileId,
        reason: `The id of the file’s ${tag} is ${quote(id)}; expected the file’s name, ${quote(fileId)}`,
      })
    } else if (id && !isSite && !/^[\p{L}\p{M}\p{N}_.~:/-]+$/u.test(id)) {
      name = pool.take(page, generate())
      wishes.push({
        page,
        element: section,
        to: name,
        reason: `The id ${quote(id)} is not URL-safe; expected ${quote(name)}`,
      })
    }
    if (name) names.set(section, name)
  }
  return wishes
}

/** Whether a section or `<nav>` has the file's name already, so that the file's own section needs no other. */
function isFileIdPlaced({book, preset}: RuleContext, page: Page, fileId: string): boolean {
  if (page.byId.get(fileId)?.some((holder) => hasTag(holder, 'section', 'article', 'nav'))) return true
  // Under 1.9 ids are unique in the book, and files in different folders may share a name.
  return (
    preset === '1.9' &&
    book.pagesWithId(fileId).some((other) => other !== page && stemOf(other.path) === stemOf(page.path))
  )
}

export default toPlugin(rule)
