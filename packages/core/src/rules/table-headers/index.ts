import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Edit, Plan, Rule, RuleContext} from '../../engine/rule.ts'
import {restoring} from '../../gate/keep-look/restore.ts'
import {attributeOf, setAttribute} from '../../markup/attributes.ts'
import {childElements, parentOf, renameElement, siblingElement} from '../../markup/family.ts'
import {cellsOf, rowsOf} from '../../markup/tables.ts'
import {readingText} from '../../markup/text.ts'

export const rule: Rule = {
  id: 'table-headers',
  presets: {'1.9': 'error', site: 'warn'},
  fixes: ['unsafe'],
  check(context) {
    for (const page of context.pages) {
      for (const table of page.all('table')) {
        checkHead(context, page, table)
        checkScopes(context, page, table)
      }
    }
  },
}

/** One finding for the row, since it changes in one step. */
function checkHead(context: RuleContext, page: Page, table: Element): void {
  const [row] = rowsOf(table, 'thead')
  const cells = row
    ? childElements(row, 'td').filter((node) => readingText(node) && !context.isSilenced({page, node}))
    : []
  if (!row || !cells[0]) return
  const found =
    cells.length > 1 ? `${cells.length} headings in \`<thead>\` are` : 'A heading in `<thead>` is a'
  const fix = {level: 'unsafe', plan: () => planHeadings(context, page, row, cells)} as const
  context.report({page, node: cells[0], reason: `${found} \`<td>\`; expected \`<th>\``, expected: 'th', fix})
}

function planHeadings(context: RuleContext, page: Page, row: Element, cells: readonly Element[]): Plan {
  const edit = {
    apply() {
      for (const cell of cells) renameElement(cell, 'th')
    },
  }
  const withCss = (suffixOf: (cell: Element) => string): Edit =>
    restoring(
      context,
      page,
      edit,
      row,
      cells.map((element) => ({element, suffix: suffixOf(element)})),
    )
  const forAll = childElements(row, 'th').length === 0 ? [withCss(() => ' > th')] : []
  return [edit, ...forAll, withCss((cell) => ` > th:nth-child(${childElements(row).indexOf(cell) + 1})`)]
}

function checkScopes({report}: RuleContext, page: Page, table: Element): void {
  const hasHead = childElements(table, 'thead').length > 0
  rowsOf(table, 'tbody', 'tfoot').forEach((row, index) => {
    for (const cell of childElements(row, 'th')) {
      if (attributeOf(cell, 'scope') || !readingText(cell)) continue
      const scope = scopeOf(cell, index === 0 && !hasHead)
      const plan = (): Plan =>
        scope
          ? {apply: () => setAttribute(cell, 'scope', scope)}
          : refuse('unclear', 'it is not clear what the cell heads')
      report({
        page,
        node: cell,
        reason: 'A `<th>` outside `<thead>` has no `scope`',
        expected: scope,
        fix: {level: 'unsafe', plan},
      })
    }
  })
}

function scopeOf(cell: Element, isTopRow: boolean): string | undefined {
  const row = parentOf(cell) ?? cell
  const filled = cellsOf(row).filter((other) => readingText(other))
  if (filled.some(({tagName}) => tagName === 'td'))
    return filled.findIndex(({tagName}) => tagName === 'td') > filled.indexOf(cell) ? 'row' : undefined
  if (cellsOf(row).length === 1) return siblingElement(row, -1) ? undefined : 'rowgroup'
  if (isTopRow && (filled.length > 1 || cellsOf(row)[0] !== cell)) return 'col'
  return filled.length === 1 && cellsOf(row)[0] === cell ? 'row' : undefined
}

export default toPlugin(rule)
