import type {JSX} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import {Wording} from '../view/words.tsx'

interface Props {
  label: string
  suggestions: readonly string[]
  /** Gives the answer for what was typed, or throws the reason why there is none. */
  read(typed: string): string | Promise<string>
  onAnswer(answer: string): void
  onCancel(): void
}

export function AnswerForm({label, suggestions, read, onAnswer, onCancel}: Props): JSX.Element {
  const [problem, setProblem] = useState('')
  const field = useRef<HTMLInputElement>(null)
  useLayoutEffect(() => field.current?.focus(), [])

  async function submit(event: Event): Promise<void> {
    event.preventDefault()
    try {
      const answer = await read(field.current?.value ?? '')
      // An earlier Enter may have answered by now, and the form is gone.
      if (field.current) onAnswer(answer)
    } catch (error) {
      setProblem((error as Error).message)
    }
  }
  const cancel = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return
    event.preventDefault()
    onCancel()
  }
  return (
    <form class="buttons" onSubmit={submit}>
      <label for="answer">{label}</label>
      <input
        ref={field}
        id="answer"
        type="text"
        list="answers"
        autocomplete="off"
        autocapitalize="off"
        onKeyDown={cancel}
      />
      <datalist id="answers">
        {suggestions.map((name) => (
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
