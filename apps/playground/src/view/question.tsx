import type {JSX} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import type {Context, Phrase} from 'rehype-xhtml-patterns/review'
import type {Checker} from '../checker.ts'
import type {Review} from '../types.ts'
import {counted, fileLabel, Wording} from './words.tsx'

/** `tag` is what goes into `terms`. */
export type Answer = {tag: string | false} | 'skip'

interface Props {
  checker: Checker
  review: Review
  phrase: Phrase
  index: number
  onAnswer(answer: Answer): void
  onMove(by: number): void
}

export function Question({checker, review, phrase, index, onAnswer, onMove}: Props): JSX.Element {
  const {term, tag, count, context, others} = phrase
  const [isChoosing, setIsChoosing] = useState(false)
  const root = useRef<HTMLElement>(null)
  useLayoutEffect(
    () => root.current?.querySelector<HTMLElement>(isChoosing ? 'input' : '[data-default=true]')?.focus(),
    [isChoosing],
  )

  // Where most uses may be the book's own word, a hasty Enter must not tag them all.
  const usual = (others?.count ?? 0) > count ? 's' : 'a'
  const choices = [
    {key: 'a', label: `Accept ${review.names.get(tag) ?? tag}`, act: () => onAnswer({tag})},
    {key: 'o', label: 'Other language', act: () => setIsChoosing(true)},
    {key: 's', label: 'Skip', act: () => onAnswer('skip')},
    {key: 'n', label: 'Never tag it', act: () => onAnswer({tag: false})},
  ]
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return
    const step = {ArrowUp: -1, ArrowDown: 1}[event.key]
    const act = step ? () => onMove(step) : choices.find(({key}) => key === event.key.toLowerCase())?.act
    if (act) event.preventDefault()
    act?.()
  }

  return (
    <section ref={root} class="question" aria-labelledby="question-heading">
      <h3 id="question-heading">{term}</h3>
      <p class="facts">
        Phrase {index + 1} of {review.phrases.length} · {counted(count, 'time')} in the book
      </p>
      <div class="buttons">
        {choices.map(({key, label, act}) => (
          <button
            key={key}
            type="button"
            class={key === usual ? 'primary' : undefined}
            data-default={key === usual}
            aria-keyshortcuts={key}
            aria-describedby="question-heading"
            onClick={act}
            onKeyDown={onKeyDown}
          >
            {label} <kbd>{key.toUpperCase()}</kbd>
          </button>
        ))}
      </div>
      {isChoosing && (
        <LanguageForm
          checker={checker}
          review={review}
          onChoose={(chosen) => onAnswer({tag: chosen})}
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
      <p class="facts">↑ and ↓ move through the phrases. Escape closes the review and keeps the answers.</p>
    </section>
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

function LanguageForm({
  checker,
  review,
  onChoose,
  onCancel,
}: Pick<Props, 'checker' | 'review'> & {onChoose(tag: string): void; onCancel(): void}): JSX.Element {
  const [problem, setProblem] = useState('')
  const field = useRef<HTMLInputElement>(null)
  const submit = (event: Event): void => {
    event.preventDefault()
    const typed = field.current?.value ?? ''
    checker
      .run(
        (worker) => worker.findLanguage(typed),
        new AbortController().signal,
        () => {},
      )
      .then(onChoose, (error: Error) => setProblem(error.message))
  }
  const cancel = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return
    event.preventDefault()
    onCancel()
  }
  return (
    <form class="buttons" onSubmit={submit}>
      <label for="language">Name or tag</label>
      <input ref={field} id="language" type="text" list="languages" autocomplete="off" onKeyDown={cancel} />
      <datalist id="languages">
        {review.languages.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <button type="submit">Use it</button>
      <p role="alert" class="error">
        <Wording text={problem} />
      </p>
    </form>
  )
}
