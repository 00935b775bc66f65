import {isRefusal, type Refusal, refuse} from '../base/refusal.ts'
import type {FixLevel, PresetName} from '../base/types.ts'
import type {Editing} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {Journal} from '../markup/journal.ts'
import type {Edit, Part} from './edit.ts'
import {type Effects, effectsOf, partChangedBy} from './effects.ts'
import {whyHeld, whySheetIsHeld} from './holds.ts'
import {Landings} from './landings.ts'
import {whyLookChanges} from './look/index.ts'

/** Ways to mend a finding, the best first. Findings that are mended together share one. */
export type Proposal = readonly Edit[]

export interface GateContext extends Editing {
  preset: PresetName
}

const waiting = refuse('waiting', 'another fix has to be applied first')
// Each trial of a rule for the whole book lays out the whole book.
const mostFailures = 10

/**
 * The one judge of every edit. It makes the edit, reads from the journal what that did, and takes it back
 * unless text, links and look have survived. What it lets through stays, so the next edit is judged on top of it.
 */
export class Gate {
  readonly #context: GateContext
  readonly #landings: Landings
  readonly #passed: Journal[] = []
  readonly #touched = new Set<Page>()
  readonly #editedSheets = new Set<Stylesheet>()
  readonly #failures = new Map<object, number>()

  constructor(context: GateContext) {
    this.#context = context
    this.#landings = new Landings(context.book)
  }

  /** Returns the proposals that did not pass, each with the reason against its first way. */
  admit(proposals: readonly Proposal[], level: FixLevel): Map<Proposal, Refusal> {
    const refusals = new Map<Proposal, Refusal>()
    // Most edits pass, and many at once cost little more than one. So the batch shrinks only around those that fail.
    for (let start = 0, size = proposals.length; start < proposals.length; ) {
      const batch = proposals.slice(start, start + size)
      const [proposal = []] = batch
      const other = batch.findIndex(([edit]) => edit?.mayChange !== proposal[0]?.mayChange)
      if (other > 0) batch.length = other
      if (
        batch.length > 1 &&
        this.#attempt(
          batch.flatMap(([edit]) => edit ?? []),
          level,
        )
      ) {
        size = batch.length >> 1
        continue
      }
      const refusal = batch.length === 1 ? this.#attemptEach(proposal, level) : undefined
      if (refusal) refusals.set(proposal, refusal)
      start += batch.length
      size = refusal ? 1 : batch.length * 2
    }
    return refusals
  }

  /** After `takeBack`, makes the edits again, marks their pages for writing, and says what they change. */
  keep(): Part[] {
    for (const page of this.#touched) page.startEditing()
    for (const journal of this.#passed) journal.redo()
    const changes = this.#passed.flatMap((journal) => journal.changes)
    return [...new Set(changes.map(partChangedBy))]
  }

  takeBack(): void {
    for (const journal of this.#passed.toReversed()) journal.undo()
  }

  #attemptEach(proposal: Proposal, level: FixLevel): Refusal | undefined {
    const refusals: Refusal[] = []
    for (const edit of proposal) {
      const {sharedRule} = edit
      if (sharedRule && refusals.length > 0 && (this.#failures.get(sharedRule) ?? 0) >= mostFailures) continue
      let refusal = this.#attempt([edit], level)
      while (refusal && refusal !== waiting && edit.shrink?.(refusal)) refusal = this.#attempt([edit], level)
      if (sharedRule) this.#failures.set(sharedRule, refusal ? (this.#failures.get(sharedRule) ?? 0) + 1 : 0)
      // A later way is a worse one, and is not worth taking only to save a round.
      if (!refusal || refusal === waiting) return refusal
      refusals.push(refusal)
    }
    return refusals.find(({step}) => step) ?? refusals[0]
  }

  #attempt(edits: readonly Edit[], level: FixLevel): Refusal | undefined {
    const journal = new Journal()
    const declined = journal.record(() => edits.map((edit) => edit.apply()).find(isRefusal))
    const effects = effectsOf(journal)
    const pages = [
      ...effects.pages.keys(),
      ...[...effects.sheets].flatMap(({embedding}) => embedding?.page ?? []),
    ]
    const fresh = pages.filter((page) => !this.#touched.has(page))
    for (const page of fresh) this.#touched.add(page)
    const refusal = declined ?? this.#judge(journal, effects, level, edits)
    if (refusal) {
      journal.undo()
      for (const page of fresh) this.#touched.delete(page)
      return refusal
    }
    this.#passed.push(journal)
    for (const sheet of effects.sheets) this.#editedSheets.add(sheet)
    return undefined
  }

  #judge(journal: Journal, effects: Effects, level: FixLevel, edits: readonly Edit[]): Refusal | undefined {
    const [mayChange, replaces] = [edits[0]?.mayChange, edits.flatMap((edit) => edit.replaces ?? [])]
    const {book, preset, whyLocked} = this.#context
    if (journal.changes.length === 0) return undefined
    for (const file of [...effects.pages.keys(), ...effects.sheets]) {
      const lock = whyLocked(file)
      if (lock) return lock
    }
    const clashing = [...effects.sheets].find(({hasClash}) => hasClash)
    if (clashing)
      return this.#editedSheets.has(clashing)
        ? waiting
        : refuse('unclear', `one selector in \`${clashing.path}\` would have to change in two ways`)
    for (const [page, pageEffects] of effects.pages) {
      const hold = whyHeld({book, preset, level, mayChange}, page, pageEffects)
      if (hold) return {...hold, at: page.body}
    }
    return (
      [...effects.sheets].map((sheet) => whySheetIsHeld(book, sheet)).find(Boolean) ??
      this.#landings.whyMoved(journal, effects, mayChange) ??
      whyLookChanges({book, journal, effects, mayChange, replaces, touched: this.#touched})
    )
  }
}
