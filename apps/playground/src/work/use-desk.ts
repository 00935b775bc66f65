// The open book and the editor's choices. Only a book that has opened takes another's place, so a failure costs nothing.
import {useEffect, useRef, useState} from 'preact/hooks'
import {holdsWork, noChoices} from '../choices/choices.ts'
import {configurationAmong} from '../choices/configuration.ts'
import {storeChoices, storedChoices} from '../choices/storage.ts'
import type {Choices, Input, OpenedBook, Step} from '../types.ts'
import {Checker, describeFailure} from './checker.ts'

export interface Work {
  checker: Checker
  book: OpenedBook
  choices: Choices
  /** Whether the browser has these choices, for the next time that this book is opened. */
  isStored: boolean
  /** The choices that last went into a file. */
  saved?: Choices
}

export interface Notice {
  text: string
  isFailure?: boolean
  action?: {label: string; act(): void}
}

export interface Desk {
  work: Work | undefined
  /** While a book is being opened. */
  step: Step | undefined
  notice: Notice | undefined
  /** Takes a book, saved choices, or both. `isGuarded` refuses a page that cannot be read. Tells whether to show the book. */
  take(input: Input | Promise<Input>, isGuarded: boolean): Promise<boolean>
  cancel(): void
  choose(change: Partial<Choices>): void
  markSaved(choices: Choices): void
  tell(notice: Notice | undefined): void
}

const isUnsaved = (work: Work | undefined): work is Work =>
  work !== undefined && holdsWork(work.choices) && work.choices !== work.saved

function splitInput(input: Input): {book?: Input; configuration?: File} {
  const picked = input.kind === 'files' && configurationAmong(input.files)
  if (!picked) return {book: input}
  const files = input.files.filter((other) => other !== picked)
  return {configuration: picked.file, ...(files.length > 0 && {book: {kind: 'files', files}})}
}

export function useDesk(): Desk {
  const [work, showWork] = useState<Work>()
  const [step, setStep] = useState<Step>()
  const [notice, tell] = useState<Notice>()
  // What waits for the worker must go on from the work as it is then, not as it was.
  const current = useRef(work)
  const opening = useRef<Checker>(undefined)

  function setWork(next: Work): void {
    current.current = next
    showWork(next)
  }

  function setChoices(choices: Choices): void {
    const own = current.current
    if (own) setWork({...own, choices, isStored: storeChoices(own.book, choices)})
  }

  function replaceChoices(choices: Choices, text: string): void {
    const earlier = current.current?.choices
    setChoices(choices)
    const act = (): void => {
      if (earlier) setChoices(earlier)
      tell(undefined)
    }
    tell({text, ...(earlier && holdsWork(earlier) && {action: {label: 'Undo', act}})})
  }

  function cancel(): void {
    opening.current?.close()
    opening.current = undefined
    setStep(undefined)
  }

  async function open(input: Input, isGuarded: boolean): Promise<boolean> {
    cancel()
    const checker = new Checker()
    opening.current = checker
    setStep({stage: 'open'})
    try {
      const book = await checker.run(
        (worker, onStep) => worker.open(input, isGuarded, onStep),
        undefined,
        (next) => opening.current === checker && setStep(next),
      )
      const old = current.current
      const wouldLose = isUnsaved(old) && !old.isStored
      if (
        wouldLose &&
        !confirm(`Your choices for ${old.book.name} are not saved. Open ${book.name} and lose them?`)
      )
        return false
      opening.current = undefined
      old?.checker.close()
      const [stored, fresh] = [storedChoices(book), noChoices(book.suggestedLevel)]
      setWork({checker, book, choices: stored ?? fresh, isStored: true})
      const action = {label: 'Start afresh', act: () => replaceChoices(fresh, 'Your choices are cleared.')}
      if (stored) tell({text: 'Your choices from the last time that you opened this book are back.', action})
      else if (isUnsaved(old) && old.isStored)
        tell({
          text: `Your choices for ${old.book.name} are kept in this browser, for when you open it again.`,
        })
      return true
    } finally {
      cancel()
    }
  }

  async function load(file: File): Promise<boolean> {
    const own = current.current
    if (!own) {
      tell({text: `${file.name}: open the book first, and then load its choices`, isFailure: true})
      return false
    }
    const choices = await own.checker.run((worker) => worker.readChoices(file, own.choices.level))
    replaceChoices(choices, `The choices in ${file.name} are now in use.`)
    return true
  }

  async function take(input: Input | Promise<Input>, isGuarded: boolean): Promise<boolean> {
    tell(undefined)
    let isOpened = false
    try {
      const {book, configuration} = splitInput(await input)
      if (book) isOpened = await open(book, isGuarded)
      return configuration && (isOpened || !book) ? await load(configuration) : isOpened
    } catch (error) {
      tell({text: describeFailure(error as Error), isFailure: true})
      return isOpened
    }
  }

  useEffect(() => {
    const ask = (event: Event): void => void (isUnsaved(current.current) && event.preventDefault())
    addEventListener('beforeunload', ask)
    return () => removeEventListener('beforeunload', ask)
  }, [])

  return {
    work,
    step,
    notice,
    take,
    cancel,
    tell,
    choose: (change) => current.current && setChoices({...current.current.choices, ...change}),
    markSaved: (saved) => current.current && setWork({...current.current, saved}),
  }
}
