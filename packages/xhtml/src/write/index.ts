import type {Root} from 'hast'
import type {ParsedDocument} from '../parse/index.ts'
import {Patcher} from './patcher.ts'

/** The text for `tree`, in which all that still matches `original` is spelled as it was. */
export function writeDocument(tree: Root, original: ParsedDocument): string {
  return new Patcher(original).write(tree)
}
