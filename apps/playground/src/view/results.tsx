import type {JSX} from 'preact'
import {useLayoutEffect, useMemo, useRef, useState} from 'preact/hooks'
import type {Checker, Task} from '../checker.ts'
import type {Choices, LeftOut, OpenedBook, Report} from '../types.ts'
import {DownloadPanel} from './download-panel.tsx'
import {Findings} from './findings.tsx'
import {LanguageReview} from './language-review.tsx'
import {nothingLeftOut} from './left-out.ts'
import {Progress} from './progress.tsx'
import {RuleSettings} from './rule-settings.tsx'
import {useTask} from './use-task.ts'
import {counted} from './words.tsx'

export function Results({checker, book}: {checker: Checker; book: OpenedBook}): JSX.Element {
  const [choices, setChoices] = useState<Choices>()
  const [leftOut, setLeftOut] = useState<LeftOut>(nothingLeftOut)
  const check = useTask(
    checker,
    useMemo(
      (): Task<Report> | undefined => choices && ((worker, onStep) => worker.check(choices, onStep)),
      [choices],
    ),
  )
  // The last report stays on the page while the next is made.
  const latest = useRef(book.report)
  latest.current = check.result ?? latest.current
  const report = latest.current

  const heading = useRef<HTMLHeadingElement>(null)
  useLayoutEffect(() => {
    scrollTo(0, 0)
    heading.current?.focus()
  }, [])

  return (
    <main class="results">
      <div class="overview">
        <section aria-label="Book and rules">
          <h1 ref={heading} tabIndex={-1}>
            {book.name}
          </h1>
          <div role="status" class="summary">
            {check.isRunning ? (
              <Progress step={check.step ?? {stage: 'check'}} />
            ) : (
              (check.failure ?? summaryOf(report))
            )}
          </div>
          <RuleSettings
            book={book}
            choices={choices ?? {}}
            onChange={(rules) => setChoices({...rules, terms: choices?.terms})}
          >
            {book.report.findings.some(({ruleId}) => ruleId === 'lang-missing') && (
              <LanguageReview checker={checker} onChange={(terms) => setChoices({...choices, terms})} />
            )}
          </RuleSettings>
        </section>
        <DownloadPanel
          checker={checker}
          noun={book.noun}
          choices={choices}
          leftOut={leftOut}
          report={report}
        />
      </div>
      {report.findings.length > 0 ? (
        <Findings
          checker={checker}
          manuals={book.manuals}
          report={report}
          leftOut={leftOut}
          onLeaveOut={setLeftOut}
        />
      ) : (
        <p class="all-clear">The rules that are switched on find nothing to change.</p>
      )}
    </main>
  )
}

function summaryOf({findings, fileCount}: Report): string {
  const errors = findings.filter(({fatal}) => fatal).length
  const found =
    findings.length === 0
      ? 'No problems'
      : `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`
  return `${found} in ${counted(fileCount, 'file')}`
}
