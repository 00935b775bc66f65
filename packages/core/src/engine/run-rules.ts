import type {Refusal} from '../base/refusal.ts'
import type {FixLevel, FixSetting, PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import type {FiledMessage} from './messages.ts'
import type {ActiveRule} from './options.ts'
import {type RuleOutcome, runRule} from './run-rule.ts'
import {Tally} from './tally.ts'

/** Where the rules' edits go: into files, or into a tree in someone else's pipeline. */
export interface Workspace {
  readonly book: Book
  /** Why the rule may not change the file, if it may not. */
  whyLocked(path: string, ruleId: string): Refusal | undefined
  /** Keeps all the edits made to `book` or none of them, says which, and replaces it. */
  commit(ruleId: string): boolean
  /** Replaces `book` with one that has the edits, which still await a `commit`. */
  stage?(): void
  /** The path that a renamed file came with. */
  firstPathOf?(path: string): string
}

export interface Run {
  workspace: Workspace
  rules: readonly ActiveRule[]
  preset: PresetName
  fix: FixSetting
  /** Whether to check the book as it came first, so that what counts as fixed is what a check offers to fix. */
  countsOffers?: boolean | undefined
  now?: Date | undefined
  mostTrials?: number | undefined
  /** Whether each rule has to see true line numbers, and so cannot work on edits that are only staged. */
  needsLines?: boolean | undefined
  onRule?: ((stage: 'fix' | 'check', done: number) => void) | undefined
}

export interface RunResult {
  /** What remains. */
  messages: FiledMessage[]
  tally: Tally
}

const allLevels: readonly FixLevel[] = ['safe', 'unsafe', 'restructure']

// Far above what any book needs; it only keeps two rules that undo each other from running for ever.
const mostCommits = 300

/** Fixes until a whole round of rules changes nothing. Asynchronous only if a rule is. */
export function runRules(run: Run): RunResult | Promise<RunResult> {
  const steps = ruleSteps(run)
  const proceed = (): RunResult | Promise<RunResult> => {
    const step = steps.next()
    return step.done ? step.value : step.value.then(proceed)
  }
  return proceed()
}

function* ruleSteps(run: Run): Generator<Promise<void>, RunResult> {
  const levels: FixLevel[] =
    run.fix === false
      ? []
      : allLevels.slice(0, typeof run.fix === 'string' ? allLevels.indexOf(run.fix) + 1 : 1)
  const fixing = run.rules.filter(({rule, options}) =>
    (rule.fixesWith?.(options) ?? rule.fixes).some((level) => levels.includes(level)),
  )
  /** What each rule makes of the book as it is now. */
  const outcomes = new Map<ActiveRule, RuleOutcome>()
  const tally = new Tally((path) => run.workspace.firstPathOf?.(path) ?? path)

  for (const active of run.countsOffers ? fixing : []) {
    run.onRule?.('fix', outcomes.size)
    const outcome = yield* runRule(run, active, levels)
    outcomes.set(active, outcome)
    tally.addOffers(outcome)
  }
  if (run.workspace.stage && !run.needsLines) {
    // Writing and reading back cost more than the rules do, so the first round is written as a whole.
    const staged: RuleOutcome[] = []
    for (const [index, active] of fixing.filter(({rule}) => !rule.fixesWith).entries()) {
      run.onRule?.('fix', index)
      do {
        const outcome = outcomes.get(active) ?? (yield* runRule(run, active, levels))
        outcomes.set(active, outcome)
        if (outcome.mended.length === 0) break
        outcome.keepEdits()
        run.workspace.stage()
        outcomes.clear()
        staged.push(outcome)
      } while (staged.length < mostCommits && staged.at(-1)?.isWaiting)
    }
    // If a file does not read back, all is undone, and the rounds below find out whose edit it was.
    if (staged.length > 0 && run.workspace.commit('')) for (const outcome of staged) tally.addFixes(outcome)
    if (staged.length > 0) outcomes.clear()
  }
  for (let index = 0, settled = 0, commits = 0; settled < fixing.length && commits < mostCommits; ) {
    const active = fixing[index % fixing.length] as ActiveRule
    run.onRule?.('fix', settled)
    const outcome = outcomes.get(active) ?? (yield* runRule(run, active, levels))
    if (outcome.mended.length > 0) {
      outcome.keepEdits()
      const isKept = run.workspace.commit(active.rule.id)
      if (isKept) tally.addFixes(outcome)
      // A rule that is done need not look again until the next round.
      if (isKept && !outcome.isWaiting) index++
      outcomes.clear()
      settled = 0
      commits++
    } else {
      outcomes.set(active, outcome)
      settled++
      index++
    }
  }
  for (const active of run.rules) {
    run.onRule?.('check', outcomes.size)
    if (!outcomes.has(active)) outcomes.set(active, yield* runRule(run, active, []))
  }
  const messages = run.rules.flatMap((active) => outcomes.get(active)?.messages ?? [])
  tally.close(messages)
  return {messages, tally}
}
