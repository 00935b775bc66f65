import type {JSX} from 'preact'
import {toggled} from '../choices/choices.ts'
import {Paged} from '../view/paged.tsx'
import {Waiting} from '../view/progress.tsx'
import type {ChoosingProps} from '../view/rule-settings.tsx'
import {counted, fileLabel, Wording} from '../view/words.tsx'
import {useTask} from '../work/use-task.ts'

/** The book's headings as the fixes would leave them. A line that only looks like one can be refused. */
export function OutlineReview({work: {checker, choices}, onChoose}: ChoosingProps): JSX.Element {
  const task = useTask(checker, (worker) => worker.headings(), [])
  if (!task.result) return <Waiting task={task} />
  const headings = task.result
  const found = headings.filter(({evidence}) => evidence).length
  const topRank = headings.reduce((top, {rank}) => Math.min(top, rank), 6)
  const {refusedHeadings} = choices
  return (
    <div class="scrolling outline">
      <p>
        {found > 0
          ? `Taken for headings: ${counted(found, 'line')}. Untick any that is none; it stays as it is, and so do other lines with the same words.`
          : 'The book marks all of these as headings itself. No other line is taken for one.'}
      </p>
      <Paged items={headings} noun="heading" currentIndex={-1}>
        {({text, rank, path, evidence}, index) => (
          <li key={index} data-depth={rank - topRank}>
            <label>
              <input
                type="checkbox"
                checked={!evidence || !refusedHeadings.includes(text)}
                disabled={!evidence}
                onChange={() => onChoose({refusedHeadings: toggled(refusedHeadings, text)})}
              />
              <b dir="auto">{text}</b>{' '}
              <span class="facts">
                h{rank} in {fileLabel(path)} ·{' '}
                <Wording text={evidence ? `new, as ${evidence}` : 'already a heading'} />
              </span>
            </label>
          </li>
        )}
      </Paged>
    </div>
  )
}
