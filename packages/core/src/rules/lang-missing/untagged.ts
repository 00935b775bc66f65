import type {Span} from '../../language/phrase-finder.ts'
import type {Passage} from './passages.ts'

/** Words that seem to be in another language than the one in force. */
export interface Untagged extends Span {
  passage: Passage
  tag: string
  /** Sure enough for the option `guess` to write the tag. */
  isCertain: boolean
  /** The words are foreign, but `tag` is hardly likelier than another, and is not suggested. */
  isTossUp?: boolean
  /** The script's name, if that is what gave it away. */
  script?: string
  /** The book has this tag on the same words elsewhere. */
  isTaggedElsewhere?: boolean
  /** Most of the text around it is in that language too. */
  isWidespread?: boolean
  /** The rest of the quotation or page that this finding stands for. */
  followers?: readonly Untagged[]
}

export function wordsIn({passage, start, end}: Untagged): string {
  return passage.text.slice(start, end)
}
