import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import {appendRule, ownSheetOf} from '../../css/add-rule.ts'
import {selectorIn} from '../../css/unique-selector.ts'
import type {Page} from '../../documents/page.ts'
import type {Plan, RuleContext} from '../../engine/rule.ts'
import {attributeOf, removeAttributes} from '../../markup/attributes.ts'
import {rankOf} from '../../markup/family.ts'
import {columnsOf, rowsOf} from '../../markup/tables.ts'

/** Markdown gives each cell the alignment of its column, in `align` or as all of its `style`. */
function alignmentOf(cell: Element | undefined): string | undefined {
  const css = cell && (attributeOf(cell, 'style') ?? `text-align:${attributeOf(cell, 'align')}`)
  return /^\s*text-align:\s*(left|center|right)[;\s]*$/.exec(css ?? '')?.[1]
}

/** One finding for each column whose cells are all aligned alike. Returns those cells. */
export function reportColumns(context: RuleContext, pages: readonly Page[]): Set<Element> {
  const reported = new Set<Element>()
  // If all the cells of the book agree, a rule for their tag says it better.
  if (new Set(pages.flatMap((page) => page.all('td', 'th').map(alignmentOf))).size < 2) return reported
  for (const [page, table] of pages.flatMap((one) => one.all('table').map((each) => [one, each] as const))) {
    for (const [index, cells] of columnsOf(rowsOf(table, 'thead', 'tbody', 'tfoot'))) {
      const [node, alignment] = [cells[0], alignmentOf(cells[0])]
      const isAlike = (cell: Element): boolean =>
        alignmentOf(cell) === alignment &&
        rankOf(cell).child === index + 1 &&
        !context.isSilenced({page, node: cell})
      if (!node || !alignment || cells.length < 2 || !cells.every(isAlike)) continue
      const strip = (): void => cells.forEach((cell) => void removeAttributes(cell, 'align', 'style'))
      const plan = (): Plan => {
        const sheet = ownSheetOf(context, page)
        const start = sheet && selectorIn(context.book, page, table, sheet)
        if (!sheet || !start) return refuse('unclear', 'no selector for its table is worth keeping')
        const restyle = (): void => {
          strip()
          const selectors = cells.map(({tagName}) => `${start} ${tagName}:nth-child(${index + 1})`)
          appendRule(sheet, [...new Set(selectors)], [['text-align', alignment]])
        }
        return [{apply: restyle}, {apply: strip}]
      }
      for (const cell of cells) reported.add(cell)
      const reason = `Each cell of column ${index + 1} says that it is aligned ${alignment}; style the column in the stylesheet`
      context.report({page, node, reason, fix: {level: 'unsafe', plan}})
    }
  }
  return reported
}
