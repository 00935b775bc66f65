import {OptionError} from '../base/errors.ts'
import {matcherFor} from '../base/globs.ts'
import {checkChoice} from '../engine/options.ts'
import {validateOptions} from '../run/validate-options.ts'
import type {BuildOptions} from './types.ts'

/** The options that only a build has. */
export const buildOptionNames: readonly string[] = ['failOnError', 'include', 'exclude']

/** Throws an `OptionError` that names the wrong option. `extraNames` are the caller's own options. */
export function validateBuildOptions(
  options: unknown,
  extraNames: readonly string[] = [],
): asserts options is BuildOptions {
  validateOptions(options, [...buildOptionNames, ...extraNames])
  const {failOnError, include, exclude} = options as BuildOptions
  checkChoice('failOnError', failOnError, [true, false])
  checkGlobs('include', include)
  checkGlobs('exclude', exclude)
}

function checkGlobs(name: string, given: unknown): void {
  for (const glob of given === undefined ? [] : [given].flat()) {
    if (typeof glob !== 'string' || glob === '') {
      const shown = glob instanceof RegExp ? glob : JSON.stringify(glob)
      throw new OptionError(`The option \`${name}\` must be a glob or a list of globs, not \`${shown}\``)
    }
    // In a list, where any glob may match, a negated one would match nearly everything.
    if (/^!(?!\()/.test(glob))
      throw new OptionError(
        `The option \`${name}\` cannot negate \`${glob}\`; give \`include\` and \`exclude\` plain globs`,
      )
  }
}

export function createFilter(
  include: BuildOptions['include'] = '**',
  exclude: BuildOptions['exclude'] = [],
): (path: string) => boolean {
  const [isIncluded, isExcluded] = [matcherFor(include), matcherFor(exclude)]
  return (path) => isIncluded(path) && !isExcluded(path)
}
