import type {ComponentChildren, JSX} from 'preact'
import type {Choices, Finding, FixPreview, Hunk} from '../types.ts'
import type {Checker} from '../work/checker.ts'
import {useTask} from '../work/use-task.ts'
import {LookView} from './look-view.tsx'
import {Progress} from './progress.tsx'
import {counted, pathLabel, Wording} from './words.tsx'

export function FixView({
  checker,
  finding,
  choices,
  children,
}: {
  checker: Checker
  finding: Finding
  choices: Choices
  children: ComponentChildren
}): JSX.Element {
  const {isRunning, step, result, failure} = useTask(
    checker,
    finding.fix && ((worker, onStep) => worker.preview(finding, choices, onStep)),
    [finding],
  )
  return (
    <>
      <section class="fix">
        <h3>The fix {finding.fix && <span class={`level ${finding.fix}`}>{finding.fix}</span>}</h3>
        {!finding.fix && (
          <p>
            <Wording text={whyNoFix(finding)} />
          </p>
        )}
        {children}
        {isRunning && <Progress step={step ?? {stage: 'fix'}} />}
        {failure && <p class="failure">{failure}</p>}
        {result && <Preview {...result} />}
      </section>
      <LookView rendering={result?.rendering} cause="the fix" />
    </>
  )
}

function whyNoFix({ruleId, reason}: Finding): string {
  if (ruleId === 'parse')
    return 'This could not be read, so it is left as it is. Mend it in your editor, and open the book again.'
  if (ruleId === 'lang-missing' && !reason.includes('(not fixed: '))
    return 'The language is a guess. Confirm it under “Review languages”, and the tag goes into the download.'
  if (
    /^(no-generated-class|semantic-class-name)$/.test(ruleId) &&
    !/\(not fixed: (?!only its editor)/.test(reason)
  )
    return 'Only you can say what this class marks. Choose “Clean up” or “Restructure”, and then “Review classes”.'
  const obstacle = /\(not fixed: (.*)\)$/s.exec(reason)?.[1]
  return obstacle
    ? `The fix is withheld here: ${obstacle}.`
    : 'There is no automatic fix for this. It needs an editor’s judgement.'
}

function Preview({own, related, isShared, moreHunks}: FixPreview): JSX.Element {
  if (own.length + related.length === 0)
    return <p>The change could not be worked out for this finding alone.</p>
  return (
    <>
      {own.map(diffOf)}
      {own.length > 0 && related.length > 0 && <h4>These change with it</h4>}
      {isShared && related.length > 0 && (
        <p class="facts">These are for all of this rule’s findings together.</p>
      )}
      {related.map(diffOf)}
      {moreHunks > 0 && <p class="facts">And {counted(moreHunks, 'more change')}.</p>}
    </>
  )
}

const signs = {same: ' ', removed: '−', added: '+'}

function diffOf({path, rows, moreRows}: Hunk): JSX.Element {
  const texts = rows.map(({parts}) => parts.map(({text}) => text).join('')).filter((text) => text.trim())
  const sharedIndent = new RegExp(`^\\s{0,${Math.min(99, ...texts.map((text) => text.search(/\S/)))}}`)
  return (
    <figure class="diff">
      <figcaption>{pathLabel(path)}</figcaption>
      {rows.map(({kind, line, parts}, row) => {
        const Line = kind === 'same' ? 'span' : kind === 'added' ? 'ins' : 'del'
        return (
          <div key={row} class={kind}>
            <span class="number">{line}</span>
            <span class="sign">{signs[kind]}</span>
            <Line>
              {parts.map(({text, isChanged}, index) => {
                const shown = index === 0 ? text.replace(sharedIndent, '') : text
                return isChanged ? <mark key={index}>{shown}</mark> : shown
              })}
            </Line>
          </div>
        )
      })}
      {moreRows > 0 && <p class="facts">And {counted(moreRows, 'more line')}.</p>}
    </figure>
  )
}
