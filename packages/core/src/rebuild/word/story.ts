import type {Element} from 'hast'
import {InputError} from '../../base/errors.ts'
import {tidy} from '../../markup/text.ts'
import type {Ledger} from '../ledger.ts'
import type {Part, WordArchive} from './archive.ts'
import type {Fields} from './fields.ts'
import type {Numbering} from './numbering.ts'
import type {Styles} from './styles.ts'
import {allBelow, type Tag, wordsIn} from './xml.ts'

/** What all the stories of a document share. */
export interface WordDocument {
  file: string
  archive: WordArchive
  styles: Styles
  numbering: Numbering
  ledger: Ledger
  warnings: Set<string>
  language: string | undefined
  /** By their paths beside the page. */
  pictures: Map<string, Uint8Array>
  /** For each paragraph that ends a section, whether the next starts a page. */
  pageEnds: ReadonlySet<Tag | undefined>
  /** Reads a note, and gives the link to it. */
  referTo(reference: Tag, mark: string | undefined, from: Story): Element
  readBlocks(tags: readonly Tag[], story: Story): Element[]
}

/** Word's term for one flow of text: the body, or a note. */
export interface Story {
  document: WordDocument
  part: Part
  /** Such as `the text` or `note 3`. */
  name: string
  fields: Fields
  paragraphs: number
  /** The latest paragraph that has words. */
  landmark: Tag | undefined
  /** In a note, the link that stands for its number. */
  backlink?: Element
  /** In a note, the inset of its first paragraph, which only makes room for that number. */
  margin?: number | undefined
}

const longestExcerpt = 50

export function excerptOf(tag: Tag): string {
  const words = tidy(wordsIn(tag))
  return words.length > longestExcerpt ? `${words.slice(0, longestExcerpt)}…` : words
}

/** A Word file has no lines, so the place is given by words that its author can search for. */
export function stop({document, name, paragraphs, landmark}: Story, what: string, advice: string): never {
  const near = landmark ? `, near “${excerptOf(landmark)}”,` : ''
  const place = `Paragraph ${Math.max(1, paragraphs)} of ${name}${near}`
  throw new InputError(document.file, `${place} has ${what}, which cannot be carried over; ${advice}`)
}

/** For what has no meaning here, and may be passed over only if it says nothing. */
export function passOver(tag: Tag, story: Story): void {
  if (tag.name === 'w:altChunk' || tag.name === 'w:subDoc')
    stop(story, 'another document inside it', 'paste that one’s text in its place, and save the file again')
  if (allBelow(tag, 'w:drawing').length > 0)
    stop(story, `a picture in an element \`${tag.name}\``, 'insert it again in the text')
  if (/\S/.test(wordsIn(tag)))
    stop(story, `“${excerptOf(tag)}” in an element \`${tag.name}\``, 'type those words as ordinary text')
}
