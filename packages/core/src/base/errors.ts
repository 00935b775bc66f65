/** An unknown or ill-formed option, rule or preset. */
export class OptionError extends Error {
  override name = 'OptionError'
}

/** Input that cannot be opened, or is past a limit. The message names the file, place and cause. */
export class InputError extends Error {
  override name = 'InputError'
  readonly path: string
  readonly reason: string
  readonly place: {line: number; column: number} | undefined

  constructor(path: string, reason: string, place?: {line: number; column: number}) {
    super(`${path}${place ? `:${place.line}:${place.column}` : ''}: ${reason}`)
    this.path = path
    this.reason = reason
    this.place = place && {line: place.line, column: place.column}
  }
}
