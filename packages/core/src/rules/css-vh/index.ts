import {findDeclarations} from '../../css/declarations.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'

export const rule: Rule = {
  id: 'css-vh',
  presets: {'1.9': 'warn'},
  fixes: [],
  needs: 'css',
  check({book, report}) {
    for (const {sheet, node} of findDeclarations(book, /^(height|max-height|top|bottom)$/i)) {
      const expected = node.value.replace(/([1-9][\d.]*)%/g, '$1vh')
      // A percentage before the same property in `vh` is a fallback for old readers.
      const isFallback = node.parent?.some(
        (other) => other.type === 'decl' && other.prop === node.prop && other.value.includes('vh'),
      )
      if (expected === node.value || isFallback) continue
      report({
        sheet,
        node,
        reason: `Found \`${node.prop}: ${node.value}\`; expected \`${expected}\``,
        expected,
      })
    }
  },
}

export default toPlugin(rule)
