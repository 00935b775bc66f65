import type {JSX} from 'preact'
import type {RebuildAccount} from 'rehype-xhtml-patterns/rebuild'
import {withRebuildAnswers} from '../choices/choices.ts'
import type {RebuildAnswers, Rebuilding} from '../types.ts'
import {Figures} from '../view/account.tsx'
import {DownloadButton} from '../view/download-button.tsx'
import {Progress} from '../view/progress.tsx'
import {UnmetList} from '../view/unmet-list.tsx'
import {counted, Wording} from '../view/words.tsx'
import type {Desk, Work} from '../work/use-desk.ts'
import type {DialogName} from '../work/use-places.ts'
import {lackingIn, MetadataForm} from './metadata-form.tsx'
import {flattened} from './outline.ts'
import {useRebuilding} from './use-rebuilding.ts'

interface Props {
  desk: Desk
  work: Work
  /** Those that the page describes. A dialog's answers come in when it closes. */
  answers: RebuildAnswers
  onOpen(dialog: DialogName): void
}

/** `passage of verse` becomes `passages of verse`. */
const pluralOf = (kind: string): string => kind.replace(/ of |$/, 's$&')
const fileCountOf = ({outline}: RebuildAccount): string =>
  counted(flattened(outline).filter(({path}) => path).length, 'file')

function sentenceOf({account, missing}: Rebuilding): string {
  const lacks = account ? lackingIn(account) : missing
  const request = `The source gives no ${lacks.join(' and no ')}. Type ${lacks.length > 1 ? 'them' : 'it'} below.`
  if (!account) return request
  const promise = `Writes a new EPUB 3 with its text in ${fileCountOf(account)}. It was read back, and every word, link and picture is in its place.`
  return lacks.length > 0 ? `${promise} ${request}` : promise
}

/** What a rebuild will write, with the way to its reviews and its download. */
export function RebuildOutcome({desk, work, answers, onOpen}: Props): JSX.Element {
  const [task, latest] = useRebuilding(work.checker, answers)
  const account = task.failure ? undefined : latest?.account
  const found = Object.entries(account?.found ?? {})
  return (
    <>
      <div id="account" role="status" class="account">
        {task.result && sentenceOf(task.result)}
        {task.isRunning && <Progress step={task.step ?? {stage: 'read'}} />}
        {task.failure && (
          <p class="failure">
            <Wording text={task.failure} />
          </p>
        )}
      </div>
      {latest && (
        <MetadataForm
          checker={work.checker}
          answers={work.choices.rebuild}
          rebuilding={latest}
          onChange={(change) => desk.choose((choices) => withRebuildAnswers(choices, change))}
        />
      )}
      <UnmetList unmet={task.result?.unmet} />
      <Figures
        figures={found.map(([kind, count]) => [
          pluralOf(kind).replace(/^./, (letter) => letter.toUpperCase()),
          undefined,
          count.toLocaleString('en'),
        ])}
        isStale={task.isRunning}
      />
      {account && <Remarks {...account} />}
      {account && <Reviews account={account} onOpen={onOpen} />}
      <div class="buttons action">
        <DownloadButton
          work={work}
          isEmpty={!task.isRunning && !task.result?.account}
          onSaved={desk.markSaved}
        />
        <button type="button" disabled={!account} onClick={() => onOpen('passages')}>
          Compare with the source
        </button>
        <span class="facts">Your original stays as it is.</span>
      </div>
    </>
  )
}

function Reviews({account, onOpen}: {account: RebuildAccount} & Pick<Props, 'onOpen'>): JSX.Element {
  const {looks, outline} = account
  const open = looks.filter(({answer}) => answer === undefined).length
  return (
    <div class="decisions">
      <button type="button" onClick={() => onOpen('divisions')}>
        <b>Check the outline</b>{' '}
        <span class="facts">
          {counted(flattened(outline).filter(({heading}) => heading).length, 'heading')} in{' '}
          {fileCountOf(account)}
        </span>
      </button>
      {looks.length > 0 && (
        <button type="button" onClick={() => onOpen('looks')}>
          <b>Review looks</b>{' '}
          <span class="facts">
            {open} to name{open < looks.length && `, ${looks.length - open} answered`}
          </span>
        </button>
      )}
    </div>
  )
}

const withoutFlag = (warning: string): string => warning.replace(/name it with `--\w+`/, 'type it above')

function Remarks({dropped, warnings}: RebuildAccount): JSX.Element {
  const gone = dropped.map(
    ({what, count, examples}) =>
      counted(count, what, pluralOf(what)) + (examples.length > 0 ? `: ${examples.join(' | ')}` : ''),
  )
  const list = (summary: string, items: readonly string[]): JSX.Element | false =>
    items.length > 0 && (
      <details class="remarks">
        <summary>{summary}</summary>
        <ul>
          {items.map((text, index) => (
            <li key={index}>
              <Wording text={text} />
            </li>
          ))}
        </ul>
      </details>
    )
  return (
    <>
      {list(`${counted(warnings.length, 'warning')} about the source`, warnings.map(withoutFlag))}
      {list('What is dropped', gone)}
    </>
  )
}
