import type {JSX} from 'preact'
import {useEffect, useState} from 'preact/hooks'
import type {Choices} from '../types.ts'
import type {Work} from '../work/use-desk.ts'
import {useTask} from '../work/use-task.ts'
import {Progress} from './progress.tsx'
import {save} from './save.ts'

interface Props {
  work: Work
  /** False while that is not known yet. A download that is asked for then waits for the run. */
  isEmpty: boolean
  onSaved(choices: Choices): void
}

export function DownloadButton({work: {checker, book, choices}, isEmpty, onSaved}: Props): JSX.Element {
  const [asked, setAsked] = useState<{choices: Choices}>()
  // A download that was asked for under other choices is not the one that the page now describes.
  const request = asked?.choices === choices ? asked : undefined
  const {isRunning, result, failure} = useTask(
    checker,
    request && ((worker, onStep) => worker.pack(choices, onStep)),
    [request],
  )
  useEffect(() => {
    if (!result) return
    save(result)
    onSaved(choices)
  }, [result])

  return (
    <>
      <button
        type="button"
        class="primary"
        aria-disabled={isEmpty}
        aria-describedby="account"
        onClick={() => isEmpty || isRunning || setAsked({choices})}
      >
        Download the {choices.isRebuilding ? 'new book' : `fixed ${book.noun}`}
      </button>
      <div role="status" class="facts download-status">
        {isRunning && <Progress step={{stage: 'pack'}} />}
        {failure ?? (result && `Downloaded as ${result.name}`)}
      </div>
    </>
  )
}
