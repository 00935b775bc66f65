import {MissingMetadataError, type RebuildAccount} from 'rehype-xhtml-patterns/rebuild'
import {flattened} from '../rebuild/outline.ts'
import type {OnStep, RebuildAnswers, Rebuilding, Unmet} from '../types.ts'
import type {Runs} from './runs.ts'

function unmetHeadings({outline}: RebuildAccount, {headings = {}}: RebuildAnswers): Unmet[] {
  const byHeading = Map.groupBy(flattened(outline), ({heading}) => heading)
  return Object.entries(headings).flatMap(([key, wanted]): Unmet[] => {
    const entries = byHeading.get(key) ?? []
    const other = entries.find(({depth}) => depth !== wanted)
    if (other) {
      const cause =
        wanted && other.depth < wanted ? `no heading of rank ${wanted - 1} comes before it, so ` : ''
      return [{kind: 'heading', key, why: `${cause}it has rank ${other.depth}`}]
    }
    const why = 'no line has these words, or the line became part of the heading beside it'
    return wanted && entries.length === 0 ? [{kind: 'heading', key, why}] : []
  })
}

function unmetLooks(account: RebuildAccount, {looks = {}}: RebuildAnswers): Unmet[] {
  return Object.keys(looks).flatMap((key): Unmet[] => {
    const question = account.looks.find(({look}) => look === key)
    const why = question ? question.whyNot : 'no paragraph is left with this look'
    return why ? [{kind: 'look', key, why}] : []
  })
}

export async function rebuildingOf(runs: Runs, answers: RebuildAnswers, onStep: OnStep): Promise<Rebuilding> {
  try {
    const {account} = await runs.rebuild(answers, onStep)
    const unmet = [...unmetHeadings(account, answers), ...unmetLooks(account, answers)]
    if (answers.stylesheet)
      unmet.push({
        kind: 'stylesheet',
        key: answers.stylesheet,
        why: 'only the command line can read that file',
      })
    return {account, unmet}
  } catch (error) {
    if (error instanceof MissingMetadataError) return {missing: error.missing}
    throw error
  }
}
