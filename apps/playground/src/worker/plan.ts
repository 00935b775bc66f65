import type {BookResult, Census} from 'rehype-xhtml-patterns'
import {listClasses, takeCensus} from 'rehype-xhtml-patterns/review'
import {configurationOf} from '../choices/configuration.ts'
import type {Choices, OnStep, Plan, ResultFile} from '../types.ts'
import {inReadingOrder} from './report.ts'
import {checkOptions, type Runs} from './runs.ts'
import {unmetChoices} from './unmet.ts'

const firstCensus = new WeakMap<Runs, Census>()

function accountOf(runs: Runs, result: BookResult): Pick<Plan, 'before' | 'after'> {
  if (result.account) return result.account
  const before = firstCensus.get(runs) ?? takeCensus(runs.book.inputs, runs)
  firstCensus.set(runs, before)
  const isChanged = result.files.some(({output}) => output)
  return {before, after: isChanged ? takeCensus(runs.inputsAfter(result), runs) : before}
}

function filesOf(result: BookResult): ResultFile[] {
  return inReadingOrder(result).map(({path, renamedFrom, output}) => ({
    path,
    renamedFrom,
    state: result.added.includes(path) ? 'added' : (output ?? renamedFrom) ? 'changed' : 'unchanged',
  }))
}

export async function planOf(runs: Runs, choices: Choices, onStep: OnStep): Promise<Plan> {
  const result = await runs.fix(choices, onStep)
  const after = runs.inputsAfter(result)
  const {rules, findings} = choices.leftOut
  // The run is blind to what was left out, but that is still in the book.
  const left =
    rules.length + findings.length > 0
      ? await runs.runOn(after, {...checkOptions(choices), triesFixes: false}, onStep)
      : result
  const made = result.files.flatMap(({fixed}) => Object.values(fixed)).reduce((sum, count) => sum + count, 0)
  const asksClasses = choices.level !== 'safe' && result.preset !== 'site'
  return {
    ...accountOf(runs, result),
    fixed: made,
    remaining: left.files.flatMap(({messages}) => messages).length,
    files: filesOf(result),
    unmet: await unmetChoices(runs, choices, {result, left}, onStep),
    classesToName: asksClasses
      ? listClasses(after, {rules: configurationOf(choices).rules, cache: runs.cache}).length
      : 0,
  }
}
