import type {Element} from 'hast'
import {element} from '../../packaging/markup.ts'
import {isDrawn, shadeOf} from './formats.ts'
import {anchorFor} from './runs.ts'
import {passOver, type Story} from './story.ts'
import {allBelow, childOf, childrenOf, isOn, type Tag, valueAt} from './xml.ts'

/** The bit of `tblLook` that applies the table style's first row. */
const firstRowBit = 0x20

function hasStyledHead(table: Tag, lineage: readonly Tag[]): boolean {
  const {firstRow, val = ''} = childOf(table, 'w:tblPr', 'w:tblLook')?.attributes ?? {}
  const isApplied = firstRow ? /^(1|true|on)$/.test(firstRow) : Number.parseInt(val, 16) & firstRowBit
  const parts = isApplied ? lineage.flatMap((style) => childrenOf(style, 'w:tblStylePr')) : []
  return parts.some((part) => part.attributes.type === 'firstRow' && isOn(childOf(part, 'w:rPr', 'w:b')))
}

/** A table of one cell is how many authors draw a box. */
function isBox(table: Tag, lineage: readonly Tag[]): boolean {
  const [cell, another] = allBelow(table, 'w:tc')
  const properties = childOf(cell, 'w:tcPr')
  const borders = [
    ...[...lineage, table].map((one) => childOf(one, 'w:tblPr', 'w:tblBorders')),
    childOf(properties, 'w:tcBorders'),
  ]
  const side = borders.map((one) => childOf(one, 'w:left') ?? childOf(one, 'w:start')).findLast(Boolean)
  return !another && Boolean(isDrawn(side) || shadeOf(properties))
}

export function tableOf(table: Tag, story: Story): Element {
  const {styles, readBlocks} = story.document
  const {lineage} = styles.named(valueAt(table, 'w:tblPr', 'w:tblStyle'))
  const [head, body] = [element('thead'), element('tbody')]
  /** By column, the cell that a merged one below it belongs to. */
  const above = new Map<number, Element>()
  const anchors: Element[] = []
  function partsOf(parent: Tag, name: string): Tag[] {
    for (const other of parent.children.filter((child) => child.name !== name))
      if (other.name === 'w:bookmarkStart') anchors.push(anchorFor(other))
      else passOver(other, story)
    return childrenOf(parent, name)
  }

  const rows = partsOf(table, 'w:tr')
  for (const row of rows) {
    const isMarked =
      isOn(childOf(row, 'w:trPr', 'w:tblHeader')) || (row === rows[0] && hasStyledHead(table, lineage))
    const isHead = isMarked && body.children.length === 0 && row !== rows.at(-1)
    let column = Number(valueAt(row, 'w:trPr', 'w:gridBefore')) || 0
    const cells = column > 0 ? [element('td', {colSpan: column})] : []
    for (const cell of partsOf(row, 'w:tc')) {
      const span = Number(valueAt(cell, 'w:tcPr', 'w:gridSpan')) || 1
      const merge = childOf(cell, 'w:tcPr', 'w:vMerge')
      const blocks = [...anchors.splice(0), ...readBlocks(cell.children, story)]
      const first = merge && merge.attributes.val !== 'restart' ? above.get(column) : undefined
      // No cell may reach from the head into the body.
      if (first && (first.tagName === 'th') === isHead) {
        first.properties.rowSpan = Number(first.properties.rowSpan ?? 1) + 1
        first.children.push(...blocks)
      } else {
        const made = element(isHead ? 'th' : 'td', {colSpan: span > 1 ? span : undefined}, blocks)
        above.set(column, made)
        cells.push(made)
      }
      column += span
    }
    ;(isHead ? head : body).children.push(element('tr', {}, cells))
  }
  const title = valueAt(table, 'w:tblPr', 'w:tblDescription')
  if (title) story.document.ledger.list('description of a table', title)
  const style = isBox(table, lineage) ? 'border: 1px solid' : undefined
  return element('table', {style}, head.children.length > 0 ? [head, body] : [body])
}
