// The open book and the editor's choices. Only a book that has opened takes another's place, so a failure costs nothing.
import {useEffect, useRef, useState} from 'preact/hooks'
import {holdsWork, noChoices} from '../choices/choices.ts'
import {configurationAmong} from '../choices/configuration.ts'
import {storeChoices, storedChoices, watchChoices} from '../choices/storage.ts'
import type {Choices, Input, OpenedBook, Step} from '../types.ts'
import {Checker, describeFailure} from './checker.ts'

export interface Work {
  checker: Checker
  book: OpenedBook
  choices: Choices
  /** The choices that Undo and Redo lead to, the nearest last. */
  undoable: readonly Choices[]
  redoable: readonly Choices[]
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
  /** Takes a book, saved choices, or both. Tells whether to show the book. */
  take(input: Input | Promise<Input>): Promise<boolean>
  cancel(): void
  /** A change that has waited for the worker is a function of the choices as they are by then. */
  choose(change: Partial<Choices> | ((choices: Choices) => Partial<Choices>)): void
  undo(): void
  redo(): void
  markSaved(choices: Choices): void
  tell(notice: Notice | undefined): void
}

const isUnsaved = (work: Work | undefined): work is Work =>
  work !== undefined && holdsWork(work.choices) && work.choices !== work.saved

const fitted = ({isManuscript}: OpenedBook, choices: Choices): Choices =>
  isManuscript ? {...choices, isRebuilding: true} : choices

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

  function setChoices(given: Choices, isStored = false): void {
    const own = current.current
    if (!own) return
    const choices = fitted(own.book, given)
    const steps = {undoable: [...own.undoable, own.choices], redoable: []}
    setWork({...own, ...steps, choices, isStored: isStored || storeChoices(own.book, choices)})
  }

  function travel(from: 'undoable' | 'redoable', to: 'undoable' | 'redoable'): void {
    const own = current.current
    const choices = own?.[from].at(-1)
    if (!own || !choices) return
    const steps = {[from]: own[from].slice(0, -1), [to]: [...own[to], own.choices]}
    setWork({...own, ...steps, choices, isStored: storeChoices(own.book, choices)})
    tell(undefined)
  }

  function replaceChoices(choices: Choices, text: string): void {
    setChoices(choices)
    tell({text})
  }

  function cancel(): void {
    opening.current?.close()
    opening.current = undefined
    setStep(undefined)
  }

  async function open(input: Input): Promise<boolean> {
    cancel()
    const checker = new Checker()
    opening.current = checker
    setStep({stage: 'open'})
    try {
      const book = await checker.run(
        // A page that cannot be read is shown at its fault, unless it would take a book's place.
        (worker, onStep) => worker.open(input, current.current !== undefined, onStep),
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
      setWork({
        checker,
        book,
        choices: fitted(book, stored ?? fresh),
        undoable: [],
        redoable: [],
        isStored: true,
      })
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

  async function take(input: Input | Promise<Input>): Promise<boolean> {
    tell(undefined)
    let isOpened = false
    try {
      const {book, configuration} = splitInput(await input)
      if (book) isOpened = await open(book)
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

  // Two tabs with one book share its choices, or each would store its own over the other's.
  useEffect(() => {
    if (!work) return
    return watchChoices(work.book, (choices) =>
      setChoices(choices ?? noChoices(current.current?.choices.level ?? 'safe'), true),
    )
  }, [work?.book])

  return {
    work,
    step,
    notice,
    take,
    cancel,
    tell,
    choose(change) {
      const choices = current.current?.choices
      if (choices) setChoices({...choices, ...(typeof change === 'function' ? change(choices) : change)})
    },
    undo: () => travel('undoable', 'redoable'),
    redo: () => travel('redoable', 'undoable'),
    markSaved: (saved) => current.current && setWork({...current.current, saved}),
  }
}
