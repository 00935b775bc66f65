import {InputError, OptionError} from 'rehype-xhtml-patterns'

/** Wrong usage, or anything else that ends a run with status 2 and one line of explanation. */
export class CliError extends Error {
  override name = 'CliError'
}

/** The cause of a failed system call, without the code and the path that Node adds. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const own = /^E[A-Z]+: ([^,]+),/.exec(error.message)?.[1] ?? error.message.split('\n')[0]
  return error.cause ? `${own}: ${causeOf(error.cause)}` : (own ?? '')
}

export function describeFailure(error: unknown): string {
  if (error instanceof CliError || error instanceof InputError || error instanceof OptionError)
    return error.message
  if (error instanceof Error && 'path' in error) return `${error.path}: ${causeOf(error)}`
  return `Unexpected failure, which is a bug: ${error instanceof Error ? error.stack : String(error)}`
}
