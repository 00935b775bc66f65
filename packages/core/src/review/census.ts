import {type Census, censusOf} from '../run/census.ts'
import type {BookOptions, InputFile} from '../run/types.ts'
import {readBook} from './read-book.ts'

/** What a book has. Taken before and after a run, it gives the account of any level of fixing. */
export function takeCensus(inputs: readonly InputFile[], {cache}: Pick<BookOptions, 'cache'> = {}): Census {
  return censusOf(readBook(inputs, cache))
}
