import type {JSX} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import type {Terms} from 'rehype-xhtml-patterns/review'
import type {Checker, Task} from '../checker.ts'
import type {Review} from '../types.ts'
import {Paged} from './paged.tsx'
import {Progress} from './progress.tsx'
import {type Answer, Question} from './question.tsx'
import {save} from './save.ts'
import {useTask} from './use-task.ts'
import {counted} from './words.tsx'

const listPhrases: Task<Review> = (worker) => worker.review()

/** The same questions as `--review` asks. The answers take effect when the dialog closes, however it is closed. */
export function LanguageReview({
  checker,
  onChange,
}: {
  checker: Checker
  onChange(terms: Terms): void
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null)
  const [isAsked, setIsAsked] = useState(false)
  const {result, failure} = useTask(checker, isAsked ? listPhrases : undefined)
  const [answers, setAnswers] = useState<ReadonlyMap<string, string | false>>(new Map())
  const applied = useRef(answers)
  const open = (): void => {
    setIsAsked(true)
    dialog.current?.showModal()
    dialog.current?.querySelector<HTMLElement>('[data-default=true]')?.focus()
  }
  const apply = (): void => {
    if (applied.current !== answers) onChange(Object.fromEntries(answers))
    applied.current = answers
  }
  const saveAnswers = (): void => {
    const text = JSON.stringify(
      {rules: {'lang-missing': ['warn', {terms: Object.fromEntries(answers)}]}},
      null,
      2,
    )
    setTimeout(save(new File([`${text}\n`], 'xhtmlpatternsrc.json', {type: 'application/json'})), 60_000)
  }

  return (
    <>
      <button type="button" onClick={open}>
        Review languages{result && `: ${answers.size} of ${result.phrases.length}`}
      </button>
      <dialog ref={dialog} class="review" aria-labelledby="review-heading" onClose={apply}>
        <div class="dialog-head">
          <h2 id="review-heading">
            {result ? `${counted(result.phrases.length, 'phrase')} to review` : 'Languages'}
          </h2>
          <button type="button" disabled={answers.size === 0} onClick={saveAnswers}>
            Save the answers
          </button>
          <button type="button" class="primary" onClick={() => dialog.current?.close()}>
            Done
          </button>
        </div>
        {result ? (
          <Questions
            checker={checker}
            review={result}
            answers={answers}
            onAnswers={setAnswers}
            onEnd={() => dialog.current?.close()}
          />
        ) : (
          <div role="status" class="question">
            {failure ?? (isAsked && <Progress step={{stage: 'check'}} />)}
          </div>
        )}
      </dialog>
    </>
  )
}

interface Props {
  checker: Checker
  review: Review
  answers: ReadonlyMap<string, string | false>
  onAnswers(answers: ReadonlyMap<string, string | false>): void
  onEnd(): void
}

function Questions({checker, review, answers, onAnswers, onEnd}: Props): JSX.Element {
  const {phrases, names} = review
  const [index, setIndex] = useState(0)
  const phrase = phrases[index]
  const list = useRef<HTMLDivElement>(null)
  useLayoutEffect(
    () => list.current?.querySelector('[aria-current=true]')?.scrollIntoView({block: 'nearest'}),
    [index],
  )

  const move = (by: number): void => setIndex(Math.max(0, Math.min(phrases.length, index + by)))
  const record = (term: string, answer: Answer): void => {
    const next = new Map(answers)
    if (answer === 'skip') next.delete(term)
    else next.set(term, answer.tag)
    onAnswers(next)
    move(1)
  }
  const statusOf = (term: string): string => {
    const tag = answers.get(term)
    return tag === undefined ? 'no answer' : tag === false ? 'left alone' : `✓ ${names.get(tag) ?? tag}`
  }

  return (
    <div class="review-panes">
      {phrase ? (
        <Question
          key={phrase.term}
          checker={checker}
          review={review}
          index={index}
          phrase={phrase}
          onAnswer={(answer) => record(phrase.term, answer)}
          onMove={move}
        />
      ) : (
        <End answered={answers.size} onBack={() => move(-1)} onEnd={onEnd} />
      )}
      <div ref={list} class="groups">
        <Paged items={phrases} noun="phrase" currentIndex={Math.min(index, phrases.length - 1)}>
          {({term, count}, at) => (
            <li key={term}>
              <button type="button" class="phrase" aria-current={at === index} onClick={() => setIndex(at)}>
                <span class="reason">{term}</span>{' '}
                <span class="facts">
                  {counted(count, 'time')} · {statusOf(term)}
                </span>
              </button>
            </li>
          )}
        </Paged>
      </div>
    </div>
  )
}

function End({answered, onBack, onEnd}: {answered: number; onBack(): void; onEnd(): void}): JSX.Element {
  const finish = useRef<HTMLButtonElement>(null)
  useLayoutEffect(() => finish.current?.focus(), [])
  return (
    <div class="question">
      <h3>That was the last phrase</h3>
      <p>You gave {counted(answered, 'answer')}. The tags go into the download as safe fixes.</p>
      <div class="buttons">
        <button ref={finish} type="button" class="primary" data-default="true" onClick={onEnd}>
          Apply the answers
        </button>
        <button type="button" onClick={onBack}>
          Back
        </button>
      </div>
    </div>
  )
}
