import type {JSX} from 'preact'
import {useState} from 'preact/hooks'
import {type Context, languageName, type Phrase} from 'rehype-xhtml-patterns/review'
import {Waiting} from '../view/progress.tsx'
import type {ChoosingProps} from '../view/rule-settings.tsx'
import {counted, fileLabel} from '../view/words.tsx'
import type {Checker} from '../work/checker.ts'
import {useTask} from '../work/use-task.ts'
import {AnswerForm} from './answer-form.tsx'
import {KeyButtons} from './keys.tsx'
import {type Asking, Questions} from './questions.tsx'

/** The same questions as `--review` asks. */
export function LanguageReview({
  work: {checker, choices},
  onChoose,
  onEnd,
}: ChoosingProps & {onEnd(): void}): JSX.Element {
  const task = useTask(checker, (worker) => worker.languages(), [])
  if (!task.result) return <Waiting task={task} />
  const {phrases, languages} = task.result
  return (
    <Questions
      nouns={['phrase', 'phrases']}
      items={phrases}
      keyOf={({term}) => term}
      answers={choices.terms}
      describe={(tag) => (tag === false ? 'left alone' : `✓ ${languageName(tag)}`)}
      checker={checker}
      findUnmet={async (worker, onStep) =>
        (await worker.plan(choices, onStep)).unmet.filter(({kind}) => kind === 'phrase')
      }
      onAnswers={(terms) => onChoose({terms})}
      onEnd={onEnd}
    >
      {(phrase, asking) => (
        <Question key={phrase.term} checker={checker} languages={languages} phrase={phrase} {...asking} />
      )}
    </Questions>
  )
}

interface Props extends Asking<string | false> {
  checker: Checker
  languages: readonly string[]
  phrase: Phrase
}

function Question({
  checker,
  languages,
  phrase: {tag, count, context, others},
  answer,
  actions,
}: Props): JSX.Element {
  const [isChoosing, setIsChoosing] = useState(false)
  // Where most uses may be the book's own word, tagging them all is not the thing to urge.
  const isLikely = (others?.count ?? 0) <= count
  return (
    <>
      <KeyButtons
        actions={[
          {key: 'a', label: `Accept ${languageName(tag)}`, isPrimary: isLikely, act: () => answer(tag)},
          {key: 'o', label: 'Other language', act: () => setIsChoosing(true)},
          {key: 'n', label: 'Never tag it', act: () => answer(false)},
          ...actions,
        ]}
      />
      {isChoosing && (
        <AnswerForm
          label="Name or tag"
          suggestions={languages}
          read={(typed) => checker.run((worker) => worker.findLanguage(typed))}
          onAnswer={answer}
          onCancel={() => setIsChoosing(false)}
        />
      )}
      <Excerpt {...context} />
      {others && (
        <>
          <p class="warning">
            The same words stand in {counted(others.count, 'more place')}, which would be tagged too:
          </p>
          <Excerpt {...others.context} />
        </>
      )}
    </>
  )
}

function Excerpt({path, line, before, words, after}: Context): JSX.Element {
  return (
    <figure class="excerpt">
      <blockquote dir="auto">
        {before}
        <mark>{words}</mark>
        {after}
      </blockquote>
      <figcaption class="facts">
        {fileLabel(path)}, line {line}
      </figcaption>
    </figure>
  )
}
