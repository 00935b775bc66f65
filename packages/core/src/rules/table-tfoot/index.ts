import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import {hasOldVocabulary} from '../../book/dialect.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Plan, Rule, RuleContext} from '../../engine/rule.ts'
import {
  childElements,
  createElement,
  parentOf,
  renameElement,
  setChildren,
  updateElement,
} from '../../markup/family.ts'
import {indentOf, lineBreak, withInsertedAfter} from '../../markup/indentation.ts'
import {cellsOf, rowsOf, spanOf} from '../../markup/tables.ts'
import {isBlankText, readingText} from '../../markup/text.ts'

// The word alone or before a preposition or a measure: a “total eclipse” sums nothing up.
const totalLabel =
  /^((grand|sum|net) )?(totals?|totaux|totale|summe|sum|in all|altogether)($|[^\p{L} -]| (\P{L}|(of|for|in|per|to|due|cost|amount|expen\w+|income|outgoes|weight|value|number)\b))/iu

export const rule: Rule = {
  id: 'table-tfoot',
  presets: {'1.9': 'warn'},
  fixes: ['unsafe'],
  check(context) {
    for (const page of context.pages) {
      for (const table of page.all('table')) {
        const rows = rowsOf(table, 'tbody')
        const row = rows.at(-1)
        if (!row || rows.length < 2 || childElements(table, 'tfoot').length > 0 || !isTotal(row)) continue
        // Where each group or each line has its own total, the last is not the table's.
        if (rows.slice(0, -1).some(isTotal) && !/^grand /i.test(readingText(row))) continue
        const plan = (): Plan => planFoot(context, page, table, row)
        context.report({
          page,
          node: row,
          reason: 'The total row is not in a `<tfoot>`',
          fix: {level: 'unsafe', plan},
        })
      }
    }
  },
}

function isTotal(row: Element): boolean {
  const [label = '', ...values] = cellsOf(row).map(readingText).filter(Boolean)
  return totalLabel.test(label) && values.some((value) => /\d/.test(value))
}

function planFoot(context: RuleContext, page: Page, table: Element, row: Element): Plan {
  const body = parentOf(row)
  if (!body || body === table) return refuse('unclear', 'the table has no `<tbody>` yet')
  if (hasOldVocabulary(context.book, page))
    return refuse(
      'text',
      'this version of HTML wants `<tfoot>` before `<tbody>`, which would reorder the text',
    )
  const rows = childElements(body, 'tr')
  const reachesDown = (above: Element, index: number): boolean =>
    cellsOf(above).some((cell) => index + spanOf(cell, 'rowSpan') >= rows.length)
  if (rows.slice(0, -1).some(reachesDown)) return refuse('look', 'a cell above spans into the row')

  function edit(body: Element): void {
    if (rows.length === 1) {
      renameElement(body, 'tfoot')
      return
    }
    const [inner, outer] = [indentOf(row), indentOf(body)]
    const index = body.children.indexOf(row)
    const start = isBlankText(body.children[index - 1]) ? index - 1 : index
    setChildren(body, body.children.toSpliced(start, index + 1 - start))
    updateElement(body, {data: {...body.data, explicit: true}})
    const foot = createElement(
      'tfoot',
      inner === undefined || outer === undefined ? [row] : [lineBreak(inner), row, lineBreak(outer)],
    )
    setChildren(table, withInsertedAfter(table, body, foot))
  }
  return {apply: () => edit(body), mayChange: 'layout'}
}

export default toPlugin(rule)
