import {remember} from '../../base/collections.ts'
import {isGeneratedClass} from '../../css/generated-classes.ts'
import {mentionsOf} from '../../css/mentions.ts'
import type {Draft, Step} from '../../restyle/draft.ts'
import type {Settled} from '../../restyle/settle/placing.ts'

/** How many declarations the class has in the page where it is first used. */
function declarationsOf({context}: Draft, {page, fault}: Step): number {
  const rules = new Set(mentionsOf(context.book, page, `.${fault.key}`).map(({rule}) => rule.node))
  return [...rules].reduce((sum, {nodes}) => sum + nodes.length, 0)
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, one) => total + one, 0)

/** Fewer uses of generated classes; else fewer such classes; else fewer declarations in them. So the fixes come to an end. */
function isProgress(draft: Draft, settled: Settled): boolean {
  const taken = draft.steps.filter(({refusal}) => !refusal)
  const firsts = [...new Map(taken.toReversed().map((step) => [step.fault.key, step])).values()]
  const left = [...settled.classes].flatMap(([name, one]) =>
    isGeneratedClass(draft.context.book, name) ? one : [],
  )
  const gains = [
    taken.length - sum(left.map(({uses}) => uses)),
    firsts.length - left.length,
    sum(firsts.map((step) => declarationsOf(draft, step))) - sum(left.map((one) => one.declarations)),
  ]
  return (gains.find((gain) => gain !== 0) ?? 0) > 0
}

const verdicts = new WeakMap<Settled, boolean>()

/** Whether the edit is a gain for the book, and this class has a part in that. */
export function isLessened(steps: readonly Step[], settled: Settled, draft: Draft): boolean {
  const [first] = steps
  if (!first || !remember(verdicts, settled, () => isProgress(draft, settled))) return false
  const [uses, after] = [steps.filter(({refusal}) => !refusal).length, settled.classes.get(first.fault.key)]
  return !after || after.uses !== uses || after.declarations < declarationsOf(draft, first)
}
