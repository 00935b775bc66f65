import {type Block, isHeadingBlock} from '../../../blocks/block.ts'
import {isPicture, wordsOf} from '../../../blocks/runs.ts'
import {rewriteFlows} from '../../flows.ts'
import {dated} from '../../line-shapes.ts'
import {isPlain, noteFound, type Recogniser} from '../../manuscript.ts'
import {withRole} from '../../roles.ts'

const longestLine = 90

const isEdge = (block: Block | undefined): boolean =>
  !block || isHeadingBlock(block) || /^(section|hgroup|header|hr)$/.test(block.tagName)

/** Marks the short lines at the end of the line that date a letter or preface, or sign it. */
export const letters: Recogniser = (tree, manuscript) =>
  rewriteFlows(tree, (blocks, parent) => {
    if (!/^(section|blockquote)$/.test(parent?.tagName ?? '') || manuscript.body.alignment === 'end')
      return blocks
    const isShort = (block: Block | undefined): boolean =>
      isPlain(block) &&
      block.look.alignment === 'end' &&
      wordsOf(block).length <= longestLine &&
      !block.children.some(isPicture)
    const roles = blocks.map((block, index) => {
      if (!isShort(block)) return undefined
      const [text, before] = [wordsOf(block), blocks[index - 1]]
      if (dated.test(text) && !/^[[(\p{Pd}]/u.test(text)) return 'dateline'
      const isName = text.split(/\s/).length <= 6 && !/\d|(^| )\p{Ll}{4}/u.test(text)
      const closes = isEdge(blocks.slice(index + 1, index + 4).find((next) => !isShort(next)))
      const followsFarewell = before !== undefined && wordsOf(before).endsWith(',')
      return !isEdge(before) &&
        !/^[[(]/.test(text) &&
        (followsFarewell ||
          text.endsWith(',') ||
          (isName && closes) ||
          (/,\s\p{Lu}[^,]*$/u.test(text) && closes))
        ? 'signature'
        : undefined
    })
    for (const [index, role] of roles.entries()) {
      const block = blocks[index]
      if (!role || !isPlain(block)) continue
      withRole(block, role, manuscript.ledger)
      noteFound(manuscript, role)
    }
    return blocks
  })
