// A review asks about the elements that keep a class after the fixes, so its answer is for those alone. Applied
// earlier, a name for six centred lines would land on every paragraph that the converter gave the same class.

import {classUsesOf} from '../book/classes.ts'
import {isGeneratedClass} from '../css/generated-classes.ts'
import type {ActiveRule} from '../engine/options.ts'
import type {Run, Workspace} from '../engine/run-rule.ts'
import {runRules} from '../engine/run-rules.ts'

const answerOptions = new Map([
  ['semantic-class-name', 'rename'],
  ['prefer-element', 'elements'],
])

function answersOf({rule, options}: ActiveRule): [name: string, answer: unknown][] {
  const option = answerOptions.get(rule.id)
  return option ? Object.entries((options as Record<string, object | undefined>)[option] ?? {}) : []
}

function withoutAnswers(rules: readonly ActiveRule[], names: readonly string[]): ActiveRule[] {
  return rules.map((active) => {
    const option = answerOptions.get(active.rule.id)
    const kept = answersOf(active).filter(([name]) => !names.includes(name))
    return option ? {...active, options: {...active.options, [option]: Object.fromEntries(kept)}} : active
  })
}

/**
 * The rules without the answers that have to wait for the other fixes, if any do. A trial on a copy of the book shows
 * which classes those fixes leave. An answer for one that they would take away came from no review, and does not wait.
 */
export async function rulesBeforeAnswers(
  run: Run,
  unsilenced: readonly ActiveRule[],
  openCopy: () => Workspace,
): Promise<ActiveRule[] | undefined> {
  const {book} = run.workspace
  if (typeof run.fix !== 'string' || !run.rules.some(({rule}) => rule.id === 'no-generated-class'))
    return undefined
  const answered = run.rules
    .flatMap(answersOf)
    .flatMap(([name]) => (isGeneratedClass(book, name) ? name : []))
  if (answered.length === 0) return undefined

  const present = answered.filter((name) => classUsesOf(book).has(name))
  if (present.length === 0) return withoutAnswers(run.rules, answered)
  const copy = openCopy()
  // The book is to come out as the review saw it, before it was told to leave any class.
  const rules = withoutAnswers(unsilenced, answered).map((active) =>
    active.rule.id === 'no-generated-class' ? {...active, options: {allow: []}} : active,
  )
  await runRules({...run, workspace: copy, rules, onRule: undefined})
  const late = answered.filter((name) => !present.includes(name) || classUsesOf(copy.book).has(name))
  return late.length > 0 ? withoutAnswers(run.rules, late) : undefined
}
