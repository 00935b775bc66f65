// How a look differs from the body text, in steps that are coarse enough for a reader to tell apart.
import {type Block, type Leaf, leavesOf} from '../blocks/block.ts'
import type {Look} from '../blocks/look.ts'
import {Mark, type MarkSet} from '../blocks/marks.ts'
import {lengthOf} from '../blocks/runs.ts'
import {commonest} from './flows.ts'

export interface Trait {
  /** A part of the look's key in the option `looks`, so it must never change. */
  name: string
  declarations: string[]
  /** What a class with this trait gives to all letters. */
  marks?: MarkSet
}

/** In pixels: less than about a letter's width looks like a slip, and not like a margin. */
export const leastInset = 12
/** One step of a browser's type sizes is 1.125 or more. */
const leastSizeStep = 1.12
const muchLarger = 1.45

/** Whether all its lines stand further in than those of the body text. */
export const isSetIn = (look: Look, body: Look): boolean =>
  look.alignment === 'start' &&
  look.insetStart + Math.min(0, look.indent) - body.insetStart - Math.min(0, body.indent) >= leastInset

export const hangs = (look: Look): boolean => look.alignment === 'start' && look.indent <= -leastInset / 2

export const isSmaller = (look: Look, body: Look): boolean => look.size * leastSizeStep < body.size

const trait = (name: string, ...declarations: string[]): Trait => ({name, declarations})
const flush = 'text-indent: 0'
const centred = trait('centred', 'text-align: center', flush)
const alignedFar = {
  ltr: trait('right-aligned', 'text-align: end', flush),
  rtl: trait('left-aligned', 'text-align: end', flush),
}
const hanging = trait('hanging', 'padding-inline-start: 1.5em', 'text-indent: -1.5em')
const setIn = trait('set in', 'margin-inline-start: 2em', flush)
const boxed = trait('boxed', 'border: 1px solid', 'padding: 0.5em')
const sizes = [
  trait('smaller', 'font-size: 0.83em'),
  trait('larger', 'font-size: 1.17em'),
  trait('much larger', 'font-size: 1.5em'),
] as const
const typeTraits: Trait[] = [
  {...trait('bold', 'font-weight: bold'), marks: Mark.bold},
  {...trait('italic', 'font-style: italic'), marks: Mark.italic},
  {...trait('small capitals', 'font-variant: small-caps'), marks: Mark.smallCaps},
  {...trait('monospace', 'font-family: monospace'), marks: Mark.code},
]

export function traitsOf({look, box}: Pick<Leaf, 'look' | 'box'>, body: Look): Trait[] {
  const ratio = look.size / body.size
  // The new body text is in the reader's own face, which is mostly a serif, whichever of the two it was.
  const hasOtherFace = look.face !== body.face && look.face !== 'monospace' && body.face !== 'monospace'
  return [
    look.alignment === 'center' && centred,
    look.alignment === 'end' && alignedFar[look.direction],
    isSetIn(look, body) && setIn,
    hangs(look) && !hangs(body) && hanging,
    box !== undefined && boxed,
    isSmaller(look, body) ? sizes[0] : ratio >= muchLarger ? sizes[2] : ratio > leastSizeStep && sizes[1],
    hasOtherFace && trait(look.face, 'font-family: sans-serif'),
    ...typeTraits.filter(({marks = 0}) => look.marks & ~body.marks & marks),
    look.writingMode !== body.writingMode && trait(look.writingMode, `writing-mode: ${look.writingMode}`),
  ].filter((one) => one !== false)
}

export const describeTraits = (traits: readonly Trait[]): string => traits.map(({name}) => name).join(', ')

/** The look that most letters of the paragraphs have. */
export function usualLookOf(blocks: readonly Block[]): Look | undefined {
  const paragraphs = blocks.filter((block): block is Leaf => !block.isGroup && block.tagName === 'p')
  const keyOf = ({look: {alignment, insetStart, size, face, marks}}: Leaf): string =>
    `${alignment} ${Math.round(insetStart)} ${size} ${face} ${marks}`
  const leaves = paragraphs.length > 0 ? paragraphs : leavesOf(blocks)
  const weightOf = ({children}: Leaf): number => lengthOf(children)
  const model = commonest(leaves, keyOf, weightOf)
  const key = model && keyOf(model)
  // The first paragraph of a chapter often has no indent.
  return commonest(
    leaves.filter((leaf) => keyOf(leaf) === key),
    ({look}) => look.indent,
    weightOf,
  )?.look
}
