import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {otherIdsOf} from '../../ids/kinds.ts'
import {removeId, removeMarker} from '../../ids/rename.ts'
import {usageOf} from '../../ids/usage.ts'
import {quote} from '../../markup/text.ts'

export const rule: Rule = {
  id: 'no-unused-id',
  presets: {'1.0': 'error', '1.9': 'error'},
  fixes: ['unsafe'],
  needs: 'book',
  faultyProperties: ['id', 'name'],
  check(context) {
    const {book, pages, report} = context
    for (const page of pages) {
      for (const {element, id} of otherIdsOf(page)) {
        if (usageOf(book, page, element, id) !== 'none') continue
        report({
          page,
          node: element,
          reason: `Nothing refers to the id ${quote(id)} of this \`<${element.tagName}>\``,
          fix: {
            level: 'unsafe',
            plan: () => [{apply: () => removeMarker(element)}, {apply: () => removeId(element)}],
          },
        })
      }
    }
  },
}

export default toPlugin(rule)
