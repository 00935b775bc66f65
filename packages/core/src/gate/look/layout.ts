import {memoize} from '../../base/collections.ts'
import {hasDisplay, isInline, mayLeaveFlow} from '../../css/box-kinds.ts'
import {valueIn} from '../../css/computed.ts'
import {keepsWhiteSpace, standardNames} from '../../css/property-facts.ts'
import type {Style} from '../../css/styles.ts'
import {displays, properties, pseudoElements, replacedElement} from './facts.ts'
import {hasUnderline} from './underlines.ts'

/** What kind of box a style makes. Where that depends on conditions, it is the kind that forgives least. */
export interface Layout {
  isBlock: boolean
  /** Floated or positioned, under every condition. */
  isOutOfFlow: boolean
  /** Lines of its own, a share of its parent's, items of a flex or grid container, parts of a table, or any of these. */
  content: 'lines' | 'inline' | 'items' | 'parts' | 'unknown'
  /** Its own properties and pseudo-elements that have an effect. */
  decoration: string[]
  /** Those of them that may act on the lines in it, and so miss the lines of a block in it. */
  ofOwnLines: string[]
  /** It has nothing but a `display`, so in the right place it is as good as not there. */
  bareAs: 'block' | 'inline' | 'row-group' | undefined
  /** It would draw nothing without content. */
  isOnlyPaint: boolean
  /** A block with nothing of its own but side margins or a height of zero, which do not show on an empty one. */
  isFlat: boolean
  isRow: boolean
  /** Neighbours of one such kind are put in a table or row group together, even where the markup has none. */
  groupsAs: 'row' | 'cell' | undefined
  /** Even without text it takes room, as a picture or a block does. */
  isSolid: boolean
  /** Under some condition it is hidden, floated or positioned. */
  mayTakeNoRoom: boolean
  isListItem: boolean
  /** A list item whose width may follow from its content. With a block in it, it is at least as wide as its marker. */
  mayFitMarker: boolean
  setsLineHeight: boolean
  isPreformatted: boolean
  /** Whether white space between its children never shows. */
  dropsSpaces: boolean
  hasInsideMarker: boolean
}

const may = (style: Style, property: string, pattern: RegExp): boolean =>
  valueIn(style, property).mayBe(pattern)
const must = (style: Style, property: string, pattern: RegExp): boolean =>
  valueIn(style, property).mustBe(pattern)

const mayBeItem = ({parent}: Style): boolean =>
  parent !== undefined && may(parent, 'display', displays.perhapsWithItems)
const isOutOfFlow = (style: Style): boolean =>
  must(style, 'float', /^(left|right)$/) || must(style, 'position', /^(absolute|fixed)$/)
const isListItem = (style: Style): boolean => may(style, 'display', /^list-item$/)
const hasMarker = (style: Style): boolean => isListItem(style) && !must(style, 'list-style-type', /^none$/)
const mayShrinkToFit = (style: Style | undefined): boolean =>
  style !== undefined &&
  (mayLeaveFlow(style) || may(style, 'display', displays.thatShrinkContent) || mayShrinkToFit(style.parent))

export const layoutOf = memoize((style: Style): Layout => {
  const {own, pseudos} = style
  const decoration = [
    ...[...own.keys()].filter((name) => !isInert(style, name)),
    ...[...pseudos.keys()].filter((name) => shapesBox(style, name)),
  ]
  const ofOwnLines = decoration.filter((name) => !sparesContent(style, name))
  const shown = decoration.filter((name) => name !== 'box-sizing')
  const isPlainInline = isInline(style)
  const bareAs = hasDisplay(style, /^block$/)
    ? 'block'
    : hasDisplay(style, /^table-row-group$/)
      ? 'row-group'
      : undefined
  const content = contentOf(style, ofOwnLines)
  const isPreformatted = may(style, 'white-space', keepsWhiteSpace)
  // As a flex item or a float, a row group is a plain block.
  const mayBeBlock = mayLeaveFlow(style) || mayBeItem(style)
  return {
    isBlock: hasDisplay(style, displays.blockLevel) && !mayLeaveFlow(style),
    isOutOfFlow: isOutOfFlow(style),
    content,
    decoration,
    ofOwnLines,
    bareAs: shown.length > 0 ? undefined : isPlainInline ? 'inline' : bareAs,
    isOnlyPaint: isPlainInline && shown.every((name) => properties.thatPaint.test(name)),
    isFlat:
      bareAs === 'block' &&
      shown.every(
        (name) => /^margin-(left|right)$/.test(name) || (name === 'height' && must(style, name, /^0$/)),
      ),
    isRow: hasDisplay(style, /^table-row$/),
    groupsAs: may(style, 'display', /^table-row$/)
      ? 'row'
      : may(style, 'display', /^table-cell$/)
        ? 'cell'
        : undefined,
    isSolid: !isInline(style) || (own.get('@element')?.css ?? 'br') !== 'br',
    mayTakeNoRoom: mayLeaveFlow(style) || may(style, 'display', /^none$/),
    isListItem: isListItem(style),
    mayFitMarker: hasMarker(style) && mayShrinkToFit(style),
    setsLineHeight:
      changesLineHeight(style) ||
      !isInline(style) ||
      own.has('vertical-align') ||
      may(style, '@element', replacedElement),
    isPreformatted,
    dropsSpaces: content === 'items' || (content === 'parts' && !(isPreformatted && mayBeBlock)),
    hasInsideMarker: hasMarker(style) && may(style, 'list-style-position', /inside|var\(/),
  }
})

function shapesBox(style: Style, pseudo: string): boolean {
  if (pseudoElements.generated.test(pseudo) || pseudoElements.ofText.test(pseudo)) return false
  if (pseudoElements.ofControls.test(pseudo)) return style.own.has('@element') || style.own.has('overflow')
  return pseudo !== '::marker' || isListItem(style)
}

function sparesContent(style: Style, name: string): boolean {
  // Of this family, only `justify-items` acts on the blocks in a block.
  if (name === 'place-items')
    return !/(justify|place)-items/.test(style.own.get(name)?.conditions.join() ?? '')
  const {thatPlace, thatPaint, ofWholeBox} = properties
  return [thatPlace, thatPaint, ofWholeBox, pseudoElements.ofBox, pseudoElements.ofControls].some((known) =>
    known.test(name),
  )
}

/** Whether it may tell a child from a grandchild, as a shadow tree does, or `margin-trim`. */
function watchesChildren({own}: Style, ofOwnLines: readonly string[]): boolean {
  const isCustom = own.get('@element')?.css.includes('-') ?? false
  const mayReachBlocks = (name: string): boolean =>
    standardNames.has(name) && !/^(text-overflow|unicode-bidi)$/.test(name)
  return isCustom || own.has('@shadowrootmode') || ofOwnLines.some(mayReachBlocks)
}

function isInert(style: Style, name: string): boolean {
  const {own, inherited} = style
  if (name === 'display') return true
  // `underlinesOn` tells of it. A control draws text of its own.
  if (name === 'text-decoration') return hasUnderline(style) && !own.has('@element')
  if (name === 'vertical-align') return hasDisplay(style, displays.withoutVerticalAlign)
  // In a line, isolation also changes where the line may break.
  if (name === 'unicode-bidi' && must(style, name, /^(isolate|embed|normal|initial)$/))
    return hasDisplay(style, displays.blockLevel) || hasDisplay(style, /^contents$/)
  if (name !== 'margin-top' && name !== 'margin-bottom') return false
  return isInline(style) && !own.has('@element') && !mayBeItem(style) && !inherited.has('writing-mode')
}

function changesLineHeight({inherited, parent}: Style): boolean {
  const names = [...inherited.keys(), ...(parent?.inherited.keys() ?? [])]
  return names.some(
    (name) => properties.ofLineHeight.test(name) && parent?.inherited.get(name) !== inherited.get(name),
  )
}

function contentOf(style: Style, ofOwnLines: readonly string[]): Layout['content'] {
  if (may(style, 'display', displays.perhapsWithItems))
    return hasDisplay(style, displays.withItems) ? 'items' : 'unknown'
  // Its marker keeps the item's own font, and shares the first line only with text that stands in the item itself.
  const hasOtherFirstLine =
    isListItem(style) &&
    [...style.inherited].some(
      ([name, value]) => properties.ofLineHeight.test(name) && value.bases['::first-line'],
    )
  // However long its words, such an item may be narrower than its marker.
  const isShrunkItem =
    hasMarker(style) && (mayLeaveFlow(style) || (may(style, 'text-indent', /^-/) && mayShrinkToFit(style)))
  if (hasDisplay(style, displays.withTableParts) || hasOtherFirstLine || isShrunkItem) return 'parts'
  const hasLines =
    hasDisplay(style, displays.withLines) || (isOutOfFlow(style) && hasDisplay(style, /^inline$/))
  if (!hasLines) return 'inline'
  return watchesChildren(style, ofOwnLines) ? 'parts' : 'lines'
}
