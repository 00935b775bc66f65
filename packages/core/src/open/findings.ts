import type {FiledMessage} from '../engine/messages.ts'
import type {ActiveRule} from '../engine/options.ts'
import {rangeOfAttribute} from '../engine/ranges.ts'
import type {Finding, Identity} from '../engine/rule.ts'
import type {Run} from '../engine/run-rule.ts'
import {runRules} from '../engine/run-rules.ts'
import type {FileWorkspace} from '../run/file-workspace.ts'
import {leavingOut} from '../run/leave-out.ts'
import {chooseRules} from '../run/run-book.ts'
import type {BookOptions} from '../run/types.ts'
import type {OpenFinding} from './types.ts'

export function idOfFinding(workspace: FileWorkspace, ruleId: string, finding: Identity): string {
  const id = `${ruleId} ${workspace.identify(finding)}`
  return finding.key === undefined ? `${id} ${finding.reason}` : id
}

export const ruleIdIn = (findingId: string): string => findingId.split(' ', 1)[0] ?? ''

/** A check with the book's own rules, blind to what is left out. */
export async function checkOf(workspace: FileWorkspace, options: BookOptions): Promise<Run> {
  const run = {workspace, fix: false, ...chooseRules(workspace, {...options, fix: false})}
  return {...run, rules: (await leavingOut(options.leaveOut ?? [], run)).rules}
}

export async function findingWithId(
  workspace: FileWorkspace,
  options: BookOptions,
  id: string,
  memory: Run['memory'],
): Promise<Finding | undefined> {
  const only = (ruleId: string): boolean => ruleId === ruleIdIn(id)
  const {messages} = await runRules({...(await checkOf(workspace, options)), only, memory})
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
