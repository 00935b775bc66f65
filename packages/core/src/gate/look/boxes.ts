import {remember} from '../../base/collections.ts'
import {hasDisplay, isInline, isOnBaseline} from '../../css/box-kinds.ts'
import {differences, emIn, type Values, valueIn} from '../../css/computed.ts'
import {measure} from '../../css/lengths.ts'
import {type Strut, strutOf, strutProperties, withStrut} from '../../css/struts.ts'
import {blockAlignment, type Style} from '../../css/styles.ts'
import type {Value} from '../../css/value.ts'
import {displays, numeralShapes, properties, pseudoElements} from './facts.ts'
import {type Layout, layoutOf} from './layout.ts'
import {underlinesOn} from './underlines.ts'

/** The values that matter to one thing on the page. Equal looks are the same object. */
export type Look = ReadonlyMap<string, string>

type Entry = readonly [name: string, value: Value | string]

/** What a style makes of an element, as far as that decides where text stands and how it is drawn. */
export interface Box extends Layout {
  frame: Look
  /** Of a `<br>` on a line that the text before it props open at least as far. */
  frameAfterText: Look | undefined
  struts: readonly Strut[]
  text: Look
  space: Look
  firstLine: Look
  laterLine: Look
  alignment: Look
  /** Of its text, with all that its ancestors draw on it. */
  whole: Look
  /** Whether its own font props its lines open further than its parent's text would. */
  propsLine: boolean
  /** Whether its own font is all that decides their height. */
  decidesLineHeight: boolean
}

/** The entry of a look that tells how high a line is. */
export const struts = '@struts'
export const underlineColors = 'text-decoration-color'
const keyOf = (all: readonly Strut[]): string =>
  all
    .map(({key}) => key)
    .sort()
    .join()
const raisedByParent = /^(super|sub|-?[\d.]+(em|px|pt))$/

export class Boxes {
  readonly #boxes = new Map<Style, Box>()
  readonly #looks = new Map<string, Look>()
  readonly #ignored: readonly string[]

  /** `ignored` are the properties that an edit is meant to change. */
  constructor(ignored: readonly string[]) {
    this.#ignored = ignored
  }

  of(style: Style): Box {
    return remember(this.#boxes, style, () => this.#create(style))
  }

  #look(entries: readonly Entry[]): Look {
    const kept = entries
      .map(
        ([name, value]) =>
          [name, this.#ignored.includes(name) ? beyondChange(name, `${value}`) : `${value}`] as const,
      )
      .filter(([name, value]) => value !== '' && !name.startsWith('--'))
      .sort(([one], [other]) => (one < other ? -1 : 1))
    return remember(this.#looks, JSON.stringify(kept), () => new Map(kept))
  }

  #create(given: Style): Box {
    const kept = [...given.own].filter(([name]) => !this.#ignored.includes(name))
    const style = kept.length < given.own.size ? {...given, own: new Map(kept)} : given
    const layout = layoutOf(style)
    const inherited = [...withAlignment(style)]
      .filter(([name]) => name !== blockAlignment)
      .map(([name, value]): Entry => [name, measure(name, value)])
    const strut = strutOf(style.inherited)
    const around = strutsOf(style.parent)
    const props = strutsOf(style)
    const text: Entry[] = [
      [struts, keyOf(props)],
      ['text-decoration', underlinesOn(style).length > 0 ? 'underline' : ''],
      [underlineColors, underlinesOn(style).join()],
      ...inherited.filter(
        ([name]) => !properties.ofLines.test(name) && !properties.ofListsAndTables.test(name),
      ),
      ...highlightsOf(style),
    ]
    const line: Entry[] = [
      ...inherited.filter(
        ([name]) =>
          !strutProperties.includes(name) &&
          !properties.ofTextAlone.test(name) &&
          !properties.ofListsAndTables.test(name),
      ),
      ...layout.ofOwnLines.map((name): Entry => [name, style.own.get(name) ?? 'styled']),
    ]
    const isNoIndent = ([name]: Entry): boolean => name !== 'text-indent'
    const frame = this.#frameOf(style, layout, inherited)
    const isPlainBreak =
      style.own.get('@element')?.css === 'br' && layout.decoration.length === 1 && isInline(style)
    return {
      ...layout,
      struts: props,
      frameAfterText: isPlainBreak
        ? this.#look(frame.filter(([name]) => !strutProperties.includes(name)))
        : undefined,
      propsLine: props !== around,
      decidesLineHeight: props.length === 1 && props[0]?.key === strut.key,
      frame: this.#look([
        ...frame,
        [struts, layout.isBlock ? '' : keyOf(isOnBaseline(style) ? props : around)],
      ]),
      text: this.#look(text),
      // A space does not show, so its size is compared as that of a strut is.
      space: this.#look([
        ...text.filter(([name]) => !properties.thatSpareSpaces.test(name) && !strutProperties.includes(name)),
        ['font-size', strut.key],
      ]),
      firstLine: this.#look(line),
      laterLine: this.#look(line.filter(isNoIndent)),
      alignment: this.#look(line.filter(([name]) => name.startsWith('text-align'))),
      whole: this.#look([
        ...inherited.filter(([name]) => !properties.ofLines.test(name)),
        ['background', paintOn(style)],
      ]),
    }
  }

  #frameOf(style: Style, {decoration, ofOwnLines, isListItem}: Layout, inherited: readonly Entry[]): Entry[] {
    const {own, pseudos, parent} = style
    const describe = (part: Style | undefined): string =>
      part ? JSON.stringify([...this.of(part).frame, ...this.of(part).whole]) : ''
    // A marker or a form control has text of its own.
    const isBreak = own.get('@element')?.css === 'br'
    const hasOwnText = isListItem || (own.has('@element') && !own.has('quotes') && !isBreak)
    const isTable = own.get('display')?.mayBe(/table/)
    const mentions = (pattern: RegExp): boolean => decoration.some((name) => own.get(name)?.mayBe(pattern))
    const usesColor =
      ofOwnLines.length > 0 ||
      mentions(/currentcolor|var\(/i) ||
      decoration.some((name) => properties.thatUseColor.test(name) && !(isBreak && name === '@element'))
    const usesFont = mentions(/\d(ex|ch|lh|cap|ic)\b/i)
    const usesSize = decoration.some((name) => !properties.thatIgnoreFont.test(name))
    const raise = own.get('vertical-align')
    // An underline or a raised baseline has no edges that the box's own font would place.
    const hasNoEdges =
      isInline(style) &&
      (raise?.mustBe(raisedByParent) ?? true) &&
      decoration.every((name) => /^(text-decoration|vertical-align)$/.test(name))
    const standsInLine = !hasDisplay(style, displays.blockLevel)
    const size = emIn(style.inherited)
    const parentFont = ['font-size', 'font-family'].map((name) =>
      measure(name, valueIn(parent ?? style, name)),
    )
    const matters = ([name]: Entry): boolean =>
      properties.ofFrames.test(name) ||
      (hasOwnText && name !== 'lang' && (isTable || !name.startsWith('border-'))) ||
      (isTable && properties.ofListsAndTables.test(name)) ||
      (usesColor && name === 'color') ||
      (usesFont && /^(font-|line-height)/.test(name)) ||
      (usesSize && name === 'font-size') ||
      (standsInLine && properties.ofLineShape.test(name) && !(hasNoEdges && strutProperties.includes(name)))
    const mayBeNarrow =
      !isInline(style) &&
      !own.get('display')?.mayBe(/cell|row/) &&
      (isTable || decoration.some((name) => /width|@element/.test(name)))
    const needsHeight = ['height', 'min-height', 'max-height'].some((name) => own.get(name)?.mayBe(/%/))
    return [
      ['display', own.get('display') ?? 'inline'],
      ...decoration.map((name): Entry => {
        const value = own.get(name)
        return [name, value ? measure(name, value, size) : describe(pseudos.get(name))]
      }),
      ['font of its parent', raise && standsInLine ? parentFont.join(' ') : ''],
      ...inherited.filter(matters),
      [blockAlignment, mayBeNarrow ? (parent?.inherited.get(blockAlignment) ?? '') : ''],
      ['height of its parent', needsHeight ? (parent?.own.get('height') ?? 'auto') : ''],
    ]
  }
}

const knownStruts = new WeakMap<Style, readonly Strut[]>()

/** What props open each line that text of this style stands in. */
function strutsOf(style: Style | undefined): readonly Strut[] {
  if (!style) return []
  return remember(knownStruts, style, () =>
    withStrut(isOnBaseline(style) ? strutsOf(style.parent) : [], strutOf(style.inherited)),
  )
}

/** How its text is drawn while it is selected or otherwise picked out. */
function highlightsOf({pseudos, inherited}: Style): Entry[] {
  return [...pseudos]
    .filter(([name]) => pseudoElements.ofText.test(name))
    .map(([name, part]) => {
      const changed = differences(inherited, part.inherited).map((one) => [one, part.inherited.get(one)])
      return [name, JSON.stringify([...part.own, ...changed])]
    })
}

/** Where text runs from left to right, `left` is where it starts. */
function withAlignment({inherited}: Style): Values {
  const alignment = inherited.get('text-align')?.replacing('left', 'start')
  if (!alignment || inherited.has('direction')) return inherited
  const values = new Map(inherited).set('text-align', alignment)
  if (alignment.certain === 'start') values.delete('text-align')
  return values
}

/** What is left of a property that an edit may change. Of numerals it may change the width, and not the shape. */
function beyondChange(property: string, value: string): string {
  return [...new Set(property === 'font-variant-numeric' ? value.match(numeralShapes) : [])].join(' ')
}

/** All that the element and its ancestors draw on its text, or do to hide it. */
function paintOn({own, parent}: Style): string {
  const painted = [...own].filter(
    ([name, value]) =>
      !(properties.thatPlace.test(name) || name === 'unicode-bidi') ||
      (name === 'display' && value.mayBe(/none/)),
  )
  return (parent ? paintOn(parent) : '') + painted.join()
}
