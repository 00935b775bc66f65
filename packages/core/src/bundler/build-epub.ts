import {BuildChecker} from './build-checker.ts'
import type {BookBuildOptions, BuildFile, BuildResult} from './types.ts'

/**
 * Checks and fixes pages in memory, and packs them as an EPUB with all that they need.
 * The result has no `epub` if an error remains, and its `findings` then say why.
 */
export function buildEpub(
  files: readonly BuildFile[],
  options: BookBuildOptions = {},
  now = new Date(),
): Promise<BuildResult> {
  return new BuildChecker({...options, epub: options.epub || true}).pack(files, [], now)
}
