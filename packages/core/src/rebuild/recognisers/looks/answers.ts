// Carries out the answer that gives a look a role.

import {type Block, createGroup, type Group, type Leaf} from '../../../blocks/block.ts'
import {isPicture, linesIn, wordsOf} from '../../../blocks/runs.ts'
import {itemOf, partOf, rewriteFlows, rewriteSeries, ruleFor} from '../../flows.ts'
import {standsApart} from '../../ledger.ts'
import type {Manuscript, Tree} from '../../manuscript.ts'
import {withSubsections} from '../../outline/subsections.ts'
import type {LookRole} from '../../roles.ts'
import {withRole} from '../../roles.ts'
import {listingOf} from '../code/index.ts'
import {asEpigraph} from '../epigraphs/index.ts'
import {withCites} from '../quotations/index.ts'
import {stanzasOf} from '../verse/index.ts'
import {verseOf} from '../verse/markup.ts'

const obstacles: Partial<Record<LookRole, string>> = {
  hr: 'a rule cannot hold words or pictures',
  figcaption: 'a caption needs a figure without one just before it',
  subheading: 'a subheading cannot stand in a quotation, list or note',
  verse: 'verse cannot hold a picture',
}

/** Returns the blocks that cannot take the role, and why. */
export function giveRole(
  tree: Tree,
  leaves: ReadonlySet<Leaf>,
  role: LookRole,
  manuscript: Manuscript,
): {left: Set<Leaf>; whyNot: string | undefined} {
  const {ledger} = manuscript
  const left = new Set<Leaf>()
  const leave = (series: readonly Leaf[]): undefined => void series.forEach(left.add, left)

  function replace(
    series: Leaf[],
    before: Block | undefined,
    parent: Group | undefined,
  ): Block[] | undefined {
    const hasPicture = series.some(({children}) => children.some(isPicture))
    switch (role) {
      case 'body':
        for (const leaf of series) ledger.waive(leaf.children, standsApart)
        return series
      case 'blockquote':
        return withCites([createGroup(role, series)])
      case 'aside':
        return [createGroup(role, series)]
      case 'epigraph':
        return withCites([createGroup('blockquote', series)]).map(asEpigraph)
      case 'verse':
        return hasPicture
          ? leave(series)
          : [verseOf(stanzasOf(series), manuscript, parent?.tagName === 'blockquote')]
      case 'code':
        return [listingOf(series)]
      case 'ul':
      case 'ol':
        return [
          createGroup(
            role,
            series.flatMap((leaf) => linesIn(leaf.children).map((runs) => itemOf([partOf(leaf, runs)]))),
          ),
        ]
      case 'hr':
        if (hasPicture || series.some((leaf) => /[\p{L}\p{N}]/u.test(wordsOf(leaf)))) return leave(series)
        for (const leaf of series) ledger.drop(leaf.children, 'typed ornament')
        return [ruleFor(series[0] as Leaf)]
      case 'figcaption':
        if (
          !before?.isGroup ||
          before.tagName !== 'figure' ||
          before.children.some(({tagName}) => tagName === role)
        )
          return leave(series)
        before.children.push(createGroup(role, series))
        return []
      case 'subheading':
        return parent?.tagName === 'section' ? series : leave(series)
      default:
        return series.map((leaf) => withRole(leaf, role, ledger))
    }
  }

  const isAnswered = (block: Block): block is Leaf => leaves.has(block as Leaf)
  rewriteFlows(tree, (blocks, parent) => {
    const result = rewriteSeries(
      blocks,
      isAnswered,
      () => true,
      (series, before) => replace(series, before, parent),
    )
    return role === 'subheading' && parent?.tagName === 'section'
      ? withSubsections(result, parent, isAnswered, manuscript)
      : result
  })
  return {left, whyNot: left.size > 0 ? obstacles[role] : undefined}
}
