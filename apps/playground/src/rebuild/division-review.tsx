import type {JSX} from 'preact'
import {useState} from 'preact/hooks'
import {answerTo, withAnswer, withRebuildAnswers} from '../choices/choices.ts'
import {Paged} from '../view/paged.tsx'
import {Waiting} from '../view/progress.tsx'
import type {ChoosingProps} from '../view/rule-settings.tsx'
import {UnmetList} from '../view/unmet-list.tsx'
import {fileLabel} from '../view/words.tsx'
import {flattened} from './outline.ts'
import {useRebuilding} from './use-rebuilding.ts'

const ranks = [1, 2, 3, 4, 5]

/** The files that will be written, as a tree. A heading can be refused, added or given another rank. */
export function DivisionReview({work: {checker, choices}, onChoose}: ChoosingProps): JSX.Element {
  const [task, latest] = useRebuilding(checker, choices.rebuild)
  const [search, setSearch] = useState('')
  if (latest?.missing) return <p class="waiting">The book needs a title first.</p>
  if (!latest?.account || task.failure) return <Waiting task={task} />
  const {outline, otherLines} = latest.account
  const {headings = {}} = choices.rebuild
  const entries = flattened(outline)
  const inOutline = new Set(entries.map(({heading}) => heading))
  const typed = search.trim().replace(/\s+/g, ' ')
  const others = [...new Set([...Object.keys(headings), ...otherLines.map(({text}) => text)])].filter(
    (text) => !inOutline.has(text) && text.toLowerCase().includes(typed.toLowerCase()),
  )
  // A heading that looks like the text is in no list, and is named by its words.
  if (typed && others.length === 0 && !inOutline.has(typed)) others.push(typed)

  function rankMenu(text: string, present: number | false): JSX.Element {
    const answer = answerTo(headings, text)
    const choose = (value: string): void => {
      const next = value === '' ? undefined : Number(value) || false
      onChoose(withRebuildAnswers(choices, {headings: withAnswer(headings, text, next)}))
    }
    return (
      <select
        aria-label={`Rank of ${text}`}
        value={Number(task.isRunning ? (answer ?? present) : present)}
        onChange={({currentTarget}) => choose(currentTarget.value)}
      >
        {ranks.map((rank) => (
          <option key={rank} value={rank}>
            Rank {rank}
          </option>
        ))}
        <option value={0}>No heading</option>
        {answer !== undefined && <option value="">Clear my answer</option>}
      </select>
    )
  }

  return (
    <div class="scrolling tree" aria-busy={task.isRunning}>
      <p>
        Rank 1 is a part, or a chapter in a book without parts. A change holds for every line with the same
        words.
      </p>
      <UnmetList unmet={latest.unmet.filter(({kind}) => kind === 'heading')} />
      <Paged items={entries} noun="heading" currentIndex={-1}>
        {({label, heading, depth, path, id}) => (
          <li key={id} data-depth={depth}>
            <span>
              <b dir="auto">{label}</b>{' '}
              <span class="facts">{path ? fileLabel(path) : 'in the same file'}</span>
            </span>
            {heading && rankMenu(heading, depth)}
          </li>
        )}
      </Paged>
      <h3>Lines that are no headings</h3>
      <label>
        <span class="facts">Search them, or type all the words of any other line</span>
        <input
          type="text"
          dir="auto"
          value={search}
          onInput={({currentTarget}) => setSearch(currentTarget.value)}
        />
      </label>
      <Paged items={others} noun="line" currentIndex={-1}>
        {(text) => (
          <li key={text}>
            <span dir="auto">{text}</span>
            {rankMenu(text, false)}
          </li>
        )}
      </Paged>
    </div>
  )
}
