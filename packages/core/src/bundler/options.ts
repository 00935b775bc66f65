import {OptionError} from '../base/errors.ts'
import {matcherFor} from '../base/globs.ts'
import {isPagePath} from '../documents/paths.ts'
import {checkChoice} from '../engine/options.ts'
import {validateOptions} from '../run/validate-options.ts'
import {checkEpubOption} from './epub/options.ts'
import type {BookBuildOptions, BuildFile, BuildOptions} from './types.ts'

/** The options that only a build has. */
export const buildOptionNames: readonly string[] = ['failOnError', 'include', 'exclude', 'listFixes']

/** Throws an `OptionError` that names the wrong option. `extraNames` are the caller's own options. */
export function validateBuildOptions(
  options: unknown,
  extraNames: readonly string[] = [],
): asserts options is BuildOptions {
  validateOptions(options, [...buildOptionNames, ...extraNames])
  const {failOnError, include, exclude, listFixes} = options as BuildOptions
  checkChoice('listFixes', listFixes, [true, false])
  checkChoice('failOnError', failOnError, [true, false])
  checkEpubOption((options as BookBuildOptions).epub)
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

/** A warning for each glob that matches nothing, as one that is written for the sources does. */
export function idleGlobs(include: BuildOptions['include'] = [], files: readonly BuildFile[]): string[] {
  const paths = files
    .map(({path}) => path)
    .filter((path) => isPagePath(path) || /\.(css|opf|ncx)$/i.test(path))
  const example = paths.find(isPagePath) ?? 'index.html'
  return [include]
    .flat()
    .filter((glob) => !matchesAny(glob, paths))
    .map(
      (glob) =>
        `\`include\` matches no page with \`${glob}\`; it takes paths in the output, such as \`${example}\``,
    )
}

function matchesAny(glob: string, paths: readonly string[]): boolean {
  const isMatch = matcherFor(glob)
  return paths.some((path) => isMatch(path))
}
