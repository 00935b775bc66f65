import type {ComponentChildren, JSX} from 'preact'
import type {RuleManual} from 'rehype-xhtml-patterns/manual'
import type {Choices, Finding, Report} from '../types.ts'
import type {Checker} from '../work/checker.ts'
import {Severity} from './finding-list.tsx'
import {FixView} from './fix-view.tsx'
import {LeaveOutBoxes, type LeaveOutProps} from './leave-out-boxes.tsx'
import {RulePage} from './rule-page.tsx'
import {SourceView} from './source-view.tsx'
import {pathLabel, Wording} from './words.tsx'

interface Props extends LeaveOutProps {
  checker: Checker
  report: Report
  choices: Choices
  finding: Finding
  /** A file that cannot be read, for one, is no rule's finding. */
  manual: RuleManual | undefined
  children: ComponentChildren
}

export function Detail({
  checker,
  report,
  choices,
  finding,
  manual,
  children,
  ...leaving
}: Props): JSX.Element {
  const {path, line, column, reason, ruleId} = finding
  const source = report.sources.get(path)
  return (
    <section class="detail" aria-label="Chosen finding">
      <div class="detail-head">
        <div aria-live="polite">
          <h2 tabIndex={-1}>
            <Wording text={reason} />
          </h2>
          <p class="facts">
            <Severity finding={finding} /> {ruleId} · {pathLabel(path)}, line {line}, column {column}
          </p>
        </div>
        {children}
      </div>
      {source && <SourceView path={path} text={source} line={line} column={column} />}
      <div class="explanation">
        <FixView checker={checker} finding={finding} choices={choices}>
          {finding.fix && <LeaveOutBoxes finding={finding} all={report.findings} {...leaving} />}
        </FixView>
        {manual && <RulePage key={manual.id} markdown={manual.markdown} />}
      </div>
    </section>
  )
}
