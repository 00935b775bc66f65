import {InputError} from '../base/errors.ts'

/** The source gives no title, and one is never made up. */
export class MissingMetadataError extends InputError {
  override name = 'MissingMetadataError'
  /** The options that would supply it. */
  readonly missing: readonly ('title' | 'language')[]

  constructor(path: string, missing: readonly ('title' | 'language')[]) {
    const flags = missing.map((name) => `\`--${name}\``).join(' and ')
    super(
      path,
      `The book gives no ${missing.join(' and no ')}; name ${missing.length > 1 ? 'them' : 'it'} with ${flags}`,
    )
    this.missing = missing
  }
}
