import {type Block, isHeadingBlock, type Leaf, leavesOf} from '../../../blocks/block.ts'
import {linkOf, Mark} from '../../../blocks/marks.ts'
import {type Extent, placesIn} from '../../../blocks/places.ts'
import {openingOf, splitAt, textIn} from '../../../blocks/runs.ts'
import {createNote, type NotePart, replaceMark, takeNotes} from '../../gather-notes.ts'
import {isPlain, type Recogniser} from '../../manuscript.ts'

interface Typed extends Extent {
  leaf: Leaf
  label: string
}

interface Form {
  /** The first group is the label. */
  mark: RegExp
  opening: RegExp
  needs?: number
}

const forms: Form[] = [
  {mark: /\[(\d{1,3}|[A-Z])\]/g, opening: /^\[(\d{1,3}|[A-Z])\][.:]? ?(?=\S)/},
  {
    mark: /(?<=[^\s*†‡] ?)\(?(\*{1,3}|[†‡]{1,2})\)?(?![*†‡\p{L}\d]| \*)/gu,
    opening: /^\(?(\*{1,3}|[†‡]{1,2})\)? ?(?=[^\s*†‡])/,
  },
  {mark: /^\s*(\d{1,3})(?=\s*$)/g, opening: /^(\d{1,3})[.)]? ?(?=[^\d\s.,)])/, needs: Mark.raised},
]

/** More paragraphs than this between two notes are the text itself. */
const longestNote = 8

function marksIn(leaf: Leaf, {mark, needs = 0}: Form): Typed[] {
  return leaf.children.flatMap((run) => {
    if (run.type !== 'text' || (run.marks.set & (needs | Mark.code)) !== needs || linkOf(run.marks)) return []
    const isAfterText = run.start > (leaf.children[0]?.start ?? 0)
    // The pattern of a sign looks at what precedes it, which may be in the run before.
    const text = isAfterText && !needs ? `x${run.value}` : run.value
    return [...text.matchAll(mark)].flatMap(({0: shown, 1: label = '', index}) => {
      const start = run.start + placesIn(text.slice(text.length - run.value.length, index))
      return start > (leaf.children[0]?.start ?? 0) ? {leaf, label, start, end: start + placesIn(shown)} : []
    })
  })
}

function labelOpening(block: Block | undefined, {opening}: Form): Typed | undefined {
  if (!isPlain(block)) return undefined
  const [shown, label] = opening.exec(textIn(openingOf(block.children))) ?? []
  const start = block.children[0]?.start ?? 0
  return shown && label ? {leaf: block, label, start, end: start + placesIn(shown)} : undefined
}

/** Each mark with the blocks of its note, if every note answers the earliest mark that is still open, and no mark is left. */
function pairOff(blocks: readonly Block[], form: Form): [Typed, Typed, Block[]][] {
  const pairs: [Typed, Typed, Block[]][] = []
  if (!blocks.some((block) => labelOpening(block, form))) return []
  let open: Typed[] = []
  let sequel: Block[] | undefined
  let series: typeof pairs = []
  let isInDoubt = false
  const closeSeries = (): void => {
    if (series.length === 0 && !isInDoubt) return
    if (!isInDoubt && open.length === 0) pairs.push(...series)
    ;[series, open, isInDoubt, sequel] = [[], [], false, undefined]
  }
  for (const block of blocks) {
    const opening = labelOpening(block, form)
    if (opening) {
      const mark = open.shift()
      if (mark?.label !== opening.label) isInDoubt = true
      series.at(-1)?.[2].push(...(sequel ?? []))
      if (mark) series.push([mark, opening, [block]])
      sequel = []
      continue
    }
    const marks = leavesOf([block]).flatMap((leaf) => marksIn(leaf, form))
    const mayGoOn =
      sequel && open.length > 0 && marks.length === 0 && !isHeadingBlock(block) && sequel.length < longestNote
    if (mayGoOn) sequel?.push(block)
    else closeSeries()
    open.push(...marks)
  }
  closeSeries()
  return pairs
}

/** Links marks such as `*` and `[3]` to their notes, where the two pair off without doubt. */
export const typedNotes: Recogniser = (tree, manuscript) => {
  for (const form of forms) {
    const owners = new Map<Block, NotePart>()
    for (const [mark, opening, blocks] of pairOff(tree.children, form)) {
      const note = createNote(opening.leaf)
      note.markAt = replaceMark(mark.leaf, mark, note.item, manuscript)
      const [label, rest] = splitAt(opening.leaf.children, opening.end)
      manuscript.ledger.drop(label, 'note number')
      opening.leaf.children = rest
      for (const block of blocks) owners.set(block, {note})
    }
    if (owners.size > 0) tree.children = takeNotes(tree.children, (block) => owners.get(block), manuscript)
  }
}
