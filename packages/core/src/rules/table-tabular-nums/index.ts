import type {Element} from 'hast'
import type {Page} from '../../book/page.ts'
import {destinationFor} from '../../css/add-rule.ts'
import {Cascade} from '../../css/cascade.ts'
import {specificityOfText} from '../../css/selector.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {childElements, descendants, parentOf, siblingElement} from '../../markup/family.ts'
import {isHeading} from '../../markup/semantics.ts'
import {columnsOf, holdsNumber, rowsOf} from '../../markup/tables.ts'
import {readingText} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Plan, Rule, RuleContext} from '../../rule.ts'

const property = 'font-variant-numeric'

export const rule: Rule = {
  id: 'table-tabular-nums',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: ['unsafe'],
  check(context) {
    const {book, pages, report} = context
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
          fix: {level: 'unsafe', plan: () => planStyling(context, page, table, cells)},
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

/** The style may sit on the cell, above it, or on a wrapper around all of its text. */
function isTabular(cascade: Cascade, cell: Element): boolean {
  const holder = descendants(cell).findLast((inner) => readingText(inner) === readingText(cell)) ?? cell
  return (
    cascade.value(holder, property).includes('tabular-nums') ||
    /tnum["'](?!\s+(0|off))/.test(cascade.value(holder, 'font-feature-settings'))
  )
}

function planStyling(context: RuleContext, page: Page, table: Element, cells: readonly Element[]): Plan {
  const destination = destinationFor(context, page, table)
  if (typeof destination === 'string') return destination
  const cascade = new Cascade(context.book, page)
  const hasNestedTable = descendants(table).some(({tagName}) => tagName === 'table')
  const selectors = new Set<string>()

  for (const cell of cells) {
    const row = parentOf(cell) ?? cell
    const place = siblingElement(cell, 1)
      ? `nth-child(${childElements(row).indexOf(cell) + 1})`
      : 'last-child'
    const path = !hasNestedTable ? ' ' : parentOf(row) === table ? ' > tr > ' : ' > * > tr > '
    const selector = `${destination.selector}${path}${cell.tagName}:${place}`
    const rival = [cell, ...descendants(cell)]
      .flatMap((element) => cascade.applied(element, property).map((applied) => ({...applied, element})))
      .find(({value, element, isImportant, origin, specificity, pseudoElement}) => {
        if (value.includes('tabular-nums') || pseudoElement) return false
        if (element !== cell) return value !== 'inherit' && readingText(element) === readingText(cell)
        return isImportant || origin === 'attribute' || specificity >= specificityOfText(selector)
      })
    if (rival) return `a stronger declaration sets \`${property}\` on these cells`
    selectors.add(selector)
  }
  return () => destination.add([...selectors], [[property, 'tabular-nums']])
}

export default toPlugin(rule)
