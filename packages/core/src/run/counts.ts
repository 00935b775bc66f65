import {increment, remember} from '../base/collections.ts'
import type {FiledMessage} from '../engine/messages.ts'
import type {FileWorkspace} from './file-workspace.ts'

/** By the path that a file came with, and then by rule. */
export type Counts = Map<string, Record<string, number>>

export function countByFile(workspace: FileWorkspace, findings: readonly FiledMessage[]): Counts {
  const counts: Counts = new Map()
  for (const {path, message} of findings) {
    const byRule = remember(counts, workspace.firstPathOf(path), (): Record<string, number> => ({}))
    byRule[message.ruleId] = (byRule[message.ruleId] ?? 0) + 1
  }
  return counts
}

/**
 * For `countsOffers`: raises the counts of the fixes made to those of the offers whose findings are gone, since one
 * edit can mend several. Returns how many fixes were made beyond the offers.
 */
export function countOffers(
  workspace: FileWorkspace,
  made: Counts,
  before: readonly FiledMessage[],
  left: readonly FiledMessage[],
): number {
  const keyOf = ({path, message, found}: FiledMessage): string =>
    `${workspace.firstPathOf(path)} ${message.ruleId} ${found}`
  const remaining = new Map<string, number>()
  for (const filed of left) increment(remaining, keyOf(filed))
  const seen = new Map<string, number>()
  const isGone = (filed: FiledMessage): boolean =>
    increment(seen, keyOf(filed)) > (remaining.get(keyOf(filed)) ?? 0)
  const isOffer = ({message}: FiledMessage): boolean => message.fix !== undefined && !message.isUntried
  // Of findings that read alike, those without an offer are taken to be the ones that are left.
  const gone = before.toSorted((one, other) => Number(isOffer(one)) - Number(isOffer(other))).filter(isGone)
  let followUps = [...made.values()].flatMap(Object.values).reduce((sum, count) => sum + count, 0)
  for (const [path, offered] of countByFile(workspace, gone.filter(isOffer))) {
    const byRule = remember(made, path, (): Record<string, number> => ({}))
    for (const [id, count] of Object.entries(offered)) {
      followUps -= Math.min(count, byRule[id] ?? 0)
      byRule[id] = Math.max(count, byRule[id] ?? 0)
    }
  }
  return followUps
}
