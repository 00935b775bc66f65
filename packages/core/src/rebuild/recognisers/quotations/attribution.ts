import type {Block, Leaf} from '../../../blocks/block.ts'
import {textIn, wordsOf} from '../../../blocks/runs.ts'

const longestAttribution = 140
const dashed = /^(\p{Pd}|―|--)\s?[^\p{Ll}]/u

/** Whether the line under a quotation names its source: it follows a dash, stands at the end of the line, or is a `<cite>`. */
export function isAttribution({children, look, source}: Leaf, quoted: readonly Block[]): boolean {
  const text = textIn(children)
  if (!text || text.length > longestAttribution || text.endsWith(',')) return false
  const isCite =
    source.tagName === 'cite' ||
    children.every(({marks, start, end}) => start === end || marks.wrappers[0]?.tagName === 'cite')
  const [first] = quoted
  const isDialogue = first !== undefined && first.source !== source && dashed.test(wordsOf(first))
  const isBracketed = /^(\(.*\)|\[.*\])\.?$/.test(text) && text.length < longestAttribution / 2
  return (
    isCite ||
    (isBracketed && first !== undefined && !/^[[(]/.test(wordsOf(first))) ||
    (look.alignment === 'end' && first?.look.alignment !== 'end') ||
    (dashed.test(text) && !isDialogue)
  )
}
