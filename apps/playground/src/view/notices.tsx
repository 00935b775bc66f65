import type {JSX} from 'preact'
import type {Desk} from '../work/use-desk.ts'
import {Progress} from './progress.tsx'
import {Wording} from './words.tsx'

/** The progress of opening a book, and the latest message. They stay in sight however far the page is scrolled. */
export function Notices({desk: {step, notice, cancel, tell}}: {desk: Desk}): JSX.Element {
  const message = notice && (
    <div class={notice.isFailure ? 'notice failure' : 'notice'}>
      <p role={notice.isFailure ? 'alert' : undefined}>
        <Wording text={notice.text} />
      </p>
      {notice.action && (
        <button type="button" onClick={notice.action.act}>
          {notice.action.label}
        </button>
      )}
      <button type="button" onClick={() => tell(undefined)}>
        Dismiss
      </button>
    </div>
  )
  return (
    <section class="notices" aria-label="Messages">
      <div role="status">
        {step && (
          <div class="notice">
            <Progress step={step} />
            <button type="button" onClick={cancel}>
              Cancel
            </button>
          </div>
        )}
        {!notice?.isFailure && message}
      </div>
      {notice?.isFailure && message}
    </section>
  )
}
