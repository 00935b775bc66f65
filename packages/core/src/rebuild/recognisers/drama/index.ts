import {increment} from '../../../base/collections.ts'
import {type Block, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {lettersOf} from '../../../blocks/headings/listed.ts'
import {Mark} from '../../../blocks/marks.ts'
import {linkedShareOf, wordsOf} from '../../../blocks/runs.ts'
import {rewriteFlows} from '../../flows.ts'
import {isPlain, noteFound, type Recogniser} from '../../manuscript.ts'
import {withRole} from '../../roles.ts'
import {describeTraits, traitsOf} from '../../traits.ts'
import {markTables} from './tables.ts'

/** In a play, at least one line in this many names a speaker, and the same names come back. */
const linesPerSpeaker = 12
const fewestSpeeches = 10
const name = /^\p{Lu}[\p{L}\p{M}'’. -]{0,30}?[.:]?(?= ?[[(].*[\])]\.?:?$|$)/u

const nameIn = (leaf: Leaf): string => {
  const [shown = ''] = name.exec(wordsOf(leaf)) ?? []
  return shown.split(' ').length <= 4 && linkedShareOf(leaf.children) === 0 ? lettersOf(shown) : ''
}
const isBracketed = (leaf: Leaf): boolean => /^\[[^\]]*\]?\.?$|^\([^)]*\)\.?$/.test(wordsOf(leaf))

/** Marks the speakers of a play, which stand on lines of their own, and its stage directions. */
export const drama: Recogniser = (tree, manuscript) => {
  const {body} = manuscript
  markTables(tree, manuscript)
  const keyOf = (leaf: Leaf): string =>
    describeTraits(traitsOf(leaf, body)) + (leaf.look.isCapitals || wordsOf(leaf).endsWith(':') ? '!' : '')
  const isCandidate = (block: Block): block is Leaf =>
    isPlain(block) && nameIn(block) !== '' && keyOf(block) !== ''
  const counts = new Map<string, number>()
  const candidates = leavesOf(tree.children).filter(isCandidate)
  for (const leaf of candidates) increment(counts, nameIn(leaf))
  const recurs = (leaf: Leaf): boolean => (counts.get(nameIn(leaf)) ?? 0) > 2
  if (candidates.filter(recurs).length < fewestSpeeches) return

  rewriteFlows(tree, (blocks, parent) => {
    const regulars = blocks.filter(isCandidate).filter(recurs)
    // The labels of a reference book come back too, but two of them do not take turns.
    const turns = regulars.filter(
      (leaf, index) =>
        index > 1 &&
        nameIn(leaf) === nameIn(regulars[index - 2] as Leaf) &&
        nameIn(leaf) !== nameIn(regulars[index - 1] as Leaf),
    )
    if (
      parent?.tagName !== 'section' ||
      regulars.length * linesPerSpeaker < blocks.length ||
      turns.length < Math.max(1, regulars.length / 4)
    )
      return blocks
    const looks = new Set(regulars.map(keyOf))
    for (const [index, block] of blocks.entries()) {
      if (!isPlain(block)) continue
      const next = blocks[index + 1]
      const isSpeaker =
        isCandidate(block) &&
        looks.has(keyOf(block)) &&
        next !== undefined &&
        (recurs(block) || !isCandidate(next))
      const isDirection =
        !isSpeaker && (isBracketed(block) || (block.look.usualMarks & ~body.marks & Mark.italic) > 0)
      if (!isSpeaker && !isDirection) continue
      withRole(block, isSpeaker ? 'speaker' : 'stage-direction', manuscript.ledger)
      noteFound(manuscript, isSpeaker ? 'speaker' : 'stage direction')
    }
    return blocks
  })
}
