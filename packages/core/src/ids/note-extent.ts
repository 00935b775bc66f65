import type {Element, RootContent} from 'hast'
import {increment, memoize} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {attributeOf} from '../markup/attributes.ts'
import {hasPicture, isBlankBlock, isOrnament} from '../markup/blocks.ts'
import {closest, descendants, hasTag, parentOf, siblingElement} from '../markup/family.ts'
import {isBlock, isHeading, isSection} from '../markup/semantics.ts'
import {slotOf} from '../markup/slots.ts'
import {firstContentFrom, isVisible, readingText, textOf} from '../markup/text.ts'
import {isDivisionMark} from '../outline/numbering.ts'
import {isMarkedAsNote, type NotePair, notePairsOf} from './note-pairs.ts'
import {blockOf} from './note-shapes.ts'

/** For each element, how many of these it is or holds. */
function countHolders(elements: readonly Element[]): Map<Element, number> {
  const counts = new Map<Element, number>()
  for (const element of elements)
    for (let above: Element | undefined = element; above; above = parentOf(above)) increment(counts, above)
  return counts
}

const holds = (outer: Element, inner: Element | undefined): boolean =>
  closest(inner, (above) => above === outer) !== undefined
const classOf = (element: Element | undefined): string | undefined =>
  element && attributeOf(element, 'className')
const endsNotes = (block: Element): boolean =>
  hasTag(block, 'hr') ||
  isSection(block) ||
  [block, ...descendants(block)].some(isHeading) ||
  isDivisionMark(readingText(block)) ||
  isOrnament(readingText(block))

class Extents {
  readonly #notes: Map<Element, number>
  readonly #marks: Map<Element, number>
  readonly #pairs: readonly NotePair[]

  constructor(pairs: readonly NotePair[]) {
    this.#pairs = pairs
    this.#notes = countHolders(pairs.map(({note}) => note))
    this.#marks = countHolders(pairs.map(({mark}) => mark.element))
  }

  of(pair: NotePair, index: number): Element[] | undefined {
    const {note, backlink} = pair
    // Several notes in one paragraph, parted by line breaks, have no element each.
    if (this.#notes.get(note) !== 1) return undefined
    if (isMarkedAsNote(note)) return [note]
    const first = this.#widest(note)
    const blocks = hasTag(first, 'p', 'div', 'dt')
      ? this.#withSequel(pair, first, this.#pairs[index + 1])
      : [first]
    const isMoreThanLabel = (block: Element): boolean =>
      hasPicture(block) || /[\p{L}\p{N}]/u.test(textOf(block, (inner) => inner === backlink))
    const isCutShort = hasTag(note, 'li') && backlink !== undefined && !holds(note, backlink)
    return blocks?.some(isMoreThanLabel) && !isCutShort ? blocks : undefined
  }

  /** The block, or the box around it that holds this note and no other. The box of all notes may hold just one. */
  #widest(note: Element): Element {
    const parent = parentOf(note)
    const isOwnBox =
      parent !== undefined &&
      hasTag(parent, 'div', 'blockquote', 'dl', 'li', 'aside') &&
      this.#notes.get(parent) === 1 &&
      (!this.#marks.has(parent) || this.#isLikeOtherBoxes(parent)) &&
      firstContentFrom(parent) === firstContentFrom(note) &&
      !descendants(parent).some(isHeading)
    return isOwnBox ? this.#widest(parent) : note
  }

  /** A note may have marks of its own, as in a table. */
  #isLikeOtherBoxes(box: Element): boolean {
    const isLike = (other: Element | undefined): boolean =>
      other !== undefined && classOf(other) === classOf(box) && this.#notes.get(other) === 1
    return classOf(box) !== undefined && (isLike(siblingElement(box, -1)) || isLike(siblingElement(box, 1)))
  }

  #withSequel(pair: NotePair, first: Element, next: NotePair | undefined): Element[] | undefined {
    const {backlink, mark} = pair
    const {blocks, end} = this.#blocksAfter(first, pair)
    if (blocks.length === 0 || (hasTag(first, 'div') && descendants(first).some(isBlock))) return [first]
    if (hasTag(first, 'dt')) return [first, ...blocks.filter((block) => hasTag(block, 'dd'))]
    if (backlink && closesBlock(backlink, first)) return [first]

    const textClass = classOf(blockOf(mark.element))
    const looksLikeText = (block: Element): boolean =>
      hasTag(block, 'p') && classOf(block) === textClass && classOf(first) !== textClass
    // Footnotes may stand between the paragraphs of the text, each after the one that has its mark.
    const isAmidText = pair.target.page === mark.page
    if (isAmidText && blocks[0] && looksLikeText(blocks[0])) return [first]
    // A line between the notes of two chapters is a title.
    const isFollowedByNext =
      next !== undefined &&
      end !== undefined &&
      holds(end, next.note) &&
      next.mark.page === mark.page &&
      Number(next.label) >= Number(pair.label) &&
      !blocks.some((block) => holds(block, next.mark.element))
    const goesOn =
      isFollowedByNext ||
      (!isAmidText && end === undefined) ||
      (classOf(first) !== undefined &&
        classOf(first) !== textClass &&
        classOf(blocks.at(-1)) === classOf(first))
    return goesOn ? [first, ...blocks] : undefined
  }

  /** The blocks up to the next note or title, which is their `end`. */
  #blocksAfter(first: Element, {label}: NotePair): {blocks: Element[]; end: Element | undefined} {
    const slot = slotOf(first)
    const siblings: readonly RootContent[] = slot?.parent.children ?? []
    const blocks: Element[] = []
    for (let index = (slot?.index ?? 0) + 1; index < siblings.length; index++) {
      const node = siblings[index]
      if (node?.type !== 'element') continue
      // The next note may have lost its link.
      const hasNextNumber = Number(/^\W*(\d+)/.exec(readingText(node))?.[1]) === Number(label) + 1
      if (this.#notes.has(node) || hasNextNumber || endsNotes(node)) return {blocks, end: node}
      if (!isBlankBlock(node) && (hasPicture(node) || readingText(node))) blocks.push(node)
    }
    return {blocks, end: undefined}
  }
}

/** A way back that comes after the note's words ends the note. */
function closesBlock(backlink: Element, block: Element): boolean {
  const [shown, text] = [textOf(backlink).trim(), textOf(block).trim()]
  return (
    firstContentFrom(backlink, isVisible) !== firstContentFrom(block, isVisible) &&
    !/\d/.test(shown) &&
    text.endsWith(shown)
  )
}

/**
 * The neighbouring blocks that make up each note. A note is missing if the markup does not show where it ends, or if no
 * run of blocks holds just that note, as in a table with a column for the numbers.
 */
export const noteExtentsOf = memoize((book: Book): ReadonlyMap<NotePair, readonly Element[]> => {
  const pairs = notePairsOf(book)
  const extents = new Extents(pairs)
  return new Map(
    pairs.flatMap((pair, index) => {
      const blocks = extents.of(pair, index)
      return blocks ? [[pair, blocks] as const] : []
    }),
  )
})
