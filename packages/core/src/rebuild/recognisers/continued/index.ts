import type {Block} from '../../../blocks/block.ts'
import {wordsOf} from '../../../blocks/runs.ts'
import {rewriteFlows} from '../../flows.ts'
import {isPlain, type Recogniser} from '../../manuscript.ts'
import {withRole} from '../../roles.ts'
import {traitsOf} from '../../traits.ts'

const isDisplay = (block: Block | undefined): boolean =>
  /^(blockquote|pre|[ou]l|table|figure|div)$/.test(block?.tagName ?? '')

/** Marks a paragraph that goes on with the sentence that a quotation or the like interrupted. */
export const continued: Recogniser = (tree, {body, ledger}) =>
  rewriteFlows(tree, (blocks, parent) => {
    for (const [index, block] of parent?.tagName === 'section' ? blocks.entries() : [])
      if (
        isPlain(block) &&
        isDisplay(blocks[index - 1]) &&
        /^\p{Ll}/u.test(wordsOf(block)) &&
        traitsOf(block, body).length === 0
      )
        withRole(block, 'continued', ledger)
    return blocks
  })
