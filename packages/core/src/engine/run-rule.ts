import {remember} from '../base/collections.ts'
import {isRefusal, type Refusal, refuse} from '../base/refusal.ts'
import type {FixLevel} from '../base/types.ts'
import {Gate, type Proposal} from '../gate/gate.ts'
import {isSilenced} from './exceptions/index.ts'
import {createMessage, type FiledMessage, fileOf, placeOf} from './messages.ts'
import type {ActiveRule} from './options.ts'
import type {Finding, Fix, Plan, RuleContext} from './rule.ts'
import type {Run} from './run-rules.ts'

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

/** Runs one rule, and takes what it proposes to the gate. */
export function* runRule(
  {workspace, rules, preset, now, fix: asked, mostTrials = Number.POSITIVE_INFINITY}: Run,
  {rule, severity, options}: ActiveRule,
  levels: readonly FixLevel[],
): Generator<Promise<void>, RuleOutcome> {
  const {book} = workspace
  const findings: Finding[] = []
  const context: RuleContext = {
    book,
    pages: book.pages.filter((page) => !page.isContext),
    preset,
    options,
    now,
    isSilenced: (subject) => isSilenced(book, rule, subject),
    isActive: (id) => rules.some((active) => active.rule.id === id),
    optionsOf: (id) =>
      rules.find((active) => active.rule.id === id)?.options as Record<string, unknown> | undefined,
    whyLocked: ({path, isContext}) =>
      workspace.whyLocked(path, rule.id) ?? (isContext ? notAmongFiles(path) : undefined),
    report(finding) {
      if (!fileOf(finding).isContext && !context.isSilenced(finding)) findings.push(finding)
    },
  }
  const loading = rule.check(context)
  if (loading) yield loading

  const isOffer = (fix: Fix | undefined): boolean =>
    fix?.level === 'unsafe' && fix.isCostly === true && typeof asked !== 'string'
  const hasManyOffers = findings.filter(({fix}) => isOffer(fix)).length > mostTrials
  const isUntried = (fix: Fix | undefined): boolean => hasManyOffers && isOffer(fix)
  const asProposal = new Map<Plan, Proposal>()
  const plans = findings.map(({fix}) => {
    const plan = isUntried(fix) ? undefined : fix?.plan()
    return !plan || isRefusal(plan) ? plan : remember(asProposal, plan, () => [plan].flat())
  })
  const gate = new Gate(context)
  const refusals = new Map<Proposal, Refusal>()
  let hasPassed = false
  for (const level of ['safe', 'unsafe', 'restructure'] as const) {
    // The rule runs again after its safe fixes, and what it says of the rest only counts then.
    if (hasPassed && !levels.includes(level)) break
    const proposals = [...new Set(plans.filter((_, index) => findings[index]?.fix?.level === level))].filter(
      (plan): plan is Proposal => Array.isArray(plan),
    )
    const refused = gate.admit(proposals, level)
    for (const [proposal, refusal] of refused) refusals.set(proposal, refusal)
    hasPassed ||= levels.includes(level) && refused.size < proposals.length
  }
  gate.takeBack()

  const outcome: RuleOutcome = {mended: [], messages: [], isWaiting: false, keepEdits: () => gate.keep()}
  findings.forEach((finding, index) => {
    const {fix, expected, reason: found} = finding
    const plan = plans[index]
    const verdict = isRefusal(plan)
      ? (plan.cause === 'waiting' && fix?.whyLeft?.()) || plan
      : plan && (refusals.get(plan) ?? fix?.whyLeft?.())
    const refusal = verdict?.cause === 'waiting' ? undefined : verdict
    const reason = refusal ? `${found} (not fixed: ${refusal.why})` : found
    const message = createMessage(
      rule.id,
      reason,
      severity === 'error' && !finding.isMinor,
      finding.place ?? placeOf(finding),
    )
    if (expected !== undefined) message.expected = [expected]
    if (fix && !refusal) message.fix = fix.level
    if (isUntried(fix)) message.isUntried = true
    if (verdict?.cause === 'waiting' && fix && levels.includes(fix.level)) outcome.isWaiting = true
    const isMended = fix && !verdict && levels.includes(fix.level)
    outcome[isMended ? 'mended' : 'messages'].push({
      path: fileOf(finding).path,
      message,
      subject: finding,
      found,
      refusal,
    })
  })
  return outcome
}

function notAmongFiles(path: string): Refusal {
  const why = `\`${path}\` would have to change too, and is not among the files to fix`
  return refuse('locked', why, 'Name the whole book')
}
