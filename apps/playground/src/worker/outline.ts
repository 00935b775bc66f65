import {listHeadings} from 'rehype-xhtml-patterns/review'
import type {Choices, OnStep, OutlineLine} from '../types.ts'
import type {Runs} from './runs.ts'

/** The headings of the download, with the refused lines in their places among them. */
export async function outlineOf(runs: Runs, choices: Choices, onStep: OnStep): Promise<OutlineLine[]> {
  const result = await runs.fix(choices, onStep)
  const before = Map.groupBy(listHeadings(runs.book.inputs, runs), ({text}) => text)
  const refused = new Set(choices.refusedHeadings)
  const lines = listHeadings(runs.inputsAfter(result), runs).flatMap((line): OutlineLine[] => {
    const earlier = before.get(line.text)?.shift()
    // What still has evidence is no heading element.
    if (line.evidence) return refused.has(line.text) ? [{...line, origin: 'refused'}] : []
    if (earlier && !earlier.evidence) return [{...line, origin: 'book'}]
    if (earlier?.evidence && !refused.has(line.text))
      return [{...line, evidence: earlier.evidence, origin: 'found'}]
    return Object.values(choices.classes).some(
      (answer) => answer && 'element' in answer && answer.element === `h${line.rank}`,
    )
      ? [{...line, origin: 'class'}]
      : [{...line, evidence: 'other fixes showed it to be one', origin: 'found'}]
  })
  // The other fixes may have left a refused line with no look of a heading.
  const unlisted = [...refused].flatMap((text) => before.get(text) ?? [])
  return [...lines, ...unlisted.map((line): OutlineLine => ({...line, origin: 'refused'}))]
}
