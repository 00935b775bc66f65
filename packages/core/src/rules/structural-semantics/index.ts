import {pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {hasOldVocabulary} from '../../book/dialect.ts'
import {mayRestructure} from '../../book/file-changes.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {bookOutlineOf} from '../../outline/book-outline.ts'
import {headingOf} from '../../outline/headings.ts'
import {parentSectionOf} from '../../outline/sections.ts'
import {often} from '../../restyle/faults.ts'
import {isUnmarked, mark, type Unmarked} from './mark.ts'
import {unmarkedNotesIn} from './notes.ts'

function unmarkedIn(book: Book): Unmarked[] {
  const found: Unmarked[] = []
  for (const {page, division, kind} of bookOutlineOf(book)) {
    const section = parentSectionOf(division.heading)
    if (kind && section && headingOf(section) === division.heading && isUnmarked(section))
      found.push({page, element: section, type: kind})
  }
  return [...found, ...unmarkedNotesIn(book, new Set(found.map(({element}) => element)))].filter(
    ({page}) => !hasOldVocabulary(book, page) && page.syntax === 'xml',
  )
}

export const rule: Rule = {
  id: 'structural-semantics',
  presets: {},
  fixes: ['restructure'],
  needs: 'book',
  estimate: (book) => unmarkedIn(book).length,
  check(context) {
    const {book, report, isSilenced, whyLocked} = context
    const groups = new Map<string, Unmarked[]>()
    for (const one of mayRestructure(context) ? unmarkedIn(book) : [])
      if (!whyLocked(one.page) && !isSilenced({page: one.page, node: one.element}))
        pushTo(groups, `${one.type} ${one.gather !== undefined} ${one.isImplied}`, one)
    for (const all of groups.values()) {
      const {page, element, type, gather, isImplied} = all[0] as Unmarked
      const kind =
        type === 'endnotes'
          ? 'holds endnotes'
          : `${gather ? 'opens' : 'is'} ${type === 'endnote' ? 'an' : 'a'} ${type}`
      const lack = isImplied ? 'its mark leads to only a part of it' : 'has no `epub:type`'
      report({
        page,
        node: element,
        reason: `The \`<${element.tagName}>\` ${kind}, but ${lack}${often(all.length)}`,
        expected: isImplied ? undefined : type,
        fix: {level: 'restructure', plan: () => ({apply: () => all.forEach(mark)})},
      })
    }
  },
}

export default toPlugin(rule)
