// A review asks about the elements that keep a class after the fixes, so its answer is for those alone. Applied
// earlier, a name for six centred lines would land on every paragraph that the converter gave the same class.

import {classUsesOf} from '../book/classes.ts'
import {isGeneratedClass} from '../css/generated-classes.ts'
import type {ActiveRule} from '../engine/options.ts'
import type {Run} from '../engine/run-rule.ts'
import {runRules} from '../engine/run-rules.ts'
import type {FileWorkspace} from './file-workspace.ts'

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
 * The run that has to come before some answers, if any do. A trial on a copy of the book shows which classes the fixes
 * leave. An answer for one that they would take away came from no review, and does not wait.
 */
export async function runBeforeAnswers(
  run: Run & {workspace: FileWorkspace},
  unsilenced: readonly ActiveRule[],
): Promise<Run | undefined> {
  const {book} = run.workspace
  if (typeof run.fix !== 'string' || !run.rules.some(({rule}) => rule.id === 'no-generated-class'))
    return undefined
  let awaited = run.rules.flatMap(answersOf).flatMap(([name]) => (isGeneratedClass(book, name) ? name : []))
  if (awaited.some((name) => classUsesOf(book).has(name))) {
    const copy = run.workspace.copy()
    // The book is to come out as the review saw it, before it was told to leave any class.
    const rules = withoutAnswers(unsilenced, awaited).map((active) =>
      active.rule.id === 'no-generated-class' ? {...active, options: {...active.options, allow: []}} : active,
    )
    await runRules({...run, workspace: copy, rules, awaited, tries: [], onRule: undefined})
    awaited = awaited.filter((name) => !classUsesOf(book).has(name) || classUsesOf(copy.book).has(name))
  }
  return awaited.length > 0
    ? {...run, rules: withoutAnswers(run.rules, awaited), awaited, tries: []}
    : undefined
}
