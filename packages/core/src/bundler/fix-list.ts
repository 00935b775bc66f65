import {count} from '../base/wording.ts'
import type {BookResult} from '../run/types.ts'
import {findingsIn} from './findings.ts'
import type {BuildFile} from './types.ts'

/** A line for each fix, at the place where a check of the unfixed files found its fault. */
export function listFixes(
  checked: BookResult,
  fixed: BookResult,
  files: ReadonlyMap<string, BuildFile>,
): string[] {
  const before = new Map(checked.files.map((file) => [file.path, file]))
  return fixed.files.flatMap(({path, original, fixed: counts}) =>
    Object.entries(counts).flatMap(([id, number]) => {
      const offers = before.get(path)?.messages.filter(({ruleId, fix}) => ruleId === id && fix) ?? []
      // Where other fixes led to some of these, the places are not known.
      if (offers.length !== number) return `fixed ${path}: ${count(number, 'problem')} [${id}]`
      const messages = offers.map(({fix: _, isUntried: __, ...message}) => message)
      return findingsIn({path, text: original, messages}, files.get(path) ?? {}, false).map(
        ({locate}) => `fixed ${locate().finding.text}`,
      )
    }),
  )
}
