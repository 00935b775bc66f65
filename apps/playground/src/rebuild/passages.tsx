import type {JSX} from 'preact'
import {useState} from 'preact/hooks'
import {LookView} from '../view/look-view.tsx'
import {Waiting} from '../view/progress.tsx'
import {Stepper, usePosition} from '../view/stepper.tsx'
import {fileLabel} from '../view/words.tsx'
import type {Work} from '../work/use-desk.ts'
import {useLatest, useTask} from '../work/use-task.ts'
import {flattened} from './outline.ts'
import {useRebuilding} from './use-rebuilding.ts'

/** Any passage of the new book beside the same in the source. */
export function Passages({work: {checker, choices}}: {work: Work}): JSX.Element {
  const answers = choices.rebuild
  const [rebuilding] = useRebuilding(checker, answers)
  const files = flattened(rebuilding.result?.account?.outline ?? []).filter(({path}) => path)
  const [chosen, setChosen] = useState<string>()
  const {path = ''} = files.find((file) => file.path === chosen) ?? files[0] ?? {}
  const [part, setPart] = usePosition(path)
  const task = useTask(
    checker,
    path ? (worker, onStep) => worker.passage(answers, path, part, onStep) : undefined,
    [answers, path, part],
  )
  const latest = useLatest(task.result)
  if (!path) return <Waiting task={rebuilding} />

  const rendering = task.isRunning ? latest : task.result
  return (
    <div class="comparison">
      <div class="buttons">
        <select aria-label="File" value={path} onChange={({currentTarget}) => setChosen(currentTarget.value)}>
          {files.map((file) => (
            <option key={file.path} value={file.path}>
              {file.label} ({fileLabel(file.path ?? '')})
            </option>
          ))}
        </select>
      </div>
      {rendering && rendering.parts > 1 && (
        <Stepper noun="Passage" index={part} total={rendering.parts} onStep={setPart} />
      )}
      {!rendering &&
        (task.isRunning || task.failure ? (
          <Waiting task={task} />
        ) : (
          <p class="waiting">The source’s page is malformed, so it cannot be shown here.</p>
        ))}
      <LookView rendering={rendering} cause="the rebuild" isRebuilt />
    </div>
  )
}
