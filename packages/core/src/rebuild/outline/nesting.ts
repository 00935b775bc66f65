// Nests divisions by what their headings say, and only then by their tags and sizes.
import {increment} from '../../base/collections.ts'
import {outlineDepthOf} from '../../blocks/headings/ranks.ts'
import {sizeOfAll} from './cut.ts'
import {type Division, depthOf, type Head} from './division.ts'
import {isOutsideBody, partNamedBy} from './vocabulary.ts'

/** Headings of one kind stand side by side. */
function kindOf({ordinal, line, rank}: Head): string {
  if (ordinal?.label) return ordinal.label
  return `${ordinal ? `number ${/\d/.test(ordinal.numeral)}` : ''} ${rank} ${line.style}`
}

const isPart = (head: Head | undefined): boolean => partNamedBy(head?.ordinal?.label) !== undefined
const isLesser = ({ordinal}: Head): boolean => /^(section|scene|§|節|节)$/.test(ordinal?.label ?? '')
const isChapter = (head: Head): boolean =>
  head.ordinal?.label !== undefined && !isPart(head) && !isLesser(head)
const endsBook =
  /^(acknowledgments|afterword|appendix|bibliography|colophon|contributors|endnotes|glossary|index)$/

class Nesting {
  readonly #divisions: readonly Division[]
  /** By kind, how often its numbers start at 1. */
  readonly #starts = new Map<string, number>()
  /** By kind, how many have no text before the next heading. */
  readonly #bare = new Map<string, number>()

  /** Those whose number an earlier one of a higher rank has. */
  readonly #repeats = new Set<Division>()
  /** By its words, how often a heading occurs. */
  readonly #uses = new Map<string, number>()
  /** The kinds of which the contents list any. */
  readonly #listed = new Set<string>()

  constructor(divisions: readonly Division[]) {
    this.#divisions = divisions
    const seen = new Set<string>()
    for (const [index, division] of divisions.entries()) {
      const {head, blocks} = division
      const number = `${head?.ordinal?.label} ${head?.ordinal?.value}`
      if (
        seen.has(number) &&
        head &&
        head.rank >
          (divisions.find((one) => one.head?.ordinal?.label === head.ordinal?.label)?.head?.rank ?? 6)
      )
        this.#repeats.add(division)
      seen.add(number)
      if (head) increment(this.#uses, head.line.text)
      if (head?.label) this.#listed.add(kindOf(head))
      if (head?.ordinal?.value === 1) increment(this.#starts, kindOf(head))
      if (head && sizeOfAll(blocks) === 0 && divisions[index + 1]?.head?.rank === head.rank)
        increment(this.#bare, kindOf(head))
    }
  }

  /** Whether the division at this index lies in one that is still open. */
  isInside(outer: Division, index: number): boolean {
    const inner = this.#divisions[index] as Division
    const [above, head] = [outer.head, inner.head]
    if (!above) return false
    if (head?.answer) return depthOf(outer) < head.answer
    if (/titlepage$|^(toc|cover|copyright-page|dedication)$/.test(outer.semantic ?? '')) return false
    if (!head) return isPart(above) && !isOutsideBody(inner.semantic)
    if (/titlepage$|^(toc|cover)$/.test(inner.semantic ?? '')) return false
    if (above.ordinal?.label && above.ordinal.label === head.ordinal?.label) return false
    if (isPart(head))
      return isPart(above)
        ? this.#holdsPart(outer, head)
        : isChapter(above) && (above.rank < head.rank || this.#isPartOfChapter(above, head))
    // Each chapter of a textbook ends with the same headings.
    if (!outer.parent && isChapter(above) && !head.ordinal && (this.#uses.get(head.line.text) ?? 0) > 2)
      return true
    // Notes and bibliographies are headed by the chapters that they belong to.
    if (isChapter(head) && isOutsideBody(outer.semantic) && outer.semantic !== inner.semantic)
      return endsBook.test(outer.semantic ?? '') && this.#repeats.has(inner)
    if (isPart(above) && !(outer.parent?.head && isChapter(outer.parent.head)))
      return this.#isInPart(outer, index)
    if (isChapter(head) && isPart(above)) return false
    if (isChapter(head) && isChapter(above))
      return (
        head.ordinal?.label !== 'chapter' &&
        !inner.semantic &&
        (above.rank < head.rank || this.#goesOn(above, index))
      )
    if (isLesser(head) && isChapter(above)) return true

    const [ours, theirs] = [above, head].map(({line}) => outlineDepthOf(line.text))
    if (theirs !== undefined && (ours !== undefined || above.ordinal)) return theirs > (ours ?? 0)
    // `2.2` lies in `2`, and not in a plain heading under `2.1`.
    if (
      theirs !== undefined &&
      (outer.parent?.head?.ordinal || outlineDepthOf(outer.parent?.head?.line.text ?? '')) &&
      !isPart(outer.parent?.head)
    )
      return false
    if (endsBook.test(inner.semantic ?? '') && head.label && !above.label && !head.listedDepth) return false
    if (
      above.listedDepth !== undefined &&
      head.listedDepth !== undefined &&
      above.listedDepth !== head.listedDepth
    )
      return above.listedDepth < head.listedDepth
    if (above.rank !== head.rank) return above.rank < head.rank || this.#countsWithin(outer, head)
    if (this.#isBarePart(outer)) return !this.#isBarePart(inner) && !endsBook.test(inner.semantic ?? '')
    if (above.listedDepth !== undefined && head.listedDepth !== undefined) return false
    if (above.label && !head.label && !inner.semantic && !this.#listed.has(kindOf(head))) return true
    return this.#countsWithin(outer, head) || above.line.look.size > 1.1 * head.line.look.size
  }

  /** Parts lie within chapters if their numbers start again and the chapters' do not. */
  #isPartOfChapter(chapter: Head, part: Head): boolean {
    const first = this.#divisions.find(({head}) => head && (isPart(head) || isChapter(head)))?.head
    return (
      first !== undefined &&
      isChapter(first) &&
      (this.#starts.get(kindOf(part)) ?? 0) > 1 &&
      (this.#starts.get(kindOf(chapter)) ?? 0) <= 1
    )
  }

  /** Whether the next of its kind is still to come, as after the acts of a play within a chapter. */
  #goesOn({ordinal}: Head, index: number): boolean {
    const next = this.#divisions.find(({head}, at) => at > index && head?.ordinal?.label === ordinal?.label)
    return ordinal?.label === 'chapter' && next?.head?.ordinal?.value === (ordinal.value ?? 0) + 1
  }

  /** Of `Book` and `Part`, the larger is the one that comes first. */
  #holdsPart(outer: Division, head: Head): boolean {
    const isOpenAbove = (above: Division | undefined): boolean =>
      above !== undefined && (above.head?.ordinal?.label === head.ordinal?.label || isOpenAbove(above.parent))
    return !isOpenAbove(outer.parent) && head.ordinal?.label !== 'volume'
  }

  #isInPart({head: above, children}: Division, index: number): boolean {
    const {head, semantic} = this.#divisions[index] as Division
    if (!above || !head) return false
    if (head.ordinal && !semantic) return true
    if (endsBook.test(semantic ?? '') && head.rank <= (children[0]?.head?.rank ?? above.rank)) return false
    if (above.listedDepth !== undefined && head.listedDepth !== undefined)
      return above.listedDepth < head.listedDepth
    const chapters = children.filter((child) => child.head?.ordinal)
    if (head.rank > above.rank || (chapters.length === 0 && semantic !== 'epilogue')) return true
    const next = this.#divisions.find((later, at) => at > index && later.head?.ordinal)
    return next !== undefined && !isPart(next.head) && !next.semantic
  }

  /** `I`, `II` in a chapter or story, whatever their tag: their numbers start again in the next. */
  #countsWithin({head: above, children, semantic}: Division, head: Head): boolean {
    if (
      !above ||
      !head.ordinal ||
      head.ordinal.label ||
      kindOf(above) === kindOf(head) ||
      isOutsideBody(semantic)
    )
      return false
    const last = children.at(-1)?.head
    if (last && kindOf(last) === kindOf(head)) return (head.ordinal.value ?? 0) > (last.ordinal?.value ?? 0)
    const startsAgain = (this.#starts.get(kindOf(head)) ?? 0) > 1 && above.rank <= head.rank
    return head.ordinal.value === 1 && (isChapter(above) || startsAgain)
  }

  /** A heading with no text under it, of which there are several, is the title of a part. */
  #isBarePart({head, blocks, semantic}: Division): boolean {
    return (
      head !== undefined && !semantic && sizeOfAll(blocks) === 0 && (this.#bare.get(kindOf(head)) ?? 0) > 1
    )
  }
}

/** Returns the outermost. */
export function nest(divisions: readonly Division[]): Division[] {
  const nesting = new Nesting(divisions)
  const top: Division[] = []
  for (const [index, division] of divisions.entries()) {
    const open: Division[] = []
    for (let above = divisions[index - 1]; above; above = above.parent) open.unshift(above)
    // It lies in a division only if it lies in all that hold that one.
    const closed = open.findIndex((above) => !nesting.isInside(above, index))
    division.parent = closed < 0 ? open.at(-1) : open[closed - 1]
    ;(division.parent?.children ?? top).push(division)
  }
  return top
}
