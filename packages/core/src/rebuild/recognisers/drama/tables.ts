import {increment} from '../../../base/collections.ts'
import {type Block, type Group, leavesOf} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {wordsOf} from '../../../blocks/runs.ts'
import {rewriteFlows, shareOf} from '../../flows.ts'
import {type Manuscript, noteFound, type Tree} from '../../manuscript.ts'

const fewestRows = 10
const groupsIn = (block: Block): Group[] =>
  block.isGroup ? block.children.filter((child) => child.isGroup) : []

/** A play may be a table, with the speakers in its first column and their words in the second. */
export function markTables(tree: Tree, manuscript: Manuscript): void {
  rewriteFlows(tree, (blocks) => {
    for (const table of blocks.filter(({tagName}) => tagName === 'table')) {
      const rows = groupsIn(table).flatMap(groupsIn).map(groupsIn)
      if (rows.length < fewestRows || rows.some((cells) => cells.length !== 2)) continue
      const names = rows.map(([cell]) => wordsOf(cell as Group))
      const counts = new Map<string, number>()
      for (const name of names) increment(counts, name)
      const takesTurn = (index: number): boolean =>
        /^\p{L}[^\d]{1,30}$/u.test(names[index] ?? '') &&
        names[index] !== names[index - 1] &&
        (counts.get(names[index] ?? '') ?? 0) > 2
      if (
        shareOf([...names.keys()], takesTurn) < 0.6 ||
        shareOf(rows, ([, cell]) => /[.?!]/.test(wordsOf(cell as Group))) < 0.6
      )
        continue
      Object.assign(table.properties, {className: ['drama'], 'epub:type': 'z3998:drama'})
      for (const [cell] of rows.filter((_, index) => names[index])) {
        Object.assign(cell?.properties ?? {}, {className: ['speaker'], 'epub:type': 'z3998:persona'})
        for (const leaf of leavesOf(cell?.children ?? []))
          leaf.children = manuscript.ledger.waive(leaf.children, Mark.bold | Mark.smallCaps)
        noteFound(manuscript, 'speaker')
      }
    }
    return blocks
  })
}
