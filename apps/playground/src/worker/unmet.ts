import type {BookResult} from 'rehype-xhtml-patterns'
import {unmetAnswers} from 'rehype-xhtml-patterns/review'
import {answeredRules} from '../choices/configuration.ts'
import {isLeftOut} from '../choices/left-out.ts'
import type {Choices, OnStep, Unmet} from '../types.ts'
import {reportOf} from './report.ts'
import {checkOptions, type Runs} from './runs.ts'

interface Outcome {
  /** The run that the download comes from. */
  result: BookResult
  /** A check of the download that leaves nothing out. */
  left: BookResult
}

async function unmetOmissions(
  runs: Runs,
  choices: Choices,
  {result, left}: Outcome,
  onStep: OnStep,
): Promise<Unmet[]> {
  const {rules} = choices.leftOut
  const {overtaken = []} = result
  if (rules.length + overtaken.length === 0) return []
  const before = reportOf(await runs.run(checkOptions(choices), onStep)).findings
  const after = reportOf(left).findings
  const singles = before
    .filter(
      (finding) => !rules.includes(finding.ruleId) && isLeftOut({rules: [], findings: overtaken}, finding),
    )
    .map(({ruleId, path, line}) => ({
      key: `\`${ruleId}\` in \`${path}\`, line ${line}`,
      why: 'another fix changes the same markup, and the finding goes with it',
    }))
  const wholes = rules.flatMap((id) => {
    const [was = 0, is = 0] = [before, after].map((all) => all.filter(({ruleId}) => ruleId === id).length)
    return is < was ? {key: `\`${id}\``, why: `other fixes take away ${was - is} of its ${was} findings`} : []
  })
  return [...singles, ...wholes].map((one) => ({kind: 'omission', ...one}))
}

/** The answers and left-out fixes that the download does not follow, each with the reason. */
export async function unmetChoices(
  runs: Runs,
  choices: Choices,
  outcome: Outcome,
  onStep: OnStep,
): Promise<Unmet[]> {
  // Only the run itself has the gate's reasons, so its word comes last.
  const answers = [outcome.left, outcome.result].flatMap((run) => unmetAnswers(run, answeredRules(choices)))
  const distinct = new Map(answers.map((answer) => [`${answer.kind} ${answer.key}`, answer]))
  return [...distinct.values(), ...(await unmetOmissions(runs, choices, outcome, onStep))]
}
