import type {JSX} from 'preact'
import {useState} from 'preact/hooks'
import {
  type LookQuestion,
  type LookRole,
  lookRoles,
  roleLabels,
  whyNoAnswer,
} from 'rehype-xhtml-patterns/rebuild'
import {answerTo, withRebuildAnswers} from '../choices/choices.ts'
import {AnswerForm} from '../review/answer-form.tsx'
import {KeyButtons} from '../review/keys.tsx'
import {type Asking, Questions} from '../review/questions.tsx'
import type {RebuildAnswers} from '../types.ts'
import {PageFrame} from '../view/page-frame.tsx'
import {Waiting} from '../view/progress.tsx'
import type {ChoosingProps} from '../view/rule-settings.tsx'
import type {Checker} from '../work/checker.ts'
import {useTask} from '../work/use-task.ts'
import {useRebuilding} from './use-rebuilding.ts'

// No key may stand twice, nor be N, S or X.
const roleKeys: Record<LookRole, string> = {
  body: 'b',
  blockquote: 'q',
  epigraph: 'e',
  verse: 'v',
  code: 'c',
  ul: 'u',
  ol: 'o',
  figcaption: 'p',
  hr: 'r',
  aside: 'a',
  subheading: 'h',
  speaker: 'k',
  'stage-direction': 't',
  dateline: 'd',
  signature: 'g',
  reference: 'i',
}

/** The same object each time, since new answers start a run. */
const none: Readonly<Record<string, string>> = {}

function readName(typed: string): string {
  const problem = whyNoAnswer(typed.trim())
  if (problem) throw new Error(problem)
  return typed.trim()
}

/** The looks that stand apart from the text, and that only the editor can name. */
export function LookReview({
  work: {checker, choices},
  onChoose,
  onEnd,
}: ChoosingProps & {onEnd(): void}): JSX.Element {
  // The list is made once, and does not shift as it is answered.
  const [first] = useState(choices.rebuild)
  const [task] = useRebuilding(checker, first)
  if (!task.result?.account) return <Waiting task={task} />
  const {looks = none} = choices.rebuild
  const names = [...new Set(Object.values(looks))].filter((answer) => !answerTo(roleLabels, answer))
  return (
    <Questions<LookQuestion, string>
      nouns={['look', 'looks']}
      items={task.result.account.looks}
      keyOf={({look}) => look}
      answers={looks}
      describe={(answer) => `✓ ${answerTo(roleLabels, answer) ?? answer}`}
      checker={checker}
      findUnmet={async (worker, onStep) =>
        (await worker.rebuild(choices.rebuild, onStep)).unmet?.filter(({kind}) => kind === 'look') ?? []
      }
      onAnswers={(answers) => onChoose(withRebuildAnswers(choices, {looks: answers}))}
      onEnd={onEnd}
    >
      {(question, asking) => (
        <>
          <Answers key={question.look} names={names} {...asking} />
          <Samples checker={checker} answers={first} question={question} />
        </>
      )}
    </Questions>
  )
}

function Answers({names, answer, actions}: {names: readonly string[]} & Asking<string>): JSX.Element {
  const [isNaming, setIsNaming] = useState(false)
  return (
    <>
      <div class="quick-answers">
        <KeyButtons
          actions={lookRoles.map((role) => ({
            key: roleKeys[role],
            label: roleLabels[role],
            act: () => answer(role),
          }))}
        />
      </div>
      <KeyButtons
        actions={[{key: 'n', label: 'Something else: type a name', act: () => setIsNaming(true)}, ...actions]}
      />
      {isNaming && (
        <AnswerForm
          label="What these are"
          suggestions={names}
          read={readName}
          onAnswer={answer}
          onCancel={() => setIsNaming(false)}
        />
      )}
    </>
  )
}

interface SamplesProps {
  checker: Checker
  answers: RebuildAnswers
  question: LookQuestion
}

function Samples({checker, answers, question: {look, samples}}: SamplesProps): JSX.Element {
  const {result, failure} = useTask(checker, (worker, onStep) => worker.lookSamples(answers, look, onStep), [
    look,
  ])
  return (
    <div class="samples" aria-busy={!result}>
      {failure && <p class="failure">{failure}</p>}
      {samples.map(({text}, index) => (
        <PageFrame key={index} title={`Sample ${index + 1}`} version={result?.[index]}>
          {result && !result[index] ? text : `Sample ${index + 1}, as the source shows it`}
        </PageFrame>
      ))}
    </div>
  )
}
