// How an element is set on an ordinary screen, as far as a reader would take it to mean something.
import type {Element} from 'hast'
import {memoize} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {Cascade} from '../css/cascade.ts'
import {valueIn} from '../css/computed.ts'
import {dimensionOf} from '../css/lengths.ts'
import {
  baselineShiftOf,
  fontSizeInPixels,
  isBold,
  isItalic,
  lengthInPixels,
  onScreen,
  usualValue,
} from '../css/reading.ts'
import {type Style, Styles} from '../css/styles.ts'
import type {Page} from '../documents/page.ts'

export type Alignment = 'start' | 'center' | 'end'
export type Face = 'serif' | 'sans-serif' | 'monospace'
export type Direction = 'ltr' | 'rtl'

/** Lengths are in pixels. “Start” and “end” are the sides at which a line begins and ends. */
export interface Setting {
  /** For what is too rarely asked for to have a field. */
  style: Style
  isBlock: boolean
  isHidden: boolean
  isFloated: boolean
  isBoxed: boolean
  /** It has a line above or below it. */
  isRuled: boolean
  keepsLineBreaks: boolean
  breaksPageBefore: boolean
  breaksPageAfter: boolean
  direction: Direction
  writingMode: string
  alignment: Alignment
  indent: number
  insetStart: number
  insetEnd: number
  spaceBefore: number
  spaceAfter: number
  size: number
  family: string
  face: Face
  color: string
  isBold: boolean
  isItalic: boolean
  isSmallCaps: boolean
  isUpperCase: boolean
  isUnderlined: boolean
  isStruck: boolean
  hasEmphasisMarks: boolean
  isUprightInColumn: boolean
  shift: 'super' | 'sub' | undefined
  /** The words that `::before` and `::after` add. */
  wordsBefore: string
  wordsAfter: string
}

/** The width of a line on a tablet, against which a percentage is read. */
const usualMeasure = 600

function pixels(style: Style, property: string): number {
  const {number, unit} = dimensionOf(onScreen(valueIn(style, property)))
  return unit === '%' ? (number * usualMeasure) / 100 : (lengthInPixels(style, property) ?? 0)
}

const fixedWidth = /mono(?!type)|courier|consol|menlo|monaco|typewriter|\bcode\b|letter ?gothic|fixed/i
const sansSerif =
  /sans|arial|helvetica|verdana|tahoma|calibri|segoe|trebuchet|futura|gothic|myriad|frutiger|roboto|lato|avenir/i

/** The first family tells best, but its name may say nothing. */
export function faceOf(families: string): Face {
  const telling = families
    .split(',')
    .find((one) => fixedWidth.test(one) || sansSerif.test(one) || /serif|times|georgia|garamond/i.test(one))
  return fixedWidth.test(telling ?? '') ? 'monospace' : sansSerif.test(telling ?? '') ? 'sans-serif' : 'serif'
}

function hasBorder(style: Style, side: string): boolean {
  const property = new RegExp(`^border(-${side})?(-style|-width)?$`)
  const {css, alternatives} = valueIn(style, 'border')
  const sides = [
    css,
    ...alternatives.flatMap(({when, isUsual, value}) => (isUsual && property.test(when) ? value.css : [])),
  ]
  const drawn = sides.findLastIndex((one) => /solid|double|dotted|dashed|groove|ridge|inset|outset/.test(one))
  return drawn >= 0 && !sides.slice(drawn).some((one) => /^none|(^| )0(px|pt|em)?( [a-z#]|$)/.test(one))
}

const noShade = /^(none|transparent|white|inherit|#f{3}|#f{6}|rgba?\(255, ?255, ?255.*|rgba\(.*, ?0\))$/i

function wordsOf(style: Style, part: string): string {
  const pseudo = style.pseudos.get(part)
  const [, , literal = ''] =
    /^(["'])((?:(?!\1).)*)\1$/.exec(pseudo ? usualValue(pseudo, 'content') : '') ?? []
  const text = literal.replace(/\\([\da-f]{1,5}) ?|\\(.)/gi, (_, code?: string, character?: string) =>
    code ? String.fromCodePoint(Number.parseInt(code, 16)) : (character ?? ''),
  )
  return /\p{L}{2}/u.test(text) ? text : ''
}

const settingOf = memoize((style: Style): Setting => {
  const value = (property: string): string => usualValue(style, property)
  const direction = value('direction') === 'rtl' ? 'rtl' : 'ltr'
  const writingMode = value('writing-mode')
    .replace(/^tb(-rl)?$/, 'vertical-rl')
    .replace(/^(?!vertical).*/, 'horizontal-tb')
  const [start, end, before, after] =
    writingMode !== 'horizontal-tb'
      ? ['top', 'bottom', 'right', 'left']
      : [...(direction === 'rtl' ? ['right', 'left'] : ['left', 'right']), 'top', 'bottom']
  const space = (side = ''): number => pixels(style, `margin-${side}`) + pixels(style, `padding-${side}`)
  const [aligned, decoration, family] = [value('text-align'), value('text-decoration'), value('font-family')]
  const isLifted =
    value('position') === 'relative' && dimensionOf(onScreen(valueIn(style, 'inset'))).number < 0
  return {
    style,
    isBlock: /^(block|list-item|table|flex|grid|flow-root)/.test(value('display')),
    isHidden: value('display') === 'none' || value('visibility') === 'hidden',
    isFloated: value('float') !== 'none',
    // A rule above or below is no box, but a bar beside the text is.
    isBoxed: hasBorder(style, 'left') || !noShade.test(value('background')),
    isRuled: hasBorder(style, 'top') || hasBorder(style, 'bottom'),
    keepsLineBreaks: /^(pre|break-spaces)/.test(value('white-space')),
    breaksPageBefore: /always|page|left|right/.test(value('break-before')),
    breaksPageAfter: /always|page|left|right/.test(value('break-after')),
    direction,
    writingMode,
    alignment: /center/.test(aligned)
      ? 'center'
      : aligned === 'end' || aligned === (direction === 'rtl' ? 'left' : 'right')
        ? 'end'
        : 'start',
    indent: pixels(style, 'text-indent'),
    insetStart: space(start),
    insetEnd: space(end),
    spaceBefore: space(before),
    spaceAfter: space(after),
    size: fontSizeInPixels(style),
    family,
    face: faceOf(family),
    color: value('color'),
    isBold: isBold(style),
    isItalic: isItalic(style),
    isSmallCaps: /caps/.test(value('font-variant-caps')),
    isUpperCase: value('text-transform') === 'uppercase',
    isUnderlined: decoration.includes('underline'),
    isStruck: decoration.includes('line-through'),
    hasEmphasisMarks: /sesame|dot|circle|triangle|filled|open/.test(value('text-emphasis')),
    isUprightInColumn: ['text-combine-upright', 'text-combine', '-epub-text-combine'].some((name) =>
      /^(all|horizontal)/.test(value(name)),
    ),
    shift: baselineShiftOf(style) ?? (isLifted || /top$/.test(value('vertical-align')) ? 'super' : undefined),
    wordsBefore: wordsOf(style, '::before'),
    wordsAfter: wordsOf(style, '::after'),
  }
})

export interface Settings {
  of(element: Element | undefined): Setting
  /** Quicker, where the setting of the element's parent is at hand. */
  below(parent: Setting, element: Element): Setting
}

export function settingsIn(book: Book, page: Page): Settings {
  const styles = new Styles(new Cascade(book, page))
  return {
    of: (element) => settingOf(styles.of(element)),
    below: (parent, element) => settingOf(styles.below(parent.style, element)),
  }
}
