import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import {hasOldVocabulary} from '../../book/dialect.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Plan, Rule} from '../../engine/rule.ts'
import {quote, readingText} from '../../markup/text.ts'
import type {Division} from '../../outline/divisions.ts'
import {parentSectionOf} from '../../outline/sections.ts'
import {extentOf, textDivisionsOf} from './extent.ts'
import {planSection} from './sectioning.ts'

export const rule: Rule = {
  id: 'division-section',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  check(context) {
    const {book, pages, report} = context
    for (const page of pages) {
      if (hasOldVocabulary(book, page) || page.path === book.package?.navigationPath) continue
      for (const division of divisionsWithoutSection(page)) {
        const extent = extentOf(page, division)
        if (extent === 'box') continue
        const plan = (): Plan =>
          extent === 'tangled'
            ? refuse('unclear', 'it does not begin and end in the same element')
            : planSection(context, page, division, extent)
        const reason = `The division ${quote(readingText(division.heading))} is not a \`<section>\``
        report({page, node: division.heading, reason, fix: {level: 'unsafe', plan}})
      }
    }
  },
}

function divisionsWithoutSection(page: Page): Division[] {
  const divisions = textDivisionsOf(page)
  const opened = new Set<Element | undefined>([undefined])
  return divisions.filter((division) => {
    const section = parentSectionOf(division.heading)
    const opensSection = !opened.has(section)
    opened.add(section)
    return !opensSection && division.hasContent && !isSubtitle(division, divisions)
  })
}

/** The only heading of its rank, straight after a higher one: an author's name or a subtitle. */
function isSubtitle(division: Division, all: readonly Division[]): boolean {
  const {parent} = division
  if (!parent || division.number > 1 || !division.followsHeading) return false
  return !all.some((other) => other.parent === parent && other !== division)
}

export default toPlugin(rule)
