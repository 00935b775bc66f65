import {mayRestructure} from '../../book/file-changes.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {IdPool} from '../../ids/id-pool.ts'
import {quote} from '../../markup/text.ts'
import {labelOf, unlistedDivisions} from './unlisted.ts'
import {planEntries} from './write-entries.ts'

export const rule: Rule = {
  id: 'contents-entry',
  presets: {},
  fixes: ['restructure'],
  estimate: (book) => unlistedDivisions(book).length,
  check(context) {
    const {book, report, isSilenced} = context
    if (!mayRestructure(context)) return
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
