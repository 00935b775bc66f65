import type {Book} from '../book/book.ts'
import type {ParseCache} from '../documents/parse-cache.ts'
import {FileWorkspace} from '../run/file-workspace.ts'
import {readFiles} from '../run/read-files.ts'
import type {InputFile} from '../run/types.ts'

/** The inputs are copied, since a file is decoded only once for each object, and the caller may change these. */
export function readBook(inputs: readonly InputFile[], cache: ParseCache | undefined): Book {
  const copies = inputs.map((input) => ({...input}))
  return new FileWorkspace(readFiles(copies, {cache})).book
}
