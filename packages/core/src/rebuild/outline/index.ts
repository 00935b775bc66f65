// Turns the flat run of blocks into nested sections.

import {type Block, createGroup, type Group, isHeadingBlock} from '../../blocks/block.ts'
import {isRebuilt} from '../../book/dialect.ts'
import {type Manuscript, noteFound, type Tree} from '../manuscript.ts'
import {cutIntoDivisions} from './cut.ts'
import {declaredDivisions} from './declared.ts'
import {type Division, depthOf, withDescendants} from './division.ts'
import {endnotesOf} from './endnotes.ts'
import {divideIntoFiles} from './files.ts'
import {headingOf, headingRuns} from './heading-markup.ts'
import {type HeadingLines, headsOf} from './heads.ts'
import {nameDivisions} from './names.ts'
import {nest} from './nesting.ts'

/** A heading in a sidebar, cell or note opens no division. It ranks below that of the one it is in. */
function settleHeadings(block: Block, rank: number, manuscript: Manuscript, isInLabel = false): void {
  if (block.isGroup)
    for (const child of block.children)
      settleHeadings(child, rank, manuscript, isInLabel || /^(th|dt|caption|summary)$/.test(block.tagName))
  else if (isHeadingBlock(block) && !block.properties['epub:type']) {
    block.tagName = isInLabel ? 'p' : `h${rank}`
    if (!isInLabel) block.children = headingRuns(block, manuscript.ledger)
  }
}

export function outline(tree: Tree, manuscript: Manuscript, lines: HeadingLines): void {
  const heads = headsOf(tree.children, lines, manuscript)
  const isOurs = isRebuilt(manuscript.source.book) && lines.answers.size === 0
  const declared = isOurs ? declaredDivisions(tree.children, heads, manuscript) : undefined
  const top = declared ?? divideIntoFiles(nest(cutIntoDivisions(tree.children, heads, manuscript)))
  const endnotes = endnotesOf(manuscript)
  // Notes that no mark leads to stay where they were, and are not the endnotes.
  for (const division of withDescendants(top))
    if (division.semantic === 'endnotes') division.semantic = undefined
  const all = endnotes ? [...top, endnotes] : top
  if (!declared) nameDivisions(all, manuscript.title)

  function sectionOf(division: Division): Group {
    const {head, lead, blocks, children, semantic, isFile} = division
    const heading = head ? [headingOf(division, head, manuscript.ledger)] : []
    for (const block of [...lead, ...blocks])
      settleHeadings(block, Math.min(6, depthOf(division) + 2), manuscript)
    const content: Block[] = [...lead, ...heading, ...blocks, ...children.map(sectionOf)]
    const section = createGroup('section', content)
    manuscript.divisions.set(section, division)
    if (head && !isFile) noteFound(manuscript, division.parent?.isCollection ? 'short piece' : 'subsection')
    else if (/^(chapter|part|division|volume)$/.test(semantic ?? ''))
      noteFound(manuscript, semantic === 'chapter' ? semantic : 'part')
    return section
  }
  tree.children = all.map(sectionOf)
}
