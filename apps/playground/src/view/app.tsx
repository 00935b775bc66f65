import type {JSX} from 'preact'
import {useCallback, useEffect, useState} from 'preact/hooks'
import {Checker, type Task} from '../checker.ts'
import {useDrop} from '../input/use-drop.ts'
import type {Input, OpenedBook, PickedFile} from '../types.ts'
import {Results} from './results.tsx'
import {Start} from './start.tsx'
import {useTask} from './use-task.ts'

export function App(): JSX.Element {
  const [opening, setOpening] = useState<{checker: Checker; task: Task<OpenedBook>}>()
  const opened = useTask(opening?.checker, opening?.task)
  useEffect(() => () => opening?.checker.close(), [opening])

  const open = useCallback((input: Input | Promise<Input>): void => {
    setOpening({checker: new Checker(), task: async (worker, onStep) => worker.open(await input, onStep)})
  }, [])
  const close = (): void => setOpening(undefined)
  const openDropped = useCallback(
    (dropped: Promise<PickedFile[]>): void => open(dropped.then((files) => ({kind: 'files', files}))),
    [open],
  )
  const isDragging = useDrop(openDropped)

  return (
    <div class={isDragging ? 'page dragging' : 'page'}>
      <header class="masthead">
        <p>
          <img src="./icon.svg" alt="" width="24" height="24" />
          <b>xhtml-patterns</b> <span>playground</span>
        </p>
        {opened.result && (
          <button type="button" onClick={close}>
            Open another book
          </button>
        )}
      </header>
      {opening && opened.result && <Results checker={opening.checker} book={opened.result} />}
      <Start isHidden={opened.result !== undefined} opening={opened} onOpen={open} onCancel={close} />
      <footer>
        The rules follow chapter 5 of the{' '}
        <a href="https://standardebooks.org/manual" target="_blank" rel="noreferrer">
          Standard Ebooks Manual of Style
        </a>{' '}
        (CC0). This project is independent of Standard Ebooks. <a href="./licenses.txt">Licences</a>
      </footer>
    </div>
  )
}
