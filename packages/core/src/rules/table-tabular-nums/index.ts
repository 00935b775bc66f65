import type {Element} from 'hast'
import {Cascade} from '../../css/cascade.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {descendants} from '../../markup/family.ts'
import {isHeading} from '../../markup/semantics.ts'
import {columnsOf, holdsNumber, rowsOf} from '../../markup/tables.ts'
import {readingText} from '../../markup/text.ts'
import {isTabular, property, Styling} from './styling.ts'

export const rule: Rule = {
  id: 'table-tabular-nums',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: ['unsafe'],
  needs: 'css',
  check(context) {
    const {book, pages, report} = context
    const styling = new Styling(context)
    for (const page of pages) {
      // The missing stylesheet may well have the style. In a fragment, so may the page around it.
      if (page.all('table').length === 0 || sheetsOf(book).whyUnknown(page) || !page.body) continue
      const cascade = new Cascade(book, page)
      for (const table of page.all('table')) {
        if (/presentation|none/.test(attributeOf(table, 'role') ?? '')) continue
        const columns = numericColumns(table).filter(
          ({cells}) => !cells.every((cell) => isTabular(cascade, cell)),
        )
        if (columns.length === 0) continue
        const numbers = columns.map(({index}) => index + 1).join(', ')
        const cells = columns.flatMap((column) => column.cells)
        report({
          page,
          node: table,
          reason: `The numbers in ${columns.length > 1 ? 'columns' : 'column'} ${numbers} lack \`${property}: tabular-nums\``,
          fix: {level: 'unsafe', plan: styling.add(page, table, cells)},
        })
      }
    }
  },
}

/** Columns whose cells hold numbers, apart from a heading and from cells that are blank or only have a dash or ditto. */
function numericColumns(table: Element): {index: number; cells: Element[]}[] {
  const columns = [...columnsOf(rowsOf(table, 'tbody', 'tfoot'))].sort(([one], [other]) => one - other)
  return columns.flatMap(([index, column]) => {
    const filled = column.filter(
      (cell) => /[\p{L}\p{N}]/u.test(readingText(cell)) && (cell.tagName === 'td' || holdsNumber(cell)),
    )
    // A number in a heading names a section, and is no data.
    const cells = filled.filter((cell) => holdsNumber(cell) && !descendants(cell).some(isHeading))
    const others = filled.length - cells.length - (filled[0] === cells[0] ? 0 : 1)
    return cells.length > 1 && others <= cells.length / 5 ? {index, cells} : []
  })
}

export default toPlugin(rule)
