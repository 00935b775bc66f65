import type {JSX} from 'preact'
import {useEffect, useLayoutEffect, useState} from 'preact/hooks'
import type {Checker, Task} from '../checker.ts'
import type {Choices, Download, OpenedBook, Report} from '../types.ts'
import {Progress} from './progress.tsx'
import {useTask} from './use-task.ts'
import {counted} from './words.tsx'

interface Props {
  checker: Checker
  noun: OpenedBook['noun']
  choices: Choices | undefined
  report: Report
}

export function DownloadPanel({checker, noun, choices, report}: Props): JSX.Element {
  const [isUnsafe, setIsUnsafe] = useState(false)
  const [request, setRequest] = useState<{task: Task<Download>}>()
  const {isRunning, step, result, failure} = useTask(checker, request?.task)
  // A download that was asked for under other settings is not the one that the page now describes.
  useLayoutEffect(() => setRequest(undefined), [choices, isUnsafe])
  useEffect(() => result && save(result.file), [result])

  const safe = report.findings.filter(({fix}) => fix === 'safe').length
  const unsafe = report.findings.filter(({fix}) => fix === 'unsafe').length
  const start = (): void => {
    if (!isRunning) setRequest({task: (worker, onStep) => worker.fix(choices ?? {}, isUnsafe, onStep)})
  }

  return (
    <section class="download" aria-label="Fixes">
      <div class="levels">
        <p>
          <b>{counted(safe, 'safe fix', 'safe fixes')}</b>
          <span>They add missing structure and ids, and set titles. The text is untouched.</span>
        </p>
        <p>
          <label>
            <input
              type="checkbox"
              checked={isUnsafe}
              aria-describedby="about-unsafe"
              onChange={() => setIsUnsafe(!isUnsafe)}
            />
            <b>Also apply {counted(unsafe, 'unsafe fix', 'unsafe fixes')}</b>
          </label>
          <span id="about-unsafe">
            They rename or remove markup, or edit styles. Links in the book keep working, but a bookmark or a
            link from outside may not.
          </span>
        </p>
      </div>
      <div class="action">
        <button type="button" class="primary" disabled={safe + (isUnsafe ? unsafe : 0) === 0} onClick={start}>
          Download the fixed {noun}
        </button>
        <div role="status">
          {isRunning && <Progress step={step ?? {stage: 'fix'}} />}
          {result &&
            `Made ${counted(result.fixed, 'fix', 'fixes')}; ${counted(result.remaining, 'finding')} left.`}
          {failure ?? (!request && 'Your original stays as it is.')}
        </div>
      </div>
    </section>
  )
}

/** Returns a function that frees the file. */
function save(file: File): () => void {
  const href = URL.createObjectURL(file)
  Object.assign(document.createElement('a'), {href, download: file.name}).click()
  return () => URL.revokeObjectURL(href)
}
