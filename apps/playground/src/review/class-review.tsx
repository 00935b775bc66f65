import type {JSX} from 'preact'
import {useState} from 'preact/hooks'
import {type ClassAnswer, type ClassQuestion, whyNoClassName} from 'rehype-xhtml-patterns/review'
import {PageFrame} from '../view/page-frame.tsx'
import {Waiting} from '../view/progress.tsx'
import type {ChoosingProps} from '../view/rule-settings.tsx'
import {fileLabel} from '../view/words.tsx'
import type {Work} from '../work/use-desk.ts'
import {useTask} from '../work/use-task.ts'
import {AnswerForm} from './answer-form.tsx'
import {KeyButtons} from './keys.tsx'
import {type Asking, Questions} from './questions.tsx'

// No key may stand twice among a block's answers or an inline's, nor be N, L, S or X.
const blockNames = {verse: 'v', epigraph: 'e', caption: 'c', note: 'o', subtitle: 't', signature: 'g'}
const inlineNames = {name: 'a', term: 't', speaker: 'k', 'lead-in': 'f'}
const elementKeys: Readonly<Record<string, string>> = {
  ...{blockquote: 'q', aside: 'a', p: 'p', h1: '1', h2: '2', h3: '3', h4: '4', h5: '5', h6: '6'},
  ...{i: 'i', b: 'b', em: 'e', strong: 'g', cite: 'c', code: 'o', kbd: 'y', var: 'v', dfn: 'd', abbr: 'r'},
  ...{small: 'm', sup: 'u', sub: 'w'},
}

function describe(answer: ClassAnswer): string {
  if (!answer) return 'left alone'
  return 'name' in answer ? `✓ ${answer.name}` : `✓ <${answer.element}>`
}

function readName(typed: string): string {
  const problem = whyNoClassName(typed.trim())
  if (problem) throw new Error(problem)
  return typed.trim()
}

/** The classes that the fixes leave, and that only the editor can name. */
export function ClassReview({work, onChoose, onEnd}: ChoosingProps & {onEnd(): void}): JSX.Element {
  const {checker, choices} = work
  // The list is made once, and does not shift as it is answered.
  const task = useTask(checker, (worker, onStep) => worker.classes(choices, onStep), [])
  if (!task.result) return <Waiting task={task} />
  return (
    <Questions
      nouns={['class', 'classes']}
      items={task.result}
      keyOf={({name}) => name}
      answers={choices.classes}
      describe={describe}
      checker={checker}
      findUnmet={async (worker, onStep) =>
        (await worker.plan(choices, onStep)).unmet.filter(({kind}) => kind === 'class')
      }
      onAnswers={(classes) => onChoose({classes})}
      onEnd={onEnd}
    >
      {(question, asking) => (
        <>
          <p>
            On <code>{`<${question.tagName}>`}</code>: {question.look.join(', ') || 'no look of its own'}
          </p>
          <Answers key={question.name} work={work} question={question} {...asking} />
          <Samples work={work} question={question} />
        </>
      )}
    </Questions>
  )
}

interface Props {
  work: Work
  question: ClassQuestion
}

function Answers({
  work,
  question: {elements, tagName},
  answer,
  actions,
}: Props & Asking<ClassAnswer>): JSX.Element {
  const [isNaming, setIsNaming] = useState(false)
  const isBlock = /^(p|div|blockquote|aside|h\d)$/.test(tagName)
  const names = Object.entries<string>(isBlock ? blockNames : elements.length > 0 ? inlineNames : {})
  const given = Object.values(work.choices.classes).flatMap((other) =>
    other && 'name' in other ? other.name : [],
  )
  return (
    <>
      <KeyButtons
        actions={[
          {key: 'n', label: 'Type a name', isPrimary: true, act: () => setIsNaming(true)},
          {key: 'l', label: 'Leave it', act: () => answer(false)},
          ...actions,
        ]}
      />
      {isNaming && (
        <AnswerForm
          label="What it marks"
          suggestions={[...new Set(given)]}
          read={readName}
          onAnswer={(name) => answer({name})}
          onCancel={() => setIsNaming(false)}
        />
      )}
      <div class="quick-answers">
        {names.length > 0 && (
          <KeyButtons
            label="Name it"
            actions={names.map(([name, key]) => ({key, label: name, act: () => answer({name})}))}
          />
        )}
        {elements.length > 0 && (
          <KeyButtons
            label="Make it"
            actions={elements.map((element) => ({
              key: elementKeys[element],
              label: `<${element}>`,
              act: () => answer({element}),
            }))}
          />
        )}
      </div>
    </>
  )
}

function Samples({work: {checker}, question: {name, samples}}: Props): JSX.Element {
  const {result, failure} = useTask(checker, (worker) => worker.samples(name), [name])
  return (
    <div class="samples" aria-busy={!result}>
      {failure && <p class="failure">{failure}</p>}
      {samples.map(({path, line}, index) => (
        <PageFrame key={index} title={`Sample ${index + 1}`} version={result?.[index]}>
          {fileLabel(path)}, line {line}
        </PageFrame>
      ))}
    </div>
  )
}
