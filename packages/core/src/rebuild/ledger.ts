// All the ways in which the new book may differ from its source. The check of the promise allows these and no other.
import {remember} from '../base/collections.ts'
import type {Group, Run} from '../blocks/block.ts'
import type {MarkSet} from '../blocks/marks.ts'
import type {Extent, Place} from '../blocks/places.ts'
import {textIn} from '../blocks/runs.ts'
import type {Dropped} from './types.ts'

/** Beside the marks of letters: the block is centred, set in, boxed or in other type. */
export const standsApart = 1 << 11

const mostExamples = 3
const longestExample = 50

export class Ledger {
  readonly dropped: Extent[] = []
  /** What goes to the endnotes, in its new order. */
  readonly moved: Extent[] = []
  readonly waived: (Extent & {marks: MarkSet})[] = []
  /** The places before which the source parted a word, as it does after a drop cap in a block of its own. */
  readonly joined = new Set<Place>()
  /** The marks that became references, each with its note. They keep their first place. */
  readonly references = new Map<Place, Group>()
  /** Whether the endnotes have a heading that the source lacks. */
  hasNewHeading = false
  /** What was dropped for the navigation document, to which its links now lead. */
  readonly contents: Extent[] = []
  readonly #kinds = new Map<string, Dropped>()

  get account(): Dropped[] {
    return [...this.#kinds.values()]
  }

  /** @param what Absent for the rest of something that was counted already. */
  drop(runs: readonly Run[], what?: string): void {
    for (const {start, end} of runs) if (end > start) this.dropped.push({start, end})
    if (what) this.list(what, textIn(runs))
  }

  list(what: string, example = '', count = 1): void {
    if (count === 0) return
    const kind = remember(this.#kinds, what, () => ({what, count: 0, examples: []}))
    const shown = example.length > longestExample ? `${example.slice(0, longestExample)}…` : example
    kind.count += count
    if (shown && kind.examples.length < mostExamples && !kind.examples.includes(shown))
      kind.examples.push(shown)
  }

  /** The runs without marks that mean nothing there, such as the bold of a heading. */
  waive(runs: readonly Run[], marks: MarkSet): Run[] {
    for (const run of runs)
      if ((run.marks.set | standsApart) & marks) this.waived.push({start: run.start, end: run.end, marks})
    return withoutMarks(runs, marks)
  }
}

export const withoutMarks = (runs: readonly Run[], marks: MarkSet): Run[] =>
  runs.map((run) =>
    run.marks.set & marks ? {...run, marks: {...run.marks, set: run.marks.set & ~marks}} : run,
  )
