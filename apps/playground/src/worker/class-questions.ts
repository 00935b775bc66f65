import type {BookResult} from 'rehype-xhtml-patterns'
import {type ClassQuestion, listClasses} from 'rehype-xhtml-patterns/review'
import {configurationOf} from '../choices/configuration.ts'
import type {Choices, OnStep} from '../types.ts'
import type {Runs} from './runs.ts'

/** A question's samples are places in the files of the run that it came from. */
export type AskedClasses = Map<string, {question: ClassQuestion; result: BookResult}>

/** The classes that are left with no answers, so that an answer can be changed; and any that the answers bring out. */
export async function askAboutClasses(runs: Runs, choices: Choices, onStep: OnStep): Promise<AskedClasses> {
  const asked: AskedClasses = new Map()
  const hasAnswers = Object.keys(choices.classes).length > 0
  for (const stage of hasAnswers ? [{...choices, classes: {}}, choices] : [choices]) {
    const result = await runs.fix(stage, onStep)
    const options = {rules: configurationOf(stage).rules, cache: runs.cache}
    for (const question of listClasses(runs.inputsAfter(result), options)) {
      if (!asked.has(question.name)) asked.set(question.name, {question, result})
    }
  }
  return asked
}
