import type {BookOptions, BookResult, InputFile} from '../run/types.ts'
import {OpenBook} from './open-book.ts'

/**
 * Checks and fixes one book in memory. The input is never changed.
 *
 * Throws `OptionError` for a wrong option, and `InputError` for a file that is past a limit.
 */
export async function processBook(
  inputs: readonly InputFile[],
  options: BookOptions = {},
): Promise<BookResult> {
  return new OpenBook(inputs, options, options?.cache ?? null).process()
}
