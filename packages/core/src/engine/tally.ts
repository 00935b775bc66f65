import {increment, remember} from '../base/collections.ts'
import type {FiledMessage} from './messages.ts'
import type {RuleOutcome} from './run-rule.ts'

interface Counts {
  offered: number
  made: number
  /** By their wording, the findings that the first check offered no fix for, and those that it did. */
  unfixable: Map<string, number>
  fixable: Set<string>
}

/**
 * Counts what a run fixed. One edit can mend several findings, or bring others to light,
 * so the count goes by the findings that the book had to begin with.
 */
export class Tally {
  readonly #byPath = new Map<string, Map<string, Counts>>()
  readonly #keyOf: (path: string) => string

  /** `keyOf` gives the same for a file before and after it is renamed. */
  constructor(keyOf: (path: string) => string) {
    this.#keyOf = keyOf
  }

  addOffers({mended, messages}: RuleOutcome): void {
    // A fix that only waits for another of its level is on offer too.
    const levels = new Set(mended.map(({message}) => message.fix))
    for (const filed of [...mended, ...messages.filter(({message}) => levels.has(message.fix))]) {
      const counts = this.#countsOf(filed)
      counts.offered++
      counts.fixable.add(filed.found ?? '')
    }
    for (const filed of messages)
      if (!filed.message.fix) increment(this.#countsOf(filed).unfixable, filed.found ?? '')
  }

  addFixes({mended}: RuleOutcome): void {
    for (const filed of mended) this.#countsOf(filed).made++
  }

  /** An offer whose finding is still there was not kept. */
  close(remaining: readonly FiledMessage[]): void {
    for (const filed of remaining) {
      const counts = this.#byPath.get(this.#keyOf(filed.path))?.get(filed.message.ruleId)
      const found = filed.found ?? ''
      if (!counts?.fixable.has(found)) continue
      const unfixable = counts.unfixable.get(found) ?? 0
      if (unfixable > 0) counts.unfixable.set(found, unfixable - 1)
      else counts.offered = Math.max(0, counts.offered - 1)
    }
  }

  /** By rule. */
  fixedIn(path: string): Record<string, number> {
    const totals = [...(this.#byPath.get(this.#keyOf(path)) ?? [])].map(
      ([id, {offered, made}]) => [id, Math.max(offered, made)] as const,
    )
    return Object.fromEntries(totals.filter(([, total]) => total > 0))
  }

  /** The fixes that only other fixes called for or made possible. */
  get followUps(): number {
    const all = [...this.#byPath.values()].flatMap((byRule) => [...byRule.values()])
    return all.reduce((sum, {offered, made}) => sum + Math.max(0, made - offered), 0)
  }

  #countsOf({path, message}: FiledMessage): Counts {
    const byRule = remember(this.#byPath, this.#keyOf(path), () => new Map<string, Counts>())
    return remember(byRule, message.ruleId, () => ({
      offered: 0,
      made: 0,
      unfixable: new Map(),
      fixable: new Set<string>(),
    }))
  }
}
