import {memoize} from '../base/collections.ts'
import type {Refusal} from '../base/refusal.ts'
import type {FixLevel, FixSetting, PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {KeptEdits} from './kept-edits.ts'
import type {FiledMessage} from './messages.ts'
import type {ActiveRule} from './options.ts'
import {allLevels, type RuleOutcome, runRule} from './run-rule.ts'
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
  /** If given, these fix the book until it settles, before `rules` do. */
  firstRules?: readonly ActiveRule[] | undefined
  preset: PresetName
  fix: FixSetting
  /** Whether to check the book as it came first, so that what counts as fixed is what a check offers to fix. */
  countsOffers?: boolean | undefined
  now?: Date | undefined
  mostTrials?: number | undefined
  /** Offer every fix without trying it, as an editor does until one is asked for. */
  skipsGate?: boolean | undefined
  /** Only with `skipsGate`; see `RuleContext`. */
  memory?: Map<string, object> | undefined
  /** Whether each rule has to see true line numbers, and so cannot work on edits that are only staged. */
  needsLines?: boolean | undefined
  onRule?: ((stage: 'fix' | 'check', done: number) => void) | undefined
}

export interface RunResult {
  /** What remains. */
  messages: FiledMessage[]
  tally: Tally
}

/** Fixes until a whole round of rules changes nothing. Asynchronous only if a rule is. */
export function runRules(run: Run): RunResult | Promise<RunResult> {
  const steps = ruleSteps(run)
  const proceed = (): RunResult | Promise<RunResult> => {
    const step = steps.next()
    return step.done ? step.value : step.value.then(proceed)
  }
  return proceed()
}

function levelsUpTo(fix: FixSetting): readonly FixLevel[] {
  if (fix === false) return []
  return allLevels.slice(0, allLevels.indexOf(typeof fix === 'string' ? fix : 'safe') + 1)
}

/** A generator, so that it pauses only where a rule has to load something. */
function* ruleSteps(run: Run): Generator<Promise<void>, RunResult> {
  const {workspace, rules, onRule} = run
  const levels = levelsUpTo(run.fix)
  const mayFix = ({rule, options}: ActiveRule): boolean =>
    (rule.fixesWith?.(options) ?? rule.fixes).some((level) => levels.includes(level))
  const tally = new Tally((path) => workspace.firstPathOf?.(path) ?? path)
  const edits = new KeptEdits(workspace, tally, !run.needsLines)
  /** Every edit makes a new book, so a rule runs once for each state of it. */
  const outcomesIn = memoize((_: Book) => new Map<ActiveRule, RuleOutcome>())

  function* outcomeOf(active: ActiveRule, stage: 'fix' | 'check'): Generator<Promise<void>, RuleOutcome> {
    const outcomes = outcomesIn(workspace.book)
    onRule?.(stage, outcomes.size)
    const outcome = outcomes.get(active) ?? (yield* runRule(run, active, stage === 'fix' ? levels : []))
    outcomes.set(active, outcome)
    return outcome
  }

  function* fixUntilSettled(fixing: readonly ActiveRule[]): Generator<Promise<void>, void> {
    do {
      for (const active of fixing) {
        // Such a rule reads all of the text, which is only worth doing once the first edits are written.
        if (edits.isStaging && active.rule.fixesWith) continue
        // A rule's turn goes on while some of its fixes wait for others.
        for (let isDone = false; !isDone && !edits.isAtLimit; ) {
          const outcome = yield* outcomeOf(active, 'fix')
          isDone = outcome.mended.length === 0 || (edits.keep(active.rule.id, outcome) && !outcome.isWaiting)
        }
      }
    } while (edits.endRound())
  }

  for (const active of run.countsOffers ? rules.filter(mayFix) : [])
    tally.addOffers(yield* outcomeOf(active, 'fix'))
  if (run.firstRules) yield* fixUntilSettled(run.firstRules.filter(mayFix))
  yield* fixUntilSettled(rules.filter(mayFix))

  const remaining: FiledMessage[][] = []
  for (const active of rules) remaining.push((yield* outcomeOf(active, 'check')).messages)
  tally.close(remaining.flat())
  return {messages: [...remaining.flat(), ...edits.warnings()], tally}
}
