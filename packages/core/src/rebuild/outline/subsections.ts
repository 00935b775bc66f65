import {type Block, createGroup, type Group, type Leaf} from '../../blocks/block.ts'
import {linesOf} from '../../blocks/headings/lines.ts'
import {slugOf, toXmlName} from '../../outline/slug.ts'
import {type Manuscript, noteFound} from '../manuscript.ts'
import {createDivision, type Head} from './division.ts'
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
    const [line] = isHeading(block) ? linesOf([block]) : []
    if (!line || block.isGroup) {
      if (block.tagName === 'section') open = undefined
      ;(open?.children ?? result).push(block)
      continue
    }
    const unknown = {ordinal: undefined, listedDepth: undefined, label: undefined, answer: undefined}
    const head: Head = {line, leaves: [block], title: line.text, rank: 6, ...unknown}
    const name = `${parent?.name}-${toXmlName(slugOf(line.text.slice(0, 40)) ?? 'section', 'section')}`
    const division = createDivision({head, parent, name})
    open = createGroup('section', [headingOf(division, head, ledger)])
    divisions.set(open, division)
    result.push(open)
    noteFound(manuscript, 'subsection')
  }
  return result
}
