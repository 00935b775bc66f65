import type {JSX} from 'preact'
import type {Step} from '../types.ts'

const labels: Record<Step['stage'], string> = {
  open: 'Opening…',
  read: 'Reading files…',
  check: 'Checking…',
  fix: 'Fixing…',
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
