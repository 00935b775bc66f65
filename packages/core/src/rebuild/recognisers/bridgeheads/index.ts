import {pushTo} from '../../../base/collections.ts'
import {type Block, createGroup, isHeadingBlock, type Leaf} from '../../../blocks/block.ts'
import {isBreak, wordsOf} from '../../../blocks/runs.ts'
import {hasClass, medianOf, rewriteFlows, shareOf, sizeOf} from '../../flows.ts'
import {isPlain, noteFound, type Recogniser} from '../../manuscript.ts'
import {withRole} from '../../roles.ts'
import {describeTraits, hangs, isSetIn, traitsOf} from '../../traits.ts'
import {isAttribution} from '../quotations/attribution.ts'

/** In letters. Less is a byline or a date, and more the chapter's own first paragraph. */
const shortestSummary = 25
const longestSummary = 1200
const fewestUses = 3

const isHeading = (block: Block | undefined): boolean => isHeadingBlock(block) || block?.tagName === 'hgroup'

const mostWordsInTopic = 6

/** `Occasions. Subject matter. Form.` */
function listsTopics(line: Leaf): boolean {
  const topics = wordsOf(line)
    .split(/[.;:—–] ?/)
    .filter(Boolean)
  return topics.length > 2 && medianOf(topics.map((topic) => topic.split(' ').length)) <= mostWordsInTopic
}

/** A quotation has lines or quotation marks, or names its source. */
const isMotto = (line: Leaf, next: Block | undefined): boolean =>
  line.children.some(isBreak) ||
  /^[“‘"«„]/.test(wordsOf(line)) ||
  (isPlain(next) && isAttribution(next, [line]))

/** Marks the summary that stands in its own type under the heading of most chapters. */
export const bridgeheads: Recogniser = (tree, manuscript) => {
  const {body, divisions, ledger} = manuscript
  const byLook = new Map<string, Leaf[]>()
  let chapters = 0
  rewriteFlows(tree, (blocks, parent) => {
    if (!parent || divisions.get(parent)?.semantic !== 'chapter') return blocks
    chapters++
    const index = blocks.findIndex(isHeading) + 1
    const [line, next] = [blocks[index], blocks[index + 1]]
    const look =
      index > 0 && isPlain(line) && line.look.alignment !== 'end' ? describeTraits(traitsOf(line, body)) : ''
    const standsAlone =
      next !== undefined && !(isPlain(next) && describeTraits(traitsOf(next, body)) === look)
    if (look && isPlain(line) && standsAlone && !isMotto(line, next) && sizeOf(line) <= longestSummary)
      pushTo(byLook, look, line)
    return blocks
  })
  const summaries = new Set(
    [...byLook.values()]
      .filter(
        (all) =>
          all.length >= Math.max(fewestUses, chapters / 2) &&
          shareOf(
            all,
            (one) =>
              sizeOf(one) >= shortestSummary &&
              (!isSetIn(one.look, body) || hangs(one.look) || listsTopics(one)),
          ) > 0.5,
      )
      .flat(),
  )
  for (const summary of summaries) withRole(summary, 'bridgehead', ledger)
  rewriteFlows(tree, (blocks) => {
    const index = blocks.findIndex((block) => hasClass(block, 'bridgehead'))
    if (!isHeading(blocks[index - 1])) return blocks
    noteFound(manuscript, 'chapter summary line')
    return blocks.toSpliced(index - 1, 2, createGroup('header', blocks.slice(index - 1, index + 1)))
  })
}
