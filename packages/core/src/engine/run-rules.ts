import type {FixLevel, FixSetting} from '../base/types.ts'
import {createMessage, type FiledMessage} from './messages.ts'
import type {ActiveRule} from './options.ts'
import {allLevels, type Run, runRule} from './run-rule.ts'

export interface RunResult {
  /** What remains. */
  messages: FiledMessage[]
  /** The findings whose fixes were made, each with the path that its file had then. */
  fixed: FiledMessage[]
}

// Far above what any book needs; it only keeps two rules that undo each other from running for ever.
const mostTurns = 300

/** Fixes until no rule changes anything, and reports what is left. Asynchronous only if a rule is. */
export function runRules(run: Run): RunResult | Promise<RunResult> {
  const steps = takeTurns(run)
  const proceed = (): RunResult | Promise<RunResult> => {
    const step = steps.next()
    return step.done ? step.value : step.value.then(proceed)
  }
  return proceed()
}

export function levelsUpTo(fix: FixSetting): readonly FixLevel[] {
  if (fix === false) return []
  return allLevels.slice(0, allLevels.indexOf(typeof fix === 'string' ? fix : 'safe') + 1)
}

/** A generator, so that it pauses only where a rule has to load something. */
function* takeTurns(run: Run): Generator<Promise<void>, RunResult> {
  const {workspace, only, onRule} = run
  const rules = run.rules.filter(
    ({rule}) => (only?.(rule.id) ?? true) && (workspace.book.isWhole || rule.needs !== 'book'),
  )
  const levels = levelsUpTo(run.fix)
  const fixing = rules.filter(({rule, options}) =>
    (rule.fixesWith?.(options) ?? rule.fixes).some((level) => levels.includes(level)),
  )
  /** The findings of the rules that have nothing more to fix in the book as it is. */
  const settled = new Map<ActiveRule, FiledMessage[]>()
  const turns: FiledMessage[][] = []
  const fixed: FiledMessage[][] = []

  for (let next = 0; settled.size < fixing.length && turns.length < mostTurns; next++) {
    const active = fixing[next % fixing.length] as ActiveRule
    if (settled.has(active)) continue
    onRule?.('fix', settled.size)
    const {messages, mended, isWaiting, keepEdits} = yield* runRule(run, active, levels)
    if (mended.length === 0) {
      settled.set(active, messages)
      continue
    }
    turns.push(mended)
    const changed = keepEdits()
    const isWritten = workspace.commit(active.rule.id)
    if (isWritten) fixed.push(mended)
    // A finding has a line and a column, which any edit may move.
    for (const [other, found] of settled)
      if (found.length > 0 || !changed.every((part) => other.rule.ignores?.includes(part)))
        settled.delete(other)
    // The rule goes again at once if some fixes waited for these, or if a file is now locked against it.
    if (isWaiting || !isWritten) next--
  }

  const left: FiledMessage[][] = []
  for (const active of rules) {
    onRule?.('check', left.length)
    left.push(settled.get(active) ?? (yield* runRule(run, active, [])).messages)
  }
  if (turns.length >= mostTurns) left.push([cutShort(turns)])
  return {messages: left.flat(), fixed: fixed.flat()}
}

function cutShort(turns: readonly FiledMessage[][]): FiledMessage {
  const latest = turns.slice(-4).flatMap(([first]) => first ?? [])
  const ids = [...new Set(latest.map(({message}) => `\`${message.ruleId}\``))].sort().join(' and ')
  const reason = `Fixing stopped after ${mostTurns} turns, with ${ids} still changing the book; run it again, or turn that off`
  return {path: latest.at(-1)?.path ?? '', message: createMessage('unsettled', reason, false, undefined)}
}
