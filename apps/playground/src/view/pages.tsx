// Any file of the result beside what it was, as it looks and as markup.
import type {JSX} from 'preact'
import {useState} from 'preact/hooks'
import type {ResultFile} from '../types.ts'
import type {Work} from '../work/use-desk.ts'
import {useLatest, useTask} from '../work/use-task.ts'
import {LookView} from './look-view.tsx'
import {Waiting} from './progress.tsx'
import {SourceView} from './source-view.tsx'
import {Stepper, usePosition} from './stepper.tsx'
import {fileLabel, pathLabel} from './words.tsx'

const modes = [
  ['look', 'As it looks'],
  ['markup', 'As markup'],
] as const

function labelOf({path, state, renamedFrom}: ResultFile): string {
  const note = renamedFrom ? `was ${fileLabel(renamedFrom)}` : state
  return `${pathLabel(path)} (${note})`
}

export function Pages({work}: {work: Work}): JSX.Element {
  const {checker, choices} = work
  const planning = useTask(checker, (worker, onStep) => worker.plan(choices, onStep), [choices])
  const [chosen, setChosen] = useState<string>()
  const [mode, setMode] = useState<'look' | 'markup'>('look')
  const files = planning.result?.files ?? []
  const {path} = files.find((file) => file.path === chosen) ?? files[0] ?? {}
  if (path === undefined) return <Waiting task={planning} />

  const Comparison = mode === 'look' ? Looks : Markups
  return (
    <div class="comparison">
      <div class="buttons">
        <select aria-label="File" value={path} onChange={({currentTarget}) => setChosen(currentTarget.value)}>
          {files.map((file) => (
            <option key={file.path} value={file.path}>
              {labelOf(file)}
            </option>
          ))}
        </select>
        {modes.map(([name, label]) => (
          <button key={name} type="button" aria-pressed={name === mode} onClick={() => setMode(name)}>
            {label}
          </button>
        ))}
      </div>
      <Comparison work={work} path={path} />
    </div>
  )
}

interface Props {
  work: Work
  path: string
}

function Looks({work: {checker, choices}, path}: Props): JSX.Element {
  const [part, setPart] = usePosition(path)
  const task = useTask(checker, (worker, onStep) => worker.look(choices, path, part, onStep), [
    choices,
    path,
    part,
  ])
  const latest = useLatest(task.result)
  const rendering = task.isRunning && latest?.after.path === path ? latest : task.result
  return (
    <>
      {rendering && rendering.parts > 1 && (
        <Stepper noun="Part" index={part} total={rendering.parts} onStep={setPart} />
      )}
      {!rendering &&
        (task.isRunning || task.failure ? (
          <Waiting task={task} />
        ) : (
          <p class="waiting">
            This file is new, malformed or no page, so it has no two looks to compare. Choose “As markup”.
          </p>
        ))}
      <LookView rendering={rendering} cause="all fixes" />
    </>
  )
}

function Markups({work: {checker, choices}, path}: Props): JSX.Element {
  const [change, setChange] = usePosition(path)
  const task = useTask(checker, (worker, onStep) => worker.markup(choices, path, onStep), [choices, path])
  if (!task.result) return <Waiting task={task} />
  const total = task.result[0]?.changes.length ?? 0
  return (
    <>
      {total > 1 && <Stepper noun="Change" index={change} total={total} onStep={setChange} />}
      <div class="markups">
        {task.result.map((version, index) => {
          const side = index === 0 ? 'Before' : 'After'
          return (
            <figure key={side} class={`shot ${side.toLowerCase()}`}>
              <figcaption>
                <b>{side}</b> {version.text ? fileLabel(version.path) : 'no such file'}
              </figcaption>
              <SourceView
                {...version}
                label={`Markup ${side.toLowerCase()}`}
                line={version.changes[change]?.line ?? 1}
              />
            </figure>
          )
        })}
      </div>
    </>
  )
}
