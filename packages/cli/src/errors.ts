import {InputError, OptionError} from 'rehype-xhtml-patterns'
import {PathError} from 'xhtml-patterns-build/books'
import {causeOf} from 'xhtml-patterns-build/configuration'

export {causeOf}

/** Wrong usage, or anything else that ends a run with status 2 and one line of explanation. */
export class CliError extends Error {
  override name = 'CliError'
}

export function describeFailure(error: unknown): string {
  if ([CliError, PathError, InputError, OptionError].some((known) => error instanceof known))
    return (error as Error).message
  if (error instanceof Error && 'path' in error) return `${error.path}: ${causeOf(error)}`
  return `Unexpected failure, which is a bug: ${error instanceof Error ? error.stack : String(error)}`
}
