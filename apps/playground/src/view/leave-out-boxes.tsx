import type {JSX} from 'preact'
import {isLeftOut, rulesSharingFix, toggleFinding, toggleRule} from '../choices/left-out.ts'
import type {Finding, LeftOut} from '../types.ts'

export interface LeaveOutProps {
  leftOut: LeftOut
  onLeaveOut(leftOut: LeftOut): void
}

export function LeaveOutBoxes({
  finding,
  all,
  leftOut,
  onLeaveOut,
}: LeaveOutProps & {finding: Finding; all: readonly Finding[]}): JSX.Element {
  const isRuleOut = leftOut.rules.includes(finding.ruleId)
  return (
    <fieldset class="leave-out">
      <legend>Leave out of the download</legend>
      <label>
        <input
          type="checkbox"
          checked={isLeftOut(leftOut, finding)}
          disabled={isRuleOut}
          onChange={() => onLeaveOut(toggleFinding(leftOut, finding, all))}
        />
        This fix
      </label>
      <label>
        <input
          type="checkbox"
          checked={isRuleOut}
          onChange={() => onLeaveOut(toggleRule(leftOut, finding.ruleId))}
        />
        Every fix of {rulesSharingFix(finding.ruleId).join(' and ')}
      </label>
    </fieldset>
  )
}
