import type {JSX} from 'preact'
import {toggled} from '../choices/choices.ts'
import type {OutlineLine} from '../types.ts'
import {Paged} from '../view/paged.tsx'
import {Waiting} from '../view/progress.tsx'
import type {ChoosingProps} from '../view/rule-settings.tsx'
import {counted, fileLabel, Wording} from '../view/words.tsx'
import {useLatest, useTask} from '../work/use-task.ts'

function factsOf({origin, rank, path, evidence}: OutlineLine): string {
  if (origin === 'refused') return `No heading, in ${fileLabel(path)}`
  const cause = {
    book: 'already a heading',
    found: `new, as ${evidence}`,
    class: 'new, by your answer for its class',
  }
  return `h${rank} in ${fileLabel(path)} · ${cause[origin]}`
}

/** The headings of the download. A line that only looks like one can be refused. */
export function OutlineReview({work: {checker, choices}, onChoose}: ChoosingProps): JSX.Element {
  const task = useTask(checker, (worker, onStep) => worker.headings(choices, onStep), [choices])
  const lines = useLatest(task.result)
  if (!lines || task.failure) return <Waiting task={task} />
  const isOpen = ({origin}: OutlineLine): boolean => origin === 'found' || origin === 'refused'
  const found = lines.filter(({origin}) => origin === 'found').length
  const topRank = lines.reduce((top, {rank}) => Math.min(top, rank), 6)
  const {refusedHeadings} = choices
  return (
    <div class="scrolling outline" aria-busy={task.isRunning}>
      <p>
        The download has {counted(lines.filter(({origin}) => origin !== 'refused').length, 'heading')}.{' '}
        {found > 0 &&
          `Taken for headings: ${counted(found, 'line')}. Untick any that is none; it stays as it is, and so do other lines with the same words.`}
      </p>
      <Paged items={lines} noun="heading" currentIndex={-1}>
        {(line, index) => (
          <li key={index} data-depth={line.rank - topRank}>
            <label>
              <input
                type="checkbox"
                checked={!isOpen(line) || !refusedHeadings.includes(line.text)}
                disabled={!isOpen(line)}
                onChange={() => onChoose({refusedHeadings: toggled(refusedHeadings, line.text)})}
              />
              <b dir="auto">{line.text}</b>{' '}
              <span class="facts">
                <Wording text={factsOf(line)} />
              </span>
            </label>
          </li>
        )}
      </Paged>
    </div>
  )
}
