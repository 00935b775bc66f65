import {checkOptions} from '../engine/options.ts'
import {ruleIds, rules} from '../rules/registry.ts'
import {checkLeftOut} from './leave-out.ts'
import type {BookOptions, Options} from './types.ts'

/** Throws an `OptionError` that names the wrong option. `extraNames` are the caller's own options. */
export function validateOptions(
  options: unknown,
  extraNames: readonly string[] = [],
): asserts options is Options {
  checkOptions(rules, options, extraNames)
  checkLeftOut((options as BookOptions).leaveOut ?? [], ruleIds)
}
