import type {FiledMessage} from '../engine/messages.ts'
import type {ActiveRule} from '../engine/options.ts'
import {rangeOfAttribute} from '../engine/ranges.ts'
import type {Finding, Identity} from '../engine/rule.ts'
import type {Run} from '../engine/run-rule.ts'
import {runRules} from '../engine/run-rules.ts'
import type {FileWorkspace} from '../run/file-workspace.ts'
import {leavingOut, runningOnly} from '../run/leave-out.ts'
import {chooseRules} from '../run/run-book.ts'
import type {BookOptions} from '../run/types.ts'
import type {OpenFinding} from './types.ts'

export function idOfFinding(workspace: FileWorkspace, ruleId: string, finding: Identity): string {
  const id = `${ruleId} ${workspace.identify(finding)}`
  return finding.key === undefined ? `${id} ${finding.reason}` : id
}

export const ruleIdIn = (findingId: string): string => findingId.split(' ', 1)[0] ?? ''

/** What the rules find, or one of them, with no fix tried. */
export async function checkUntried(
  workspace: FileWorkspace,
  options: BookOptions,
  {ruleId, memory}: {ruleId?: string} & Pick<Run, 'memory'>,
): Promise<{messages: FiledMessage[]; rules: readonly ActiveRule[]}> {
  const {preset, rules} = chooseRules(workspace, {...options, fix: false})
  const heeded = await leavingOut(options.leaveOut ?? [], {workspace, preset, rules})
  const running = runningOnly(heeded, (id) => (ruleId ?? id) === id)
  const {messages} = await runRules({workspace, preset, rules: running, fix: false, memory})
  return {messages, rules}
}

export async function findingWithId(
  workspace: FileWorkspace,
  options: BookOptions,
  id: string,
  memory: Run['memory'],
): Promise<Finding | undefined> {
  const {messages} = await checkUntried(workspace, options, {ruleId: ruleIdIn(id), memory})
  return messages.find(({subject}) => subject && idOfFinding(workspace, ruleIdIn(id), subject) === id)
    ?.subject
}

export function toOpenFinding(
  workspace: FileWorkspace,
  rules: readonly ActiveRule[],
  {path, message, subject}: FiledMessage,
): OpenFinding {
  const {ruleId, reason, line, column, endLine, endColumn} = message
  const faulty = subject?.property
    ? [subject.property]
    : (rules.find(({rule}) => rule.id === ruleId)?.rule.faultyProperties ?? [])
  const whole = {start: {line, column}, end: {line: endLine, column: endColumn}}
  return {
    ...message,
    id: subject ? idOfFinding(workspace, ruleId, subject) : `${ruleId} ${path} ${line}:${column} ${reason}`,
    path,
    isOfRule: subject !== undefined,
    range: (subject && rangeOfAttribute(subject, faulty)) ?? whole,
  }
}
