import type {JSX} from 'preact'
import type {Step} from '../types.ts'
import type {TaskState} from '../work/use-task.ts'

const labels: Record<Step['stage'], string> = {
  open: 'Opening…',
  read: 'Reading files…',
  check: 'Checking…',
  fix: 'Working out the fixes…',
  recognise: 'Finding its parts…',
  write: 'Writing the new book…',
  verify: 'Comparing it with the source…',
  pack: 'Packing…',
}

export function Progress({step}: {step: Step}): JSX.Element {
  const isKnown = step.total !== undefined
  return (
    <div class="progress">
      {labels[step.stage]}
      <progress key={isKnown} aria-label="Progress" {...(isKnown && {value: step.done, max: step.total})} />
    </div>
  )
}

/** Stands in for what a task has not given yet. */
export function Waiting({task: {step, failure}}: {task: TaskState<unknown>}): JSX.Element {
  return (
    <div role="status" class="waiting">
      {failure ?? <Progress step={step ?? {stage: 'check'}} />}
    </div>
  )
}
