import {type Census, censusOf} from '../run/census.ts'
import {FileWorkspace} from '../run/file-workspace.ts'
import {readFiles} from '../run/read-files.ts'
import type {BookOptions, InputFile} from '../run/types.ts'

/** What a book has. Taken before and after a run, it gives the account of any level of fixing. */
export function takeCensus(inputs: readonly InputFile[], {cache}: Pick<BookOptions, 'cache'> = {}): Census {
  return censusOf(new FileWorkspace(readFiles(inputs, {cache, isEditable: false}, () => {})).book)
}
