import {remember} from '../base/collections.ts'
import {isRefusal, type Refusal} from '../base/refusal.ts'
import type {FixLevel} from '../base/types.ts'
import type {Fix, Part, Plan} from './edit.ts'
import {Gate, type GateContext, type Proposal} from './gate.ts'

export interface Verdicts {
  /** Why each fix that does not pass is refused. */
  refusals: Map<Fix, Refusal | undefined>
  /** Makes the edits that passed, and says what they change. The book is as it was until then. */
  keep(): Part[]
}

/** Takes one rule's fixes to the gate, a level at a time. */
export function tryFixes(context: GateContext, fixes: readonly Fix[], levels: readonly FixLevel[]): Verdicts {
  const gate = new Gate(context)
  // Findings that share a plan share its trial.
  const shared = new Map<Plan, Proposal>()
  const planned = fixes.map((fix) => {
    const plan = fix.plan()
    return {fix, plan: isRefusal(plan) ? plan : remember(shared, plan, () => [plan].flat())}
  })
  const refused = new Map<Proposal, Refusal>()
  for (const level of levels) {
    const proposals = planned.flatMap(({fix, plan}) => (fix.level !== level || isRefusal(plan) ? [] : [plan]))
    for (const [proposal, refusal] of gate.admit([...new Set(proposals)], level))
      refused.set(proposal, refusal)
  }
  gate.takeBack()

  const verdictOn = (fix: Fix, plan: Proposal | Refusal): Refusal | undefined => {
    if (!isRefusal(plan)) return refused.get(plan) ?? fix.whyLeft?.()
    return (plan.cause === 'waiting' && fix.whyLeft?.()) || plan
  }
  return {
    refusals: new Map(planned.map(({fix, plan}) => [fix, verdictOn(fix, plan)])),
    keep: () => gate.keep(),
  }
}
