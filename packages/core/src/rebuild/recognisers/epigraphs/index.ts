import {type Block, createGroup, isHeadingBlock, leavesOf} from '../../../blocks/block.ts'
import {Mark} from '../../../blocks/marks.ts'
import {wordsOf} from '../../../blocks/runs.ts'
import {hasSemantic} from '../../../markup/semantics.ts'
import {hasClass, rewriteFlows, sizeOf} from '../../flows.ts'
import {dated} from '../../line-shapes.ts'
import {isPlain, type Manuscript, noteFound, type Recogniser} from '../../manuscript.ts'
import {traitsOf} from '../../traits.ts'
import {isAttribution} from '../quotations/attribution.ts'
import {withCites} from '../quotations/index.ts'

/** In letters. A chapter may open with a letter or a document, which is longer and names no source. */
const longestWithoutSource = 400
const longestEpigraph = 1500

/** A converter may lose a motto's type, and leave only its source, which has a dash or type of its own. */
const mostPlainParagraphs = 2

/** The number of a note may follow a motto's last stop. */
const mostSignsAfterStop = 4

export function asEpigraph(quotation: Block): Block {
  const types = hasClass(quotation, 'verse') ? ['epigraph', 'z3998:verse'] : ['epigraph']
  quotation.tagName = 'blockquote'
  quotation.properties = {
    ...quotation.properties,
    className: types.map((type) => type.replace('z3998:', '')),
    'epub:type': types.join(' '),
  }
  return quotation
}

function isEpigraph(block: Block): boolean {
  if (!block.isGroup || hasSemantic(block.source, 'epigraph')) return block.isGroup
  const isCited = block.children.at(-1)?.tagName === 'cite'
  const isItalic = leavesOf([block]).every(({look}) => look.usualMarks & Mark.italic)
  return (
    block.tagName === 'blockquote' &&
    (isCited ||
      isItalic ||
      hasClass(block, 'verse') ||
      /\p{P}/u.test(wordsOf(block).slice(-mostSignsAfterStop))) &&
    sizeOf(block) <= (isCited || isItalic ? longestEpigraph : longestWithoutSource)
  )
}

/** Lines in italics or centred that a line with their source follows are a quotation, though they are not set in. */
function withMottoQuoted(blocks: Block[], {body}: Manuscript): Block[] {
  const isSigned = (block: Block | undefined): boolean =>
    isPlain(block) &&
    block.look.alignment === 'end' &&
    (block.look.isCapitals ||
      (block.look.usualMarks & (Mark.smallCaps | Mark.italic)) > 0 ||
      /^\p{Pd}/u.test(wordsOf(block))) &&
    !dated.test(wordsOf(block).replace(/\(.*/, ''))
  const mayBePlain = blocks.slice(1, mostPlainParagraphs + 1).some(isSigned)
  const end = blocks.findIndex(
    (block, index) =>
      !isPlain(block) ||
      (index > 0 && isAttribution(block, blocks)) ||
      (!mayBePlain && traitsOf(block, body).length === 0),
  )
  const [motto, source] = [blocks.slice(0, end), blocks[end]]
  const isMotto =
    end > 0 &&
    end < blocks.length - 1 &&
    isPlain(source) &&
    isAttribution(source, motto) &&
    motto.reduce((sum, one) => sum + sizeOf(one), 0) <= longestEpigraph
  return isMotto
    ? [...withCites([createGroup('blockquote', [...motto, source])]), ...blocks.slice(end + 1)]
    : blocks
}

/** Puts the quotations that stand directly under a heading into its `<header>`. */
export const epigraphs: Recogniser = (tree, manuscript) =>
  rewriteFlows(tree, (blocks, parent) => {
    const division = parent && manuscript.divisions.get(parent)
    const index = blocks.findIndex((block) => isHeadingBlock(block) || block.tagName === 'hgroup')
    if (!division?.head || index < 0 || /titlepage$/.test(division.semantic ?? '')) return blocks
    const rest = withMottoQuoted(blocks.slice(index + 1), manuscript)
    const count = rest.findIndex(
      (block, at) =>
        !isEpigraph(block) ||
        (at > 0 &&
          block.isGroup &&
          block.children.at(-1)?.tagName !== 'cite' &&
          !hasSemantic(block.source, 'epigraph')),
    )
    if (count <= 0) return [...blocks.slice(0, index + 1), ...rest]
    const mottoes = rest.slice(0, count).map(asEpigraph)
    for (const _ of mottoes) noteFound(manuscript, 'epigraph')
    return [
      ...blocks.slice(0, index),
      createGroup('header', [blocks[index] as Block, ...mottoes]),
      ...rest.slice(count),
    ]
  })
