import {remember} from '../../base/collections.ts'
import {alternativesOf, type Values} from '../../css/computed.ts'
import type {Style} from '../../css/styles.ts'

/** The values that matter to one thing on the page. Equal looks are the same object. */
export type Look = Values

/** What a style makes of an element, as far as that decides where text stands and how it is drawn. */
export interface Box {
  isBlock: boolean
  /** Floated or positioned, under every condition. */
  isOutOfFlow: boolean
  /** Lines of its own, a share of its parent's, items of a flex or grid container, parts of a table, or any of these. */
  content: 'lines' | 'inline' | 'items' | 'parts' | 'unknown'
  /** It has nothing but a `display`, so in the right place it is as good as not there. */
  bareAs: 'block' | 'inline' | 'row-group' | undefined
  /** It would draw nothing without content. */
  isOnlyPaint: boolean
  isRow: boolean
  /** Even without text it takes room, as a picture or a block does. */
  isSolid: boolean
  isListItem: boolean
  setsLineHeight: boolean
  isPreformatted: boolean
  hasInsideMarker: boolean
  frame: Look
  text: Look
  space: Look
  firstLine: Look
  laterLine: Look
  /** Of its text, with all that its ancestors draw on it. */
  whole: Look
}

const blockLevel = /^(none|block|list-item|flow-root|flex|grid|table(-.*)?)$/
const holdsLines = /^(none|block|list-item|flow-root|inline-block|table-cell|table-caption)$/
const forLines = /^(text-(align|indent|justify)|orphans|widows|hanging-punctuation)/
const forStrut = /^(font-(size|family)|line-height|direction|writing-mode|white-space)$/
const forOtherBoxes = /^(list-style|border-|caption-side|empty-cells|quotes)/
const forFrame = /^(font-size|direction|writing-mode|visibility|all)$/
const paint = /^(text-decoration|background|outline)$/
const usesColor = /^(border|outline|text-decoration|box-shadow|columns|@element)$/
const pseudoOfBox = /^::(first-line|first-letter|marker)/

export class Boxes {
  readonly #boxes = new Map<Style, Box>()
  readonly #looks = new Map<string, Look>()
  readonly #ignored: string | undefined

  /** `ignored` is the one property that an edit is meant to change. */
  constructor(ignored?: string) {
    this.#ignored = ignored
  }

  of(style: Style): Box {
    return remember(this.#boxes, style, () => this.#create(style))
  }

  #look(entries: Iterable<readonly [string, string]>): Look {
    const kept = [...entries]
      .map(([name, value]): [string, string] => [
        name,
        name === this.#ignored ? beyondChange(name, value) : value,
      ])
      .filter(([name, value]) => value !== '' && !name.startsWith('--'))
      .sort(([one], [other]) => (one < other ? -1 : 1))
    return remember(this.#looks, JSON.stringify(kept), () => new Map(kept))
  }

  #create(style: Style): Box {
    const {own, parent} = style
    const displays = alternativesOf(own, 'display')
    const is = (pattern: RegExp): boolean => displays.every((display) => pattern.test(display))
    const may = (values: Values, property: string, pattern: RegExp): boolean =>
      alternativesOf(values, property).some((value) => pattern.test(value))
    const must = (property: string, pattern: RegExp): boolean =>
      alternativesOf(own, property).every((value) => pattern.test(value))
    const mayLeaveFlow = may(own, 'float', /left|right|inline/) || may(own, 'position', /absolute|fixed/)
    const isOutOfFlow = must('float', /^(left|right)$/) || must('position', /^(absolute|fixed)$/)
    const isInline = is(/^(inline|contents)$/) && !mayLeaveFlow
    const isInert = (name: string): boolean => {
      if (name === 'vertical-align') return is(/^block$|group$/)
      if (name === 'unicode-bidi' && own.get(name) === 'isolate')
        return is(blockLevel) || !style.inherited.has('direction')
      const isInLine = isInline && !own.has('@element') && !/flex|grid/.test(parent?.own.get('display') ?? '')
      return /^margin-(top|bottom)$/.test(name) && isInLine && !style.inherited.has('writing-mode')
    }
    const isListItem = displays.includes('list-item')
    const inherited = [...withAlignment(style.inherited)]
    const pick = (test: (name: string) => boolean): [string, string][] =>
      inherited.filter(([name]) => test(name))
    const describe = (part: Style): string => JSON.stringify([...this.of(part).frame, ...this.of(part).whole])
    const pseudos = [...style.pseudos].filter(([name]) => !/^::(before|after)$/.test(name))

    const decoration = [
      ...[...own].filter(([name]) => name !== 'display' && !isInert(name)),
      ...pseudos
        .filter(([name]) => pseudoOfBox.test(name) && (isListItem || name !== '::marker'))
        .map(([name, part]) => [name, describe(part)] as const),
    ]
    const setsStrut =
      inherited.some(
        ([name, value]) =>
          /^(font-(size|family)|line-height)$/.test(name) && parent?.inherited.get(name) !== value,
      ) ||
      (parent?.inherited.has('line-height') === true && !style.inherited.has('line-height'))
    const isBare = decoration.every(([name]) => name === 'box-sizing')
    const isTable = displays.some((display) => display.includes('table'))
    const hasAll = isListItem || (own.has('@element') && !own.has('quotes'))
    const frame = [
      ['display', own.get('display') ?? 'inline'] as const,
      ...decoration,
      ...pick(
        (name) => forFrame.test(name) || (hasAll && name !== 'lang') || (isTable && forOtherBoxes.test(name)),
      ),
      ...(decoration.some(([name]) => usesColor.test(name)) ? pick((name) => name === 'color') : []),
      ...(is(blockLevel) ? [] : pick((name) => forStrut.test(name))),
    ]
    // A percentage needs a parent that has a height.
    if (['height', 'min-height', 'max-height'].some((name) => own.get(name)?.includes('%')))
      frame.push(['height of its parent', parent?.own.get('height') ?? 'auto'])

    const text = [
      ...pick((name) => !forLines.test(name) && !forOtherBoxes.test(name)),
      // `::selection` and its like pass down.
      ...pseudos
        .filter(([name]) => name === '::selection')
        .map(([name, part]) => [name, JSON.stringify([...part.own])] as const),
    ]
    const line = pick((name) => forLines.test(name) || forStrut.test(name))
    const painted = paintOn(style)
    const bareAs = is(/^block$/)
      ? 'block'
      : is(/^table-row-group$/)
        ? 'row-group'
        : isInline && !setsStrut
          ? 'inline'
          : undefined
    const contentOf = (): Box['content'] => {
      if (may(own, 'display', /flex|grid|box|var\(/)) return is(/flex$|grid$/) ? 'items' : 'unknown'
      // A marker and an indent both go into the width of an item that shrinks to fit.
      if (
        is(/^(inline-)?table(-row|-.*group)?$/) ||
        (isListItem && mayLeaveFlow && style.inherited.has('text-indent'))
      )
        return 'parts'
      return is(holdsLines) || (isOutOfFlow && is(/^inline$/)) ? 'lines' : 'inline'
    }
    return {
      isBlock: is(blockLevel) && !mayLeaveFlow,
      isOutOfFlow,
      content: contentOf(),
      bareAs: isBare ? bareAs : undefined,
      isOnlyPaint:
        isInline && !setsStrut && decoration.every(([name]) => paint.test(name) || name === 'box-sizing'),
      isListItem,
      setsLineHeight:
        setsStrut || own.has('vertical-align') || /^(img|svg|input|object)$/.test(own.get('@element') ?? ''),
      isSolid: !mayLeaveFlow && (!isInline || (own.get('@element') ?? 'br') !== 'br'),
      isRow: is(/^table-row$/),
      isPreformatted: may(style.inherited, 'white-space', /pre|break-spaces/),
      hasInsideMarker:
        isListItem &&
        may(style.inherited, 'list-style-position', /inside|var\(/) &&
        may(style.inherited, 'list-style-type', /^(?!none$)/),
      frame: this.#look(frame),
      text: this.#look(text),
      space: this.#look(text.filter(([name]) => !/^(lang|color|font-style|font-variant|hyphens)/.test(name))),
      firstLine: this.#look(line),
      laterLine: this.#look(line.filter(([name]) => name !== 'text-indent')),
      whole: this.#look([
        ...pick((name) => name !== 'text-indent'),
        ...(painted ? [['background', painted] as const] : []),
      ]),
    }
  }
}

/** Where text runs from left to right, `left` is where it starts. */
function withAlignment(inherited: Values): Values {
  const alignment = inherited.get('text-align')
  if (!alignment?.includes('left') || inherited.has('direction')) return inherited
  const values = new Map(inherited).set('text-align', alignment.replace(/(?<![\w-])left\b/g, 'start'))
  if (alternativesOf(values, 'text-align').every((value) => value === 'start')) values.delete('text-align')
  return values
}

/** What is left of a property that an edit may change. Of numerals it may change the width, and not the shape. */
function beyondChange(property: string, value: string): string {
  const shapes =
    property === 'font-variant-numeric' ? value.match(/lining|oldstyle|fractions|ordinal|slashed/g) : []
  return [...new Set(shapes)].join(' ')
}

/** All that the element and its ancestors draw on its text, or do to hide it. */
function paintOn({own, parent}: Style): string {
  const painted = [...own].filter(
    ([name, value]) => paint.test(name) || (name === 'display' && value.includes('none')),
  )
  return (parent ? paintOn(parent) : '') + painted.join()
}
