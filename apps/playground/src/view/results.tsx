import type {JSX} from 'preact'
import {useLayoutEffect, useRef} from 'preact/hooks'
import {Picker} from '../input/picker.tsx'
import {RebuildOutcome} from '../rebuild/outcome.tsx'
import type {Input, Survey} from '../types.ts'
import type {Task} from '../work/checker.ts'
import type {Desk, Work} from '../work/use-desk.ts'
import type {Places} from '../work/use-places.ts'
import {useLatest, useTask} from '../work/use-task.ts'
import {Account, changedFiles} from './account.tsx'
import {BookDialog, dialogIn, takesChoices} from './book-dialog.tsx'
import {Decisions} from './decisions.tsx'
import {DownloadButton} from './download-button.tsx'
import {Findings} from './findings.tsx'
import {Levels} from './levels.tsx'
import {Progress} from './progress.tsx'
import {PresetAndRules} from './rule-settings.tsx'
import {SaveChoices} from './save-choices.tsx'
import {UndoButtons} from './undo-buttons.tsx'
import {counted} from './words.tsx'

interface Props {
  desk: Desk
  work: Work
  places: Places
  isHidden: boolean
  onOpen(input: Input): void
}

export function Results({desk, work, places, isHidden, onOpen}: Props): JSX.Element {
  const {checker, book} = work
  // A dialog's answers are kept at once, but the book is worked through again only when it closes.
  const dialog = dialogIn(places)
  const choices = useLatest(takesChoices(dialog) ? undefined : work.choices) ?? work.choices
  const {level, preset, rules, terms, classes, refusedHeadings, isRebuilding} = choices

  const whenFixing = <Result,>(task: Task<Result>): Task<Result> | undefined =>
    isRebuilding ? undefined : task
  const planning = useTask(
    checker,
    whenFixing((worker, onStep) => worker.plan(choices, onStep)),
    [choices],
  )
  const check = useTask(
    checker,
    whenFixing((worker, onStep) => worker.check(choices, onStep)),
    [isRebuilding, level === 'restructure', preset, rules, terms, classes, refusedHeadings],
  )
  const plan = useLatest(planning.result)
  const report = useLatest(check.result)

  const heading = useRef<HTMLHeadingElement>(null)
  useLayoutEffect(() => {
    if (isHidden) return
    scrollTo(0, 0)
    heading.current?.focus()
  }, [isHidden])

  return (
    <main class="results" hidden={isHidden}>
      <div class="book-head">
        <h1 ref={heading} tabIndex={-1}>
          {book.name}
        </h1>
        {!isRebuilding && <p class="summary">{summaryOf(report ?? book.report)}</p>}
        <UndoButtons desk={desk} work={work} />
      </div>
      <div class="overview">
        <Levels book={book} choices={work.choices} onChoose={desk.choose} />
        <section class="outcome" aria-labelledby="account-heading">
          <h2 id="account-heading">What will happen</h2>
          {isRebuilding ? (
            <RebuildOutcome desk={desk} work={work} answers={choices.rebuild} onOpen={places.enter} />
          ) : (
            <>
              <Account planning={planning} plan={plan} check={check} choices={choices} />
              <Decisions work={work} plan={plan} report={report ?? book.report} onOpen={places.enter} />
              <div class="buttons action">
                <DownloadButton
                  work={work}
                  isEmpty={planning.result !== undefined && changedFiles(planning.result) === 0}
                  onSaved={desk.markSaved}
                />
                <button type="button" disabled={!plan} onClick={() => places.enter('pages')}>
                  Compare the pages
                </button>
                <span class="facts">Your original stays as it is.</span>
              </div>
            </>
          )}
        </section>
      </div>
      <div class="settings">
        {!isRebuilding && (
          <PresetAndRules work={work} onChoose={desk.choose} onOpen={() => places.enter('rules')} />
        )}
        <div class="buttons">
          <SaveChoices desk={desk} work={work} />
          <Picker label="Load choices" accept=".json,.xhtmlpatternsrc" onOpen={onOpen} />
        </div>
      </div>
      {isRebuilding ? null : !report ? (
        <div class="all-clear">{check.failure ?? <Progress step={check.step ?? {stage: 'check'}} />}</div>
      ) : report.findings.length > 0 ? (
        <Findings
          checker={checker}
          manuals={book.manuals}
          report={report}
          choices={choices}
          places={places}
          leftOut={work.choices.leftOut}
          onLeaveOut={(leftOut) => desk.choose({leftOut})}
        />
      ) : (
        <p class="all-clear">
          {report.fileCount === 0 && report.preset === 'site'
            ? 'Open the stylesheet together with its pages, or choose a preset for books.'
            : 'The rules that are switched on find nothing to change.'}
        </p>
      )}
      <BookDialog desk={desk} work={work} places={places} />
    </main>
  )
}

function summaryOf({findings, fileCount, preset}: Survey): string {
  // The preset for sites has no rule for a stylesheet by itself.
  if (fileCount === 0)
    return preset === 'site' ? 'Nothing was checked but the syntax, since there is no page' : 'No problems'
  const errors = findings.filter(({fatal}) => fatal).length
  const found =
    findings.length === 0
      ? 'No problems'
      : `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`
  return `${found} in ${counted(fileCount, 'file')}`
}
