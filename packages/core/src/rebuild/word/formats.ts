// What the properties of a paragraph or a run say. A field is there only if they speak of it, so that formats can be layered.
import {childOf, isOn, type Tag, valueAt} from './xml.ts'

/** Lengths are in points. */
export interface ParagraphFormat {
  alignment?: string
  isRightToLeft?: boolean
  insetStart?: number
  insetEnd?: number
  indent?: number
  /** An indent that hangs by characters starts at the inset, where one in points ends there. */
  leastInset?: number
  padding?: number
  spaceBefore?: number
  spaceAfter?: number
  /** No space parts it from a paragraph of the same style. */
  isCloseToItsKind?: boolean
  breaksPage?: boolean
  hasBar?: boolean
  hasRuleAbove?: boolean
  hasRuleBelow?: boolean
  shade?: string
  outlineLevel?: number
  listId?: string
  listLevel?: number
}

/** A character style turns these off where the paragraph's style has them on. */
export const toggles = ['b', 'bCs', 'i', 'iCs', 'caps', 'smallCaps', 'strike', 'vanish'] as const
const switches = [...toggles, 'dstrike', 'u', 'em', 'highlight', 'rtl', 'cs'] as const

export interface RunFormat extends Partial<Record<(typeof switches)[number], boolean>> {
  size?: number
  font?: string
  color?: string
  shift?: string
  language?: string
  eastAsianLanguage?: string
  complexLanguage?: string
}

const pointsPerUnit: Record<string, number> = {pt: 1, in: 72, cm: 72 / 2.54, mm: 72 / 25.4, pc: 12, pi: 12}
/** Word also measures in hundredths of a character or a line, which in body text are about this long. */
const pointsPerCharacter = 12

function pointsOf(measure: string | undefined, perPoint: number): number | undefined {
  const [, number, unit = ''] = /^(-?[\d.]+)([a-z]*)$/.exec(measure ?? '') ?? []
  return number ? Number(number) * (pointsPerUnit[unit] ?? 1 / perPoint) : undefined
}

function lengthOf(twentieths: string | undefined, hundredths: string | undefined): number | undefined {
  const relative = pointsOf(hundredths, 100 / pointsPerCharacter)
  return relative || (pointsOf(twentieths, 20) ?? relative)
}

function said<Format>(fields: {[Key in keyof Format]: Format[Key] | undefined}): Format {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Format
}

const switchOf = (tag: Tag | undefined): boolean | undefined => tag && isOn(tag)
const numberOf = (value: string | undefined): number | undefined => (value ? Number(value) || 0 : undefined)
const colorOf = (value: string | undefined): string | undefined =>
  value && (/^[\da-f]{6}$/i.test(value) ? `#${value.toLowerCase()}` : '')

export const isDrawn = (border: Tag | undefined): boolean | undefined =>
  border && !/^(nil|none|)$/.test(border.attributes.val ?? '')

export const shadeOf = (properties: Tag | undefined): string | undefined =>
  colorOf(childOf(properties, 'w:shd')?.attributes.fill)

export function paragraphFormatOf(properties: Tag | undefined): ParagraphFormat {
  const at = (...path: string[]): Tag | undefined => childOf(properties, ...path)
  const [indents, spacing] = [at('w:ind')?.attributes ?? {}, at('w:spacing')?.attributes ?? {}]
  const hanging = lengthOf(indents.hanging, indents.hangingChars)
  const indent = hanging ? -hanging : (lengthOf(indents.firstLine, indents.firstLineChars) ?? hanging)
  const bar = at('w:pBdr', 'w:left') ?? at('w:pBdr', 'w:start')
  return said<ParagraphFormat>({
    alignment: valueAt(properties, 'w:jc'),
    isRightToLeft: switchOf(at('w:bidi')),
    insetStart: lengthOf(indents.start ?? indents.left, indents.startChars ?? indents.leftChars),
    insetEnd: lengthOf(indents.end ?? indents.right, indents.endChars ?? indents.rightChars),
    indent,
    leastInset: indent === undefined ? undefined : Number(indents.hangingChars) ? hanging : 0,
    padding: bar && (isDrawn(bar) ? 0 : (numberOf(bar.attributes.space) ?? 0)),
    spaceBefore: lengthOf(spacing.before, spacing.beforeLines),
    spaceAfter: lengthOf(spacing.after, spacing.afterLines),
    isCloseToItsKind: switchOf(at('w:contextualSpacing')),
    breaksPage: switchOf(at('w:pageBreakBefore')),
    hasBar: isDrawn(bar),
    hasRuleAbove: isDrawn(at('w:pBdr', 'w:top')),
    hasRuleBelow: isDrawn(at('w:pBdr', 'w:bottom')),
    shade: shadeOf(properties),
    outlineLevel: numberOf(valueAt(properties, 'w:outlineLvl')),
    listId: valueAt(properties, 'w:numPr', 'w:numId'),
    listLevel: numberOf(valueAt(properties, 'w:numPr', 'w:ilvl')),
  })
}

/** @param themeFonts By `major` and `minor`. */
export function runFormatOf(
  properties: Tag | undefined,
  themeFonts: Readonly<Record<string, string | undefined>>,
): RunFormat {
  if (!properties) return {}
  const {ascii, hAnsi, asciiTheme} = childOf(properties, 'w:rFonts')?.attributes ?? {}
  const {val, eastAsia, bidi} = childOf(properties, 'w:lang')?.attributes ?? {}
  return said<RunFormat>({
    ...Object.fromEntries(switches.map((name) => [name, switchOf(childOf(properties, `w:${name}`))])),
    size: pointsOf(valueAt(properties, 'w:sz'), 2),
    font: themeFonts[asciiTheme?.slice(0, 'major'.length) ?? ''] ?? ascii ?? hAnsi,
    color: colorOf(valueAt(properties, 'w:color')),
    shift: valueAt(properties, 'w:vertAlign'),
    language: val,
    eastAsianLanguage: eastAsia,
    complexLanguage: bidi,
  })
}
