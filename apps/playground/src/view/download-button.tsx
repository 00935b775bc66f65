import type {JSX} from 'preact'
import {useEffect, useState} from 'preact/hooks'
import type {Choices, Plan} from '../types.ts'
import type {Work} from '../work/use-desk.ts'
import {useTask} from '../work/use-task.ts'
import {changedFiles} from './account.tsx'
import {Progress} from './progress.tsx'
import {save} from './save.ts'

interface Props {
  work: Work
  /** Absent while it is being made. A download that is asked for then waits for it. */
  plan: Plan | undefined
  onSaved(choices: Choices): void
}

export function DownloadButton({work: {checker, book, choices}, plan, onSaved}: Props): JSX.Element {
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

  const isEmpty = plan !== undefined && changedFiles(plan) === 0
  return (
    <>
      <button
        type="button"
        class="primary"
        aria-disabled={isEmpty}
        aria-describedby="account"
        onClick={() => isEmpty || isRunning || setAsked({choices})}
      >
        Download the fixed {book.noun}
      </button>
      <div role="status" class="facts download-status">
        {isRunning && <Progress step={{stage: 'pack'}} />}
        {failure ?? (result && `Downloaded as ${result.name}`)}
      </div>
    </>
  )
}
