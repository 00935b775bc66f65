import {type Block, createGroup, type Group, type Leaf} from '../../blocks/block.ts'
import {slugOf, toXmlName} from '../../outline/slug.ts'
import {type Manuscript, noteFound} from '../manuscript.ts'
import {createDivision, plainHead} from './division.ts'
import {headingOf} from './heading-markup.ts'

/** Opens a subsection at each of these headings in a section that is made already. */
export function withSubsections(
  blocks: readonly Block[],
  section: Group,
  isHeading: (block: Block) => block is Leaf,
  manuscript: Manuscript,
): Block[] {
  const {divisions, ledger} = manuscript
  const parent = divisions.get(section)
  const result: Block[] = []
  let open: Group | undefined
  for (const block of blocks) {
    const head = isHeading(block) ? plainHead(block) : undefined
    if (!head) {
      if (block.tagName === 'section') open = undefined
      ;(open?.children ?? result).push(block)
      continue
    }
    const name = `${parent?.name}-${toXmlName(slugOf(head.title.slice(0, 40)) ?? 'section', 'section')}`
    const division = createDivision({head, parent, name})
    open = createGroup('section', [headingOf(division, head, ledger)])
    divisions.set(open, division)
    result.push(open)
    noteFound(manuscript, 'subsection')
  }
  return result
}
