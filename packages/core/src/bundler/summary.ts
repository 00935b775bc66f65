import {increment} from '../base/collections.ts'
import type {Message} from '../base/types.ts'
import {count} from '../base/wording.ts'
import type {BookResult, RuleSettings} from '../run/types.ts'

/** A generator writes this markup, so where the fix is withheld its author can do little. */
const generatorRules = ['block-child', 'section-id'] as const

/** Whether a build's log only counts the finding. Setting the rule's level asks for each one. */
export function isOnlyCounted({ruleId, reason, fatal}: Message, settings: RuleSettings = {}): boolean {
  const id = generatorRules.find((one) => one === ruleId)
  return id !== undefined && settings[id] === undefined && !fatal && reason.includes(' (not fixed: ')
}

export function fixedByRule({files}: BookResult): Record<string, number> {
  const totals: Record<string, number> = {}
  for (const [id, number] of files.flatMap(({fixed}) => Object.entries(fixed)))
    totals[id] = (totals[id] ?? 0) + number
  return totals
}

const listOf = (counts: Iterable<[string, number]>): string =>
  [...counts]
    .sort((one, other) => other[1] - one[1])
    .map(([id, number]) => `${number} ${id}`)
    .join(', ')
const sum = (numbers: readonly number[]): number => numbers.reduce((total, some) => total + some, 0)

export function summarize(book: BookResult, settings: RuleSettings | undefined): string {
  const {preset, files, withheld} = book
  const fixed = fixedByRule(book)
  const total = sum(Object.values(fixed))
  const left = files.flatMap((file) => file.messages)
  const held = sum(withheld.map((some) => some.count))
  const unlisted = new Map<string, number>()
  for (const message of left) if (isOnlyCounted(message, settings)) increment(unlisted, message.ruleId)

  return [
    `preset ${preset}: fixed ${count(total, 'problem')}, ${left.length} left in ${count(files.length, 'file')}`,
    held > 0 ? ` (${held} with a fix that was withheld)` : '',
    total > 0 ? `. Fixed: ${listOf(Object.entries(fixed))}` : '',
    unlisted.size > 0 ? `. Withheld, and listed only if you set the rule's level: ${listOf(unlisted)}` : '',
  ].join('')
}
