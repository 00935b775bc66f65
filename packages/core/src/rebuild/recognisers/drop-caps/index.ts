import type {Block, Leaf, Run} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {textIn, trimmed} from '../../../blocks/runs.ts'
import {rewriteFlows} from '../../flows.ts'
import {standsApart} from '../../ledger.ts'
import {isPlain, noteFound, type Recogniser} from '../../manuscript.ts'

const initial = /^\p{P}?\p{Lu}\p{M}*['’]?$/u
/** An initial spans two lines, or at least stands well above its own. */
const leastEnlargement = 1.4
const ornamental = Mark.bold | Mark.italic | Mark.smallCaps | Mark.raised | Mark.lowered | Mark.code

const isDropped = ({marks: {setting}}: Run, {look}: Leaf): boolean =>
  setting.isFloated || setting.size >= leastEnlargement * look.size

/** Makes a drop cap a plain letter of its word. */
export const dropCaps: Recogniser = (tree, manuscript) => {
  const {ledger} = manuscript
  rewriteFlows(tree, (blocks) => {
    const kept: Block[] = []
    for (const block of blocks) {
      const last = kept.at(-1)
      kept.push(block)
      if (!isPlain(block)) continue
      const [letter] =
        isPlain(last) && last.children[0]?.marks.setting.isFloated ? trimmed(last.children) : []
      if (letter && isPlain(last) && initial.test(textIn(last.children))) {
        const rest = trimmed(block.children)
        ledger.joined.add(rest[0]?.start ?? 0)
        block.children = [...ledger.waive(trimmed(last.children), standsApart), ...rest]
        block.gap = last.gap
        kept.splice(-2, 1)
      }
      const index = block.children.findIndex(({start, end}) => end > start)
      const [first, next] = [block.children[index], block.children[index + 1]]
      if (first?.type !== 'text' || !next || !initial.test(first.value.trim()) || !isDropped(first, block))
        continue
      block.children = block.children.toSpliced(
        index,
        1,
        ...ledger.waive([first], ornamental & ~next.marks.set),
      )
      noteFound(manuscript, 'drop cap')
    }
    return kept
  })
}
