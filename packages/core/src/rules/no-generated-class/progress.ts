import {increment, memoize} from '../../base/collections.ts'
import {isGeneratedClass} from '../../css/generated-classes.ts'
import {mentionsOf} from '../../css/mentions.ts'
import type {Draft, Step} from '../../restyle/draft.ts'
import type {Settled} from '../../restyle/settle/placing.ts'

/** How many declarations the class has in the page where it is first used. */
function declarationsOf({context}: Draft, {page, fault}: Step): number {
  const rules = new Set(mentionsOf(context.book, page, `.${fault.key}`).map(({rule}) => rule.node))
  return [...rules].reduce((sum, {nodes}) => sum + nodes.length, 0)
}

const tallies = memoize((draft: Draft) => {
  const [uses, firsts] = [new Map<string, number>(), new Map<string, Step>()]
  for (const step of draft.steps.filter(({refusal}) => !refusal))
    if (increment(uses, step.fault.key) === 1) firsts.set(step.fault.key, step)
  return {uses, firsts, isProgress: new WeakMap<Settled, boolean>()}
})

const sum = (numbers: Iterable<number>): number => [...numbers].reduce((total, one) => total + one, 0)

/** Fewer uses of generated classes; else fewer such classes; else fewer declarations in them. So the fixes come to an end. */
function isProgress(draft: Draft, settled: Settled): boolean {
  const {uses, firsts} = tallies(draft)
  const left = [...settled.classes].filter(([name]) => isGeneratedClass(draft.context.book, name))
  const gains = [
    sum(uses.values()) - sum(left.map(([, one]) => one.uses)),
    uses.size - left.length,
    sum([...firsts.values()].map((step) => declarationsOf(draft, step))) -
      sum(left.map(([, one]) => one.declarations)),
  ]
  return (gains.find((gain) => gain !== 0) ?? 0) > 0
}

/** Whether the edit is a gain for the book, and this class has a part in that. */
export function isLessened(steps: readonly Step[], settled: Settled, draft: Draft): boolean {
  const {uses, isProgress: known} = tallies(draft)
  if (!known.has(settled)) known.set(settled, isProgress(draft, settled))
  const [first] = steps
  if (!first || !known.get(settled)) return false
  const after = settled.classes.get(first.fault.key)
  return (
    !after || after.uses !== uses.get(first.fault.key) || after.declarations < declarationsOf(draft, first)
  )
}
