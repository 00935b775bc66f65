import type {JSX} from 'preact'
import {useLayoutEffect} from 'preact/hooks'

export interface Action {
  key?: string | undefined
  label: string
  isPrimary?: boolean
  act(): void
}

/** The keys work wherever the focus is, except in a field. */
export function useKeys(actions: readonly Pick<Action, 'key' | 'act'>[]): void {
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLInputElement) return
      const action = actions.find(({key}) => key?.toLowerCase() === event.key.toLowerCase())
      if (!action) return
      event.preventDefault()
      // A key that is held down may run through the questions, but not answer them.
      if (!event.repeat || event.key.startsWith('Arrow')) action.act()
    }
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  })
}

export function KeyButtons({label, actions}: {label?: string; actions: readonly Action[]}): JSX.Element {
  useKeys(actions)
  return (
    <div class="buttons">
      {label && <span class="facts lead-in">{label}</span>}
      {actions.map(({key, label: text, isPrimary, act}) => (
        <button
          key={text}
          type="button"
          class={isPrimary ? 'primary' : undefined}
          aria-keyshortcuts={key}
          // The second click of a double one would answer the next question unseen.
          onClick={({detail}) => detail > 1 || act()}
        >
          {text} {key && <kbd>{key.toUpperCase()}</kbd>}
        </button>
      ))}
    </div>
  )
}
