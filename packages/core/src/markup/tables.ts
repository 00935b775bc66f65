import type {Element} from 'hast'
import {pushTo} from '../base/collections.ts'
import {childElements} from './family.ts'
import {readingText} from './text.ts'

/** The table's own rows in these groups; rows that stand directly in the table count as its body. */
export function rowsOf(table: Element, ...groups: ('thead' | 'tbody' | 'tfoot')[]): Element[] {
  return childElements(table).flatMap((child) => {
    if (child.tagName === 'tr') return groups.includes('tbody') ? [child] : []
    return (groups as string[]).includes(child.tagName) ? childElements(child, 'tr') : []
  })
}

export function cellsOf(row: Element): Element[] {
  return childElements(row, 'td', 'th')
}

export function spanOf(cell: Element, property: 'colSpan' | 'rowSpan'): number {
  const span = Math.floor(Number(cell.properties[property] ?? 1))
  // A row span of 0 reaches to the end of its group.
  if (span === 0 && property === 'rowSpan') return Number.POSITIVE_INFINITY
  return span > 0 ? Math.min(span, 1000) : 1
}

/** The cells of each column, without those that span several. */
export function columnsOf(rows: readonly Element[]): Map<number, Element[]> {
  const columns = new Map<number, Element[]>()
  const busyUntil: number[] = []
  rows.forEach((row, rowIndex) => {
    let column = 0
    for (const cell of cellsOf(row)) {
      while ((busyUntil[column] ?? 0) > rowIndex) column++
      const width = spanOf(cell, 'colSpan')
      if (width === 1) pushTo(columns, column, cell)
      for (const end = column + width; column < end; column++)
        busyUntil[column] = rowIndex + spanOf(cell, 'rowSpan')
    }
  })
  return columns
}

const number =
  /^\(?[-+−–±]?\s?\p{Sc}?\s?[-+−–]?(?:[.,·]?\d[\d.,·'’\s]*[¼-¾⅐-⅞]?|[¼-¾⅐-⅞])\s?(?:[%‰°]|\p{Sc})?\)?$/u

/** `1,200.50`, `$3`, `12%`, `−4` and the like. */
export function holdsNumber(cell: Element): boolean {
  const text = readingText(cell)
  return text.length < 40 && number.test(text)
}
