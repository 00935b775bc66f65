import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {otherIdsOf} from '../../ids/kinds.ts'
import {usageOf} from '../../ids/usage.ts'
import {quote} from '../../markup/text.ts'

export const rule: Rule = {
  id: 'no-id-style-hook',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: [],
  needs: 'css',
  faultyProperties: ['id', 'name'],
  check({book, pages, report}) {
    for (const page of pages) {
      for (const {element, id} of otherIdsOf(page)) {
        if (usageOf(book, page, element, id) !== 'style') continue
        const reason = `Only CSS refers to the id ${quote(id)}; select the \`<${element.tagName}>\` by its place in its section instead`
        report({page, node: element, reason})
      }
    }
  },
}

export default toPlugin(rule)
