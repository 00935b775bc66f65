import type {JSX} from 'preact'
import {useEffect, useLayoutEffect, useState} from 'preact/hooks'
import type {Checker, Task} from '../checker.ts'
import type {Choices, Download, LeftOut, OpenedBook, Report} from '../types.ts'
import {isLeftOut} from './left-out.ts'
import {Progress} from './progress.tsx'
import {save} from './save.ts'
import {useTask} from './use-task.ts'
import {counted} from './words.tsx'

interface Props {
  checker: Checker
  noun: OpenedBook['noun']
  choices: Choices | undefined
  leftOut: LeftOut
  report: Report
}

export function DownloadPanel({checker, noun, choices, leftOut, report}: Props): JSX.Element {
  const [isUnsafe, setIsUnsafe] = useState(false)
  const [request, setRequest] = useState<{task: Task<Download>}>()
  const {isRunning, step, result, failure} = useTask(checker, request?.task)
  // A download that was asked for under other settings is not the one that the page now describes.
  useLayoutEffect(() => setRequest(undefined), [choices, isUnsafe, leftOut])
  useEffect(() => result && save(result.file), [result])

  const fixable = report.findings.filter(({fix}) => fix)
  const wanted = fixable.filter((finding) => !isLeftOut(leftOut, finding))
  const left = fixable.length - wanted.length
  const safe = wanted.filter(({fix}) => fix === 'safe').length
  const unsafe = wanted.filter(({fix}) => fix === 'unsafe').length
  const start = (): void => {
    if (!isRunning)
      setRequest({task: (worker, onStep) => worker.fix(choices ?? {}, isUnsafe, leftOut, onStep)})
  }

  return (
    <section class="download" aria-label="Fixes">
      <div class="levels">
        <p>
          <b>{counted(safe, 'safe fix', 'safe fixes')}</b>
          <span>
            They add missing structure, ids and the language tags that you confirm, and set titles. The text
            is untouched.
          </span>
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
          {failure ??
            (!request &&
              `${left > 0 ? `${counted(left, 'fix', 'fixes')} left out. ` : ''}Your original stays as it is.`)}
        </div>
      </div>
    </section>
  )
}
