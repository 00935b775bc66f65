import type {BookResult} from 'rehype-xhtml-patterns'
import {listClasses} from 'rehype-xhtml-patterns/review'
import {configurationOf} from '../choices/configuration.ts'
import type {AskedClass, Choices, OnStep} from '../types.ts'
import type {Runs} from './runs.ts'

/** A question's samples are places in the files of the run that it came from. */
export type AskedClasses = Map<string, {question: AskedClass; result: BookResult}>

/** The classes that are left with no answers, so that an answer can be changed; and any that the answers bring out. */
export async function askAboutClasses(runs: Runs, choices: Choices, onStep: OnStep): Promise<AskedClasses> {
  const asked: AskedClasses = new Map()
  const firstCounts = new Map(listClasses(runs.book.inputs, runs).map(({name, count}) => [name, count]))
  const hasAnswers = Object.keys(choices.classes).length > 0
  for (const stage of hasAnswers ? [{...choices, classes: {}}, choices] : [choices]) {
    const result = await runs.fix(stage, onStep)
    const options = {rules: configurationOf(stage).rules, cache: runs.cache}
    for (const question of listClasses(runs.inputsAfter(result), options)) {
      const firstCount = firstCounts.get(question.name) ?? 0
      if (!asked.has(question.name)) asked.set(question.name, {question: {...question, firstCount}, result})
    }
  }
  return asked
}
