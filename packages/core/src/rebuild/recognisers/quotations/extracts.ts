// An extract whose margins a converter has lost.
import {type Block, createGroup} from '../../../blocks/block.ts'
import {wordsOf} from '../../../blocks/runs.ts'
import {isPlain, type Manuscript, noteFound} from '../../manuscript.ts'
import {leastInset, traitsOf} from '../../traits.ts'

const opensQuote = (block: Block): boolean => /^[“‘"«„]/.test(wordsOf(block))
const leavesQuoteOpen = (block: Block): boolean =>
  opensQuote(block) && !/[”’"»“]\W{0,3}$/.test(wordsOf(block))

/**
 * Where paragraphs are indented, one that is not opens something. It opens an extract if a colon leads up to it, or if
 * its quotation marks stay open. The extract goes on until they close.
 */
export function withExtracts(blocks: readonly Block[], manuscript: Manuscript): Block[] {
  const {body} = manuscript
  if (body.indent < leastInset / 2) return [...blocks]
  const isProse = (block: Block | undefined): boolean => isPlain(block) && traitsOf(block, body).length === 0
  const kept: Block[] = []
  let extract: Block[] = []
  let last: Block | undefined
  for (const block of blocks) {
    const isText = isProse(block) || (isPlain(block) && block.look.alignment === 'end')
    const goesOn =
      isText && last !== undefined && last === extract.at(-1) && leavesQuoteOpen(last) && opensQuote(block)
    const isLedUpTo =
      last !== undefined &&
      isProse(last) &&
      last === kept.at(-1) &&
      isProse(block) &&
      /[:：]\W?$/.test(wordsOf(last))
    const opens =
      isText &&
      block.look.indent === 0 &&
      (isLedUpTo || (leavesQuoteOpen(block) && isPlain(last) && (isProse(last) || !isProse(block))))
    if (goesOn && kept.at(-1)?.tagName === 'blockquote') extract.push(block)
    else if (goesOn || opens) {
      extract = [block]
      kept.push(createGroup('blockquote', extract))
      noteFound(manuscript, 'quotation')
    } else kept.push(block)
    if (block.tagName !== 'figure') last = block
  }
  return kept
}
