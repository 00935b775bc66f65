import type {JSX} from 'preact'
import {useState} from 'preact/hooks'

/** A position within a file, which starts again with the next file. */
export function usePosition(path: string): [number, (index: number) => void] {
  const [position, setPosition] = useState({path, index: 0})
  return [position.path === path ? position.index : 0, (index) => setPosition({path, index})]
}

export function Stepper({
  noun,
  index,
  total,
  onStep,
}: {
  noun: string
  index: number
  total: number
  onStep(index: number): void
}): JSX.Element {
  return (
    <div class="buttons steps">
      <label>
        {noun}{' '}
        <input
          type="number"
          min={1}
          max={total}
          value={index + 1}
          onChange={({currentTarget}) =>
            onStep(Math.min(total, Math.max(1, Math.round(currentTarget.valueAsNumber) || 1)) - 1)
          }
        />{' '}
        of {total.toLocaleString('en')}
      </label>
      <button type="button" aria-disabled={index === 0} onClick={() => onStep(Math.max(0, index - 1))}>
        Previous
      </button>
      <button
        type="button"
        aria-disabled={index === total - 1}
        onClick={() => onStep(Math.min(total - 1, index + 1))}
      >
        Next
      </button>
    </div>
  )
}
