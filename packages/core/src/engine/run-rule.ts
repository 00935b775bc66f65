import {remember} from '../base/collections.ts'
import {isRefusal, type Refusal, refuse} from '../base/refusal.ts'
import type {FixLevel} from '../base/types.ts'
import {Gate, type Proposal} from '../gate/gate.ts'
import {isSilenced} from './exceptions/index.ts'
import {createMessage, type FiledMessage, fileOf} from './messages.ts'
import type {ActiveRule} from './options.ts'
import {rangeOf} from './ranges.ts'
import type {Finding, Fix, Plan, RuleContext} from './rule.ts'
import type {Run} from './run-rules.ts'

export const allLevels: readonly FixLevel[] = ['safe', 'unsafe', 'restructure']

export interface RuleOutcome {
  /** The findings whose edits passed the gate, at the levels that were asked for. */
  mended: FiledMessage[]
  /** All the others. */
  messages: FiledMessage[]
  /** Whether some fix at those levels waits for these. */
  isWaiting: boolean
  /** The book is as it was until this is called. */
  keepEdits(): void
}

/** Runs one rule, and takes what it proposes to the gate. `levels` are those of the fixes to make. */
export function* runRule(
  run: Run,
  active: ActiveRule,
  levels: readonly FixLevel[],
): Generator<Promise<void>, RuleOutcome> {
  const findings: Finding[] = []
  const context = contextFor(run, active, findings)
  const loading = active.rule.check(context)
  if (loading) yield loading

  const isUntried = untriedAmong(run, findings)
  const gate = new Gate(context)
  const fixes = findings.flatMap(({fix}) => (fix && !isUntried(fix) ? fix : []))
  const refusals = judge(gate, fixes, levels)

  const outcome: RuleOutcome = {mended: [], messages: [], isWaiting: false, keepEdits: () => gate.keep()}
  for (const finding of findings) {
    const {fix} = finding
    const verdict = fix && refusals.get(fix)
    const isAsked = fix !== undefined && levels.includes(fix.level)
    const filed = fileMessage(active, finding, verdict?.cause === 'waiting' ? undefined : verdict)
    if (fix && isUntried(fix)) filed.message.isUntried = true
    if (isAsked && verdict?.cause === 'waiting') outcome.isWaiting = true
    outcome[isAsked && !verdict ? 'mended' : 'messages'].push(filed)
  }
  return outcome
}

function contextFor(run: Run, {rule, options}: ActiveRule, findings: Finding[]): RuleContext {
  const {workspace, rules, preset, now} = run
  const {book} = workspace
  const activeRule = (id: string): ActiveRule | undefined => rules.find((active) => active.rule.id === id)
  return {
    book,
    pages: book.pages.filter((page) => !page.isContext),
    ruleId: rule.id,
    preset,
    options,
    memory: run.memory,
    now,
    isSilenced: (subject) => isSilenced(book, rule, subject),
    isActive: (id) => activeRule(id) !== undefined,
    optionsOf: (id) => activeRule(id)?.options as Record<string, unknown> | undefined,
    whyLocked: ({path, isContext}) =>
      workspace.whyLocked(path, rule.id) ?? (isContext ? notAmongFiles(path) : undefined),
    report(finding) {
      if (!fileOf(finding).isContext && !isSilenced(book, rule, finding)) findings.push(finding)
    },
  }
}

/** Which fixes are only offered, without asking the gate. */
function untriedAmong(run: Run, findings: readonly Finding[]): (fix: Fix) => boolean {
  if (run.skipsGate) return () => true
  const isCostlyOffer = (fix: Fix | undefined): boolean =>
    fix?.level === 'unsafe' && fix.isCostly === true && typeof run.fix !== 'string'
  const offers = findings.filter(({fix}) => isCostlyOffer(fix))
  return offers.length > (run.mostTrials ?? Number.POSITIVE_INFINITY) ? isCostlyOffer : () => false
}

/** Says why each fix that does not pass is refused, and leaves the book as it was. */
function judge(
  gate: Gate,
  fixes: readonly Fix[],
  levels: readonly FixLevel[],
): Map<Fix, Refusal | undefined> {
  // Findings that share a plan share its trial.
  const shared = new Map<Plan, Proposal>()
  const planned = fixes.map((fix) => {
    const plan = fix.plan()
    return {fix, plan: isRefusal(plan) ? plan : remember(shared, plan, () => [plan].flat())}
  })
  const refused = new Map<Proposal, Refusal>()
  let hasPassed = false
  for (const level of allLevels) {
    // The rule runs again after its safe fixes, and what it says of the rest only counts then.
    if (hasPassed && !levels.includes(level)) break
    const proposals = new Set(
      planned.flatMap(({fix, plan}) => (fix.level !== level || isRefusal(plan) ? [] : [plan])),
    )
    const refusals = gate.admit([...proposals], level)
    for (const [proposal, refusal] of refusals) refused.set(proposal, refusal)
    hasPassed ||= levels.includes(level) && refusals.size < proposals.size
  }
  gate.takeBack()

  const verdictOn = (fix: Fix, plan: Proposal | Refusal): Refusal | undefined => {
    if (!isRefusal(plan)) return refused.get(plan) ?? fix.whyLeft?.()
    return (plan.cause === 'waiting' && fix.whyLeft?.()) || plan
  }
  return new Map(planned.map(({fix, plan}) => [fix, verdictOn(fix, plan)]))
}

function fileMessage(
  {rule, severity}: ActiveRule,
  finding: Finding,
  refusal: Refusal | undefined,
): FiledMessage {
  const {fix, expected, reason: found, isMinor, place, end} = finding
  const range = place ? {start: place, end} : rangeOf(finding)
  const reason = refusal ? `${found} (not fixed: ${refusal.why})` : found
  const message = createMessage(rule.id, reason, severity === 'error' && !isMinor, range?.start, range?.end)
  if (expected !== undefined) message.expected = [expected]
  if (fix && !refusal) message.fix = fix.level
  return {path: fileOf(finding).path, message, subject: finding, found, refusal}
}

function notAmongFiles(path: string): Refusal {
  const why = `\`${path}\` would have to change too, and is not among the files to fix`
  return refuse('locked', why, 'Name the whole book')
}
