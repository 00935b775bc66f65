import type {Element} from 'hast'
import {remember} from '../../base/collections.ts'
import type {Declarations} from '../../css/add-rule.ts'
import type {Cascade} from '../../css/cascade.ts'
import {differences, valueIn} from '../../css/computed.ts'
import type {Applied} from '../../css/precedence.ts'
import {initialValueOf, isInherited, isWritable} from '../../css/properties.ts'
import {specificityOfText} from '../../css/selector.ts'
import {type Style, Styles} from '../../css/styles.ts'
import type {Stylesheet} from '../../documents/stylesheet.ts'
import {layoutOf} from '../look/layout.ts'

/** A property that makes a new block show, with the declarations that set it. */
export interface Reset {
  property: string
  rivals: readonly Applied[]
  /** The page's sheets, in order. */
  sheets: readonly Stylesheet[]
}

const inertInBlock = /^(display|box-sizing|unicode-bidi|vertical-align)$/
const inertInLine = /^(box-sizing|margin-top|margin-bottom)$/

/** For the page as it is now. Blocks with one style have the same resets. */
export function createResetFinder(cascade: Cascade): (block: Element) => Reset[] {
  const styles = new Styles(cascade)
  const known = new Map<Style, Reset[]>()
  return (block) => remember(known, styles.of(block), (style) => resetsOf(cascade, style, block))
}

/** What keeps a new block from being as good as not there. Nothing if the book's CSS takes it for something else. */
function resetsOf(cascade: Cascade, style: Style, block: Element): Reset[] {
  const {own, inherited, parent} = style
  if (!/^(block|inline)$/.test(valueIn(style, 'display').certain ?? '')) return []
  const properties = [
    ...(!own.has('display') || (parent && sharesItsLine(parent)) ? ['display'] : []),
    ...[...own.keys()].filter((name) => !(own.has('display') ? inertInBlock : inertInLine).test(name)),
    ...differences(inherited, parent?.inherited ?? inherited),
  ]
  const sheets = cascade.sheets.map(({sheet}) => sheet)
  const applied = cascade.applied(block).filter(({pseudoElement}) => !pseudoElement)
  return properties
    .filter(isWritable)
    .map((property) => ({property, sheets, rivals: applied.filter((one) => one.property === property)}))
}

/** Whether the element's text runs on from a marker or from other text, which a block would part it from. */
function sharesItsLine(style: Style): boolean {
  const {content, hasInsideMarker} = layoutOf(style)
  const generated = ['::before', '::after'].flatMap((name) => style.pseudos.get(name) ?? []).map(layoutOf)
  return (
    content === 'inline' ||
    (content === 'lines' && (hasInsideMarker || generated.some((box) => !box.isBlock && !box.isOutOfFlow)))
  )
}

const shorthandOf = (property: string): string =>
  /^(margin|padding|font-variant)-/.exec(property)?.[1] ?? property

/** The declarations that undo all of these, in a rule with this selector at the end of this sheet. */
export function neutralize(resets: readonly Reset[], selector: string, sheet: Stylesheet): Declarations {
  const ours = specificityOfText(selector)
  const values = new Map<string, string>()
  for (const {property, rivals, sheets} of resets) {
    const name = shorthandOf(property)
    const isLater = (other: Stylesheet | undefined): boolean =>
      other !== undefined && sheets.indexOf(other) > sheets.indexOf(sheet)
    const isOutranked = rivals.some(
      ({isImportant, specificity, sheet: theirs, origin}) =>
        isImportant ||
        (origin === 'sheet' && (specificity > ours || (specificity === ours && isLater(theirs)))),
    )
    const value =
      property === 'display' ? 'contents' : isInherited(property) ? 'inherit' : initialValueOf(property)
    if (isOutranked || !values.has(name)) values.set(name, isOutranked ? `${value} !important` : value)
  }
  // Even an inline `<p>` changes where its line may break, so that is only for readers that know no `contents`.
  return [...values].flatMap(
    ([name, value]): Declarations =>
      name === 'display'
        ? [
            [name, value.replace('contents', 'inline')],
            [name, value],
          ]
        : [[name, value]],
  )
}
