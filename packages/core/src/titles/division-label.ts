import type {BookDivision} from '../outline/book-outline.ts'
import {wordsOfHeading} from '../outline/headings.ts'
import {joinPieces, withoutClosingMark} from './words.ts'

/** The words of a division's entry in the contents. */
export function labelOf({division}: Pick<BookDivision, 'division'>): string {
  return joinPieces(...division.lines.map((line) => withoutClosingMark(wordsOfHeading(line))))
}
