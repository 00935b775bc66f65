import type {Element} from 'hast'
import {type Block, createGroup, type Group, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {wordsOf} from '../../../blocks/runs.ts'
import {attributeOf} from '../../../markup/attributes.ts'
import {rewriteFlows, sizeOf} from '../../flows.ts'
import {tableCaption} from '../../line-shapes.ts'
import {isPlain, type Manuscript, noteFound, type Recogniser} from '../../manuscript.ts'
import {captionOf} from '../figures/index.ts'

const groupsIn = ({children}: Group, tagName: RegExp): Group[] =>
  children.filter((child): child is Group => child.isGroup && tagName.test(child.tagName))
const isBold = (cell: Group): boolean => leavesOf([cell]).every(({look}) => look.marks & Mark.bold)

const longestCaption = 200

/** Gives a table its head, body and caption, and its cells only the attributes that mean something. */
export const tables: Recogniser = (tree, manuscript) =>
  rewriteFlows(tree, (blocks) => {
    const kept: Block[] = []
    for (const block of blocks) {
      if (!block.isGroup || block.tagName !== 'table') kept.push(block)
      else if (sizeOf(block) > 0) {
        const last = kept.at(-1)
        tidy(block, manuscript)
        if (
          isPlain(last) &&
          tableCaption.test(wordsOf(last)) &&
          block.children[0]?.tagName !== 'caption' &&
          wordsOf(last).length < longestCaption
        )
          block.children.unshift(captionOf('caption', kept.pop() as Leaf, manuscript))
        kept.push(block)
      }
    }
    return kept
  })

/** Wraps each series of children that may not stand in the group. */
function wrapStrays(group: Group, allowed: RegExp, wrap: (strays: Block[]) => Group): void {
  const children: Block[] = []
  let strays: Block[] | undefined
  for (const child of group.children)
    if (allowed.test(child.tagName)) {
      strays = undefined
      children.push(child)
    } else if (strays) strays.push(child)
    else {
      strays = [child]
      children.push(wrap(strays))
    }
  group.children = children
}

function tidy(table: Group, manuscript: Manuscript): void {
  noteFound(manuscript, 'table')
  // Nothing moves, so a caption or foot that stands out of its place becomes rows.
  for (const [index, child] of table.children.entries()) {
    const isFirst = table.children.slice(0, index).every(({tagName}) => tagName === 'caption')
    if (
      (child.tagName === 'thead' && !isFirst) ||
      (child.tagName === 'tfoot' && index < table.children.length - 1)
    )
      child.tagName = 'tbody'
    if (child.tagName === 'caption' && index > 0) child.tagName = 'td'
  }
  wrapStrays(table, /^(caption|thead|tbody|tfoot)$/, (strays) => createGroup('tbody', strays))
  const parts = groupsIn(table, /^t(head|body|foot)$/)
  for (const part of parts) {
    wrapStrays(part, /^tr$/, (strays) => createGroup('tr', strays))
    for (const row of groupsIn(part, /^tr$/))
      wrapStrays(row, /^t[dh]$/, (strays) => createGroup('td', strays))
  }

  const [first] = parts
  const [top, second] = first ? groupsIn(first, /^tr$/) : []
  const isHeadRow = (row: Group): boolean =>
    sizeOf(row) > 0 &&
    groupsIn(row, /^t[dh]$/).every(
      (cell) => (cell.tagName === 'th' || isBold(cell)) && !spanOf(cell.source, 'rowSpan'),
    )
  if (first?.tagName === 'tbody' && top && second && isHeadRow(top) && !isHeadRow(second))
    table.children.splice(table.children.indexOf(first), 0, createGroup('thead', first.children.splice(0, 1)))
  if (!table.children.some(({tagName}) => tagName === 'tbody'))
    for (const part of parts) part.tagName = 'tbody'

  for (const part of groupsIn(table, /^t(head|body|foot)$/))
    for (const row of groupsIn(part, /^tr$/))
      for (const cell of groupsIn(row, /^t[dh]$/)) tidyCell(cell, row, part.tagName === 'thead', manuscript)
}

function spanOf(cell: Element, name: string): number | undefined {
  const span = Number.parseInt(attributeOf(cell, name) ?? '', 10)
  return span > 1 ? span : undefined
}

function tidyCell(cell: Group, row: Group, isInHead: boolean, {ledger}: Manuscript): void {
  if (isInHead) cell.tagName = 'th'
  const leaves = leavesOf([cell])
  const isHeading = cell.tagName === 'th'
  const scope = row.children.every(({tagName}) => tagName === 'th') ? 'col' : 'row'
  const isNumber =
    !isHeading && leaves[0]?.look.alignment === 'end' && /^\P{L}*\d\P{L}*$/u.test(wordsOf(cell))
  Object.assign(cell.properties, isNumber && {className: ['number']}, isHeading && !isInHead && {scope})
  for (const name of ['colSpan', 'rowSpan'])
    if (spanOf(cell.source, name)) cell.properties[name] = spanOf(cell.source, name)
  // A converter takes a cell's `vertical-align: top` for raised text.
  for (const leaf of leaves)
    leaf.children = ledger.waive(leaf.children, (isHeading ? Mark.bold : 0) | (leaf.look.marks & Mark.raised))
}
