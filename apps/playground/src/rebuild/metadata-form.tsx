import type {JSX} from 'preact'
import {useLayoutEffect, useRef, useState} from 'preact/hooks'
import type {RebuildAccount} from 'rehype-xhtml-patterns/rebuild'
import type {RebuildAnswers, Rebuilding} from '../types.ts'
import {Wording} from '../view/words.tsx'
import type {Checker} from '../work/checker.ts'

interface Props {
  checker: Checker
  answers: RebuildAnswers
  rebuilding: Rebuilding
  onChange(change: RebuildAnswers): void
}

const fields = [
  ['title', 'Title', 'The book’s title'],
  ['author', 'Author', 'Who wrote it?'],
  ['language', 'Language', 'English, or a tag'],
] as const

/** What a book can be written without, but should have. */
export function lackingIn({author, language}: RebuildAccount): string[] {
  return [...(author ? [] : ['author']), ...(language === 'und' ? ['language'] : [])]
}

/** What the source says of itself, to be completed or corrected. An emptied field goes back to the source's word. */
export function MetadataForm({
  checker,
  answers,
  rebuilding: {account, missing = []},
  onChange,
}: Props): JSX.Element {
  const [problem, setProblem] = useState('')
  async function take(name: (typeof fields)[number][0], typed: string): Promise<void> {
    try {
      const value =
        name === 'language' && typed ? await checker.run((worker) => worker.findLanguage(typed)) : typed
      if (name === 'language') setProblem('')
      onChange({[name]: value})
    } catch (error) {
      setProblem((error as Error).message)
    }
  }
  return (
    <div class="metadata">
      {fields.map(([name, label, example]) => {
        const isMissing = (account ? lackingIn(account) : missing).some((other) => other === name)
        return (
          <Field
            key={name}
            label={label}
            value={answers[name] ?? (isMissing ? '' : (account?.[name] ?? ''))}
            placeholder={account || isMissing ? example : 'As in the source'}
            isMissing={isMissing}
            onChange={(typed) => take(name, typed)}
          />
        )
      })}
      <p role="alert" class="error">
        <Wording text={problem} />
      </p>
    </div>
  )
}

interface FieldProps {
  label: string
  value: string
  placeholder: string
  isMissing: boolean
  onChange(typed: string): void
}

function Field({label, value, placeholder, isMissing, onChange}: FieldProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null)
  const isBeingTyped = useRef(false)
  // Not the attribute `value`, which each step of a run's progress would write over what is being typed.
  useLayoutEffect(() => {
    if (input.current && !isBeingTyped.current) input.current.value = value
  }, [value])
  return (
    <label>
      <span class="facts">{label}</span>
      <input
        ref={input}
        type="text"
        dir="auto"
        placeholder={placeholder}
        aria-invalid={isMissing}
        onInput={() => {
          isBeingTyped.current = true
        }}
        onChange={({currentTarget}) => {
          isBeingTyped.current = false
          onChange(currentTarget.value.trim())
          // If the source's word was on show already, no new value will come to fill the field.
          currentTarget.value ||= value
        }}
      />
    </label>
  )
}
