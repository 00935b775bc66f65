import {memoize} from '../../base/collections.ts'
import {findDeclarations} from '../../css/declarations.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {Page} from '../../documents/page.ts'
import {endOf, type Stylesheet, startOf} from '../../documents/stylesheet.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {attributeOf} from '../../markup/attributes.ts'

export const rule: Rule = {
  id: 'css-text-align',
  presets: {'1.9': 'error'},
  fixes: ['unsafe'],
  needs: 'css',
  check({book, report}) {
    for (const {sheet, node} of findDeclarations(book, /^text-align$/i)) {
      if (node.value.toLowerCase() !== 'left' || node.parent?.type !== 'rule') continue
      // Where text runs from right to left, `initial` is the other side.
      if (turnsDirection(sheet) || sheetsOf(book).pagesUsing(sheet).some(hasRightToLeftText)) continue
      const start =
        startOf(node) +
        sheet.text
          .slice(startOf(node), endOf(node))
          .replace(/\/\*.*?\*\//gs, (comment) => ' '.repeat(comment.length))
          .search(/left/i)
      report({
        sheet,
        node,
        reason: 'Found `text-align: left`; expected `initial`, which lets the reader choose justified text',
        expected: 'initial',
        fix: {
          level: 'unsafe',
          plan: () => ({apply: () => sheet.splice(start, start + 'left'.length, 'initial')}),
        },
      })
    }
  },
}

const turnsDirection = memoize((sheet: Stylesheet) => /direction\s*:\s*rtl/i.test(sheet.text))
const hasRightToLeftText = memoize((page: Page) =>
  page.having('dir').some((element) => attributeOf(element, 'dir')?.toLowerCase() === 'rtl'),
)

export default toPlugin(rule)
