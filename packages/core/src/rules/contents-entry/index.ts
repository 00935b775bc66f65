import {contentsOf} from '../../book/contents.ts'
import {mayRestructure} from '../../book/file-changes.ts'
import {pageOf} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule, RuleContext} from '../../engine/rule.ts'
import {IdPool} from '../../ids/id-pool.ts'
import {isNoteEntry} from '../../ids/note-places.ts'
import {quote} from '../../markup/text.ts'
import {labelOf} from '../../titles/division-label.ts'
import {unlistedDivisions} from './unlisted.ts'
import {planEntries} from './write-entries.ts'

function reportListOfNotes({book, report}: RuleContext): void {
  const entries = contentsOf(book)
  const [first] = entries
  const page = first && pageOf(first.item)
  if (page && entries.every((entry) => isNoteEntry(book, entry)))
    report({page, node: first.item, reason: 'The contents list only the marks of notes, and no division'})
}

export const rule: Rule = {
  id: 'contents-entry',
  presets: {},
  fixes: ['restructure'],
  needs: 'book',
  estimate: (book) => unlistedDivisions(book).length,
  check(context) {
    const {book, report, isSilenced} = context
    if (!mayRestructure(context)) return
    reportListOfNotes(context)
    const missing = unlistedDivisions(book).filter(
      ({entry: {page, division}}) => !page.isContext && !isSilenced({page, node: division.heading}),
    )
    const edit = planEntries(context, missing, new IdPool(context))
    for (const {entry} of missing)
      report({
        page: entry.page,
        node: entry.division.heading,
        reason: `The contents lack ${quote(labelOf(entry))}, though they list the divisions beside it`,
        fix: {level: 'restructure', plan: () => edit},
      })
  },
}

export default toPlugin(rule)
