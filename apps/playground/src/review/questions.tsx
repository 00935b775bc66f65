// What the reviews of languages, classes and looks share: one question at a time, beside the list of all.
import type {ComponentChildren, JSX} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import {answerTo, withAnswer} from '../choices/choices.ts'
import type {Unmet} from '../types.ts'
import {Paged} from '../view/paged.tsx'
import {Waiting} from '../view/progress.tsx'
import {UnmetList} from '../view/unmet-list.tsx'
import {counted, Wording} from '../view/words.tsx'
import type {Checker, Task} from '../work/checker.ts'
import {useLatest, useTask} from '../work/use-task.ts'
import {type Action, useKeys} from './keys.tsx'

export interface Asking<Answer> {
  answer(answer: Answer): void
  /** Skipping, and taking an answer back. */
  actions: Action[]
}

interface Props<Item, Answer> {
  nouns: [one: string, many: string]
  items: readonly Item[]
  keyOf(item: Item): string
  answers: Readonly<Record<string, Answer>>
  describe(answer: Answer): string
  checker: Checker
  /** Works the book through with the answers so far. */
  findUnmet: Task<Unmet[]>
  onAnswers(answers: Record<string, Answer>): void
  onEnd(): void
  children(item: Item, asking: Asking<Answer>): ComponentChildren
}

export function Questions<Item extends {count: number}, Answer>(props: Props<Item, Answer>): JSX.Element {
  const {nouns, items, keyOf, answers, describe, checker, findUnmet, onAnswers, onEnd, children} = props
  const [noun, plural] = nouns
  const answerOf = (one: Item): Answer | undefined => answerTo(answers, keyOf(one))
  const [index, setIndex] = useState(() =>
    Math.max(
      0,
      items.findIndex((one) => answerOf(one) === undefined),
    ),
  )
  const move = (by: number): void => setIndex(Math.max(0, Math.min(items.length, index + by)))
  useKeys([
    {key: 'ArrowUp', act: () => move(-1)},
    {key: 'ArrowDown', act: () => move(1)},
  ])

  const root = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    root.current?.querySelector('[aria-current=true]')?.scrollIntoView({block: 'nearest'})
    // On the heading and not on a button, so that one Enter too many answers nothing.
    root.current?.querySelector('h3')?.focus()
  }, [index])

  // A run after each answer would keep the next samples waiting, so there is one at the start and one at the end.
  const item = items[index]
  const [first] = useState(answers)
  const tried = useLatest(item ? undefined : answers) ?? first
  const trial = useTask(checker, findUnmet, [tried])
  const whyUnmet = (one: Item): string | undefined =>
    answerTo(tried, keyOf(one)) === answerOf(one)
      ? trial.result?.find(({key}) => key === keyOf(one))?.why
      : undefined

  const statusOf = (one: Item): string => {
    const answer = answerOf(one)
    if (whyUnmet(one)) return '✗ not followed'
    return answer === undefined ? 'no answer' : describe(answer)
  }
  function askingAbout(one: Item): Asking<Answer> {
    const record = (answer: Answer | undefined): void => onAnswers(withAnswer(answers, keyOf(one), answer))
    const clear = {key: 'x', label: 'Clear the answer', act: () => record(undefined)}
    return {
      answer(answer) {
        record(answer)
        move(1)
      },
      actions: [
        {key: 's', label: 'Skip', act: () => move(1)},
        ...(answerOf(one) === undefined ? [] : [clear]),
      ],
    }
  }

  const answered = items.filter((one) => answerOf(one) !== undefined).length
  return (
    <div ref={root} class="review-panes">
      <section class="question" aria-labelledby="question-heading">
        <h3 id="question-heading" tabIndex={-1}>
          {item
            ? keyOf(item)
            : items.length > 0
              ? `That was the last ${noun}`
              : `There are no ${plural} to review`}
        </h3>
        {item ? (
          <>
            <p class="facts">
              <span class="capitalised">{noun}</span> {index + 1} of {items.length} ·{' '}
              {counted(item.count, 'time')} in the book · {statusOf(item)}
            </p>
            {whyUnmet(item) && (
              <p class="unmet">
                <Wording text={`The download does not follow this answer: ${whyUnmet(item)}.`} />
              </p>
            )}
            {children(item, askingAbout(item))}
            <p class="facts hint">
              ↑ and ↓ move through the {plural}. Escape closes the review and keeps the answers.
            </p>
          </>
        ) : (
          <>
            <p>
              You gave {counted(answered, 'answer')}.{' '}
              {trial.result?.length === 0 && 'The download follows them.'}
            </p>
            {trial.result ? <UnmetList unmet={trial.result} /> : <Waiting task={trial} />}
            <div class="buttons">
              <button type="button" class="primary" onClick={({detail}) => detail > 1 || onEnd()}>
                Close the review
              </button>
            </div>
          </>
        )}
      </section>
      <div class="groups">
        <Paged items={items} noun="question" currentIndex={Math.min(index, items.length - 1)}>
          {(one, at) => (
            <li key={keyOf(one)}>
              <button type="button" class="phrase" aria-current={at === index} onClick={() => setIndex(at)}>
                <span class="reason">{keyOf(one)}</span>{' '}
                <span class="facts">
                  {counted(one.count, 'time')} · {statusOf(one)}
                </span>
              </button>
            </li>
          )}
        </Paged>
      </div>
    </div>
  )
}
