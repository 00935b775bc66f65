import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import {appendRule, ownSheetOf} from '../../css/add-rule.ts'
import {Cascade} from '../../css/cascade.ts'
import {selectorIn} from '../../css/unique-selector.ts'
import type {Page} from '../../documents/page.ts'
import type {Stylesheet} from '../../documents/stylesheet.ts'
import type {Edit, Plan, RuleContext} from '../../engine/rule.ts'
import {childElements, descendants, parentOf, siblingElement} from '../../markup/family.ts'
import {readingText} from '../../markup/text.ts'

export const property = 'font-variant-numeric'

/** The style may sit on the cell, above it, or on a wrapper around all of its text. */
export function isTabular(cascade: Cascade, cell: Element): boolean {
  const holder = descendants(cell).findLast((inner) => readingText(inner) === readingText(cell)) ?? cell
  return (
    cascade.value(holder, property).includes('tabular-nums') ||
    /tnum["'](?!\s+(0|off))/.test(cascade.value(holder, 'font-feature-settings'))
  )
}

/** The CSS for a book's number columns: a rule for each table, or one for all if any table has no good selector. */
export class Styling {
  readonly #context: RuleContext
  readonly #tables: [Page, Element][] = []
  #selectors: Map<Element, string | undefined> | undefined
  readonly #needsWideRule = new Set<Stylesheet>()

  constructor(context: RuleContext) {
    this.#context = context
  }

  /** The plan can be asked for once all the tables have been added. */
  add(page: Page, table: Element, cells: readonly Element[]): () => Plan {
    this.#tables.push([page, table])
    return () => this.#plan(page, table, cells)
  }

  #findSelectors(): Map<Element, string | undefined> {
    const selectors = new Map<Element, string | undefined>()
    for (const [page, table] of this.#tables) {
      const sheet = ownSheetOf(this.#context, page)
      const selector = sheet && selectorIn(this.#context.book, page, table, sheet)
      if (sheet && !selector) this.#needsWideRule.add(sheet)
      selectors.set(table, selector)
    }
    return selectors
  }

  #plan(page: Page, table: Element, cells: readonly Element[]): Plan {
    const {book} = this.#context
    const sheet = ownSheetOf(this.#context, page)
    if (!sheet) return refuse('look', 'there is no stylesheet or `<head>` to add CSS to')
    this.#selectors ??= this.#findSelectors()
    const selector = this.#selectors.get(table)
    const cascade = new Cascade(book, page)
    // Old-style numerals stay old-style.
    const others = cascade
      .value(cells[0], property)
      .split(' ')
      .filter((word) => /^(lining|oldstyle|slashed|ordinal)|fractions$/.test(word))

    const styling = (selectors: readonly string[]): Edit => ({
      mayChange: 'numerals',
      apply() {
        appendRule(sheet, [...new Set(selectors)], [[property, [...others, 'tabular-nums'].join(' ')]])
        const isDone = cells.every((cell) => isTabular(cascade, cell))
        return isDone
          ? undefined
          : refuse('look', `a stronger declaration sets \`${property}\` on these cells`)
      },
    })
    return [
      ...(this.#needsWideRule.has(sheet) ? [styling(cells.map(({tagName}) => tagName).sort())] : []),
      ...(selector ? [styling(columnSelectors(selector, table, cells))] : []),
    ]
  }
}

function columnSelectors(start: string, table: Element, cells: readonly Element[]): string[] {
  const hasNestedTable = descendants(table).some(({tagName}) => tagName === 'table')
  return cells.map((cell) => {
    const row = parentOf(cell) ?? cell
    const place = siblingElement(cell, 1)
      ? `nth-child(${childElements(row).indexOf(cell) + 1})`
      : 'last-child'
    const path = !hasNestedTable ? ' ' : parentOf(row) === table ? ' > tr > ' : ' > * > tr > '
    return `${start}${path}${cell.tagName}:${place}`
  })
}
