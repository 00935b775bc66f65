// Word's formats as plain CSS.
import type {ParagraphFormat, RunFormat} from './formats.ts'

type Declarations = Record<string, string | false | undefined>

const points = (length: number | undefined): string => `${Math.round((length ?? 0) * 100) / 100}pt`
const alignments: Record<string, string | undefined> = {center: 'center', right: 'end', end: 'end'}

export const cssOf = (declarations: Declarations): string | undefined =>
  Object.entries(declarations)
    .flatMap(([property, value]) => (value ? `${property}: ${value}` : []))
    .join('; ') || undefined

export function paragraphDeclarations(format: ParagraphFormat): Declarations {
  const {insetStart = 0, padding = 0, leastInset = 0, isRightToLeft} = format
  const [start, end] = isRightToLeft ? ['right', 'left'] : ['left', 'right']
  return {
    'text-align': alignments[format.alignment ?? ''],
    'text-indent': points(format.indent),
    'margin-top': points(format.spaceBefore),
    'margin-bottom': points(format.spaceAfter),
    [`margin-${start}`]: points(Math.max(insetStart + padding, leastInset)),
    [`margin-${end}`]: points(Math.max(0, format.insetEnd ?? 0)),
    'break-before': format.breaksPage && 'page',
    'border-left': format.hasBar && '1px solid',
    'border-top': format.hasRuleAbove && '1px solid',
    'border-bottom': format.hasRuleBelow && '1px solid',
    background: format.shade,
  }
}

/** What an element hands down, and what one inside it can set otherwise. */
export function typeDeclarations(format: RunFormat): Declarations {
  const isComplex = format.rtl || format.cs
  return {
    'font-family': format.font ? `"${format.font.replace(/["\\]/g, '')}"` : 'serif',
    'font-size': points(format.size),
    'font-weight': (isComplex ? format.bCs : format.b) ? 'bold' : 'normal',
    'font-style': (isComplex ? format.iCs : format.i) ? 'italic' : 'normal',
    'font-variant': format.smallCaps ? 'small-caps' : 'normal',
    'text-transform': format.caps ? 'uppercase' : 'none',
    color: format.color || '#000000',
  }
}

export function runDeclarations(format: RunFormat, around: RunFormat): Declarations {
  const [own, inherited] = [typeDeclarations(format), typeDeclarations(around)]
  for (const property in own) if (own[property] === inherited[property]) own[property] = undefined
  const lines = [format.u && 'underline', (format.strike || format.dstrike) && 'line-through']
  return {
    ...own,
    'text-decoration': lines.filter(Boolean).join(' '),
    'text-emphasis': format.em && 'dot',
    'vertical-align': /^su(per|b)(?=script)/.exec(format.shift ?? '')?.[0],
    display: format.vanish && 'none',
  }
}
