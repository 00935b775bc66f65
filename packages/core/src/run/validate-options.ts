import {checkOptions} from '../engine/options.ts'
import {rules} from '../rules/registry.ts'
import type {Options} from './types.ts'

/** Throws an `OptionError` that names the wrong option. `extraNames` are the caller's own options. */
export function validateOptions(
  options: unknown,
  extraNames: readonly string[] = [],
): asserts options is Options {
  checkOptions(rules, options, extraNames)
}
