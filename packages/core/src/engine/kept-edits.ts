import {createMessage, type FiledMessage} from './messages.ts'
import type {RuleOutcome} from './run-rule.ts'
import type {Workspace} from './run-rules.ts'
import type {Tally} from './tally.ts'

// Far above what any book needs; it only keeps two rules that undo each other from running for ever.
const mostTurns = 300

/**
 * Takes the edits that passed the gate into the workspace.
 *
 * Writing a file and reading it back cost more than the rules do. So the first round, which has most of the edits, is
 * written as a whole. If a file then does not read back, that round is undone, and the next finds out whose edit it was.
 */
export class KeptEdits {
  readonly #workspace: Workspace
  readonly #tally: Tally
  /** Present while edits wait for the end of the round. */
  #staged: RuleOutcome[] | undefined
  #turns = 0
  #turnsBeforeRound = 0
  /** The first finding of each of the last turns. */
  #latest: FiledMessage[] = []

  constructor(workspace: Workspace, tally: Tally, mayStage: boolean) {
    this.#workspace = workspace
    this.#tally = tally
    this.#staged = mayStage && workspace.stage ? [] : undefined
  }

  get isStaging(): boolean {
    return this.#staged !== undefined
  }

  get isAtLimit(): boolean {
    return this.#turns >= mostTurns
  }

  /** Returns false if the edits could not be written. The file at fault is then locked against that rule. */
  keep(ruleId: string, outcome: RuleOutcome): boolean {
    this.#turns++
    this.#latest = [...this.#latest.slice(-3), ...outcome.mended.slice(0, 1)]
    outcome.keepEdits()
    if (!this.#staged) return this.#commit(ruleId, [outcome])
    this.#workspace.stage?.()
    this.#staged.push(outcome)
    return true
  }

  /** Returns whether another round may find more to do. */
  endRound(): boolean {
    const mayFindMore = this.isStaging || this.#turns > this.#turnsBeforeRound
    if (this.#staged?.length) this.#commit('', this.#staged)
    this.#staged = undefined
    this.#turnsBeforeRound = this.#turns
    return mayFindMore && !this.isAtLimit
  }

  /** The warning that the run was cut short, if it was. */
  warnings(): FiledMessage[] {
    const last = this.#latest.at(-1)
    if (!last || !this.isAtLimit) return []
    const ids = [...new Set(this.#latest.map(({message}) => `\`${message.ruleId}\``))].sort().join(' and ')
    const reason = `Fixing stopped after ${mostTurns} turns, with ${ids} still changing the book; run it again, or turn that off`
    return [{path: last.path, message: createMessage('unsettled', reason, false, undefined)}]
  }

  #commit(ruleId: string, outcomes: readonly RuleOutcome[]): boolean {
    const isKept = this.#workspace.commit(ruleId)
    for (const outcome of isKept ? outcomes : []) this.#tally.addFixes(outcome)
    return isKept
  }
}
