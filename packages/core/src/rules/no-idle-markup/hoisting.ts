// Spans that give a look to all of their parent's text, which the parent could have itself.

import type {Element, ElementContent} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import {isInline, isOnBaseline, isUnderlined} from '../../css/box-kinds.ts'
import {fontSizeOf, pixel} from '../../css/lengths.ts'
import {isInherited} from '../../css/properties.ts'
import {covers, strutOf, strutProperties} from '../../css/struts.ts'
import type {Value} from '../../css/value.ts'
import {setClasses, tokensOf} from '../../markup/attributes.ts'
import {hasPicture, holdsBlocks} from '../../markup/blocks.ts'
import {childElements, hasTag, parentOf} from '../../markup/family.ts'
import {isBlock, isHeading} from '../../markup/semantics.ts'
import {contentOf, isBlank, isBlankText, textOf} from '../../markup/text.ts'
import {type Appearance, isOnlyText, taking, textDifferences, varied} from '../../restyle/appearance.ts'
import {elementsMeantBy, isOnlySmaller} from '../../restyle/emphasis.ts'
import {canHoist} from '../../restyle/hoisting.ts'
import {onlyStyles, whyConditional} from '../../restyle/wrappers.ts'
import {isLineOfVerse, isWrapper, type Pruner, sparesSpace} from './pruner.ts'
import {unwrap} from './unwrapping.ts'

const restylesParent = 'only restyles all of its parent'

const changesLeading = refuse(
  'look',
  'its block has another font, which adds to the height of the lines',
  'Set `keepLineHeight: false` for `no-idle-markup`, if lines may be a pixel or two closer,',
)

const recolorsUnderline = refuse(
  'look',
  'the underline of its parent has another colour than the text',
  'Set `keepUnderlineColor: false` for `no-idle-markup`, if underlines may take the colour of their text,',
)

/** In what the span's text differs from its parent's. Its underline is drawn over the parent's, if that has one. */
function additionsOf(look: Appearance, around: Appearance): string[] {
  const underline = isUnderlined(look) && !isUnderlined(around) ? ['text-decoration'] : []
  return [...textDifferences(look, around), ...underline]
}

export function hoist(pruner: Pruner, parent: Element): void {
  const {draft} = pruner
  if (contentOf(parent).some(({type}) => type !== 'element')) return
  if (hasTag(parent, 'body', 'li') || holdsBlocks(parent)) return
  const children = childElements(parent)
  const model = modelAmong(pruner, children, parent)
  if (!model) return
  const [look, around] = [draft.lookOf(model), draft.lookOf(parent)]
  const conditional = whyConditional(look, around)
  if (conditional) {
    if (children.length === 1) pruner.step(model, restylesParent, conditional)
    return
  }
  const additions = additionsOf(look, around)
  // Text beside the span that does without its look would need CSS to undo it.
  const doesWithout = (child: Element): boolean =>
    !isBlank(textOf(child).replaceAll('\u2028', '')) &&
    !additions.every((name) => additionsOf(draft.lookOf(child), around).includes(name)) &&
    (!isHolder(pruner, child, look) || childElements(child).some(doesWithout))
  if (children.some(doesWithout)) return

  const spaces = ownSpacesOf(parent, around)
  const isSameStrut = strutOf(look.inherited).key === strutOf(around.inherited).key
  const box = withoutUnderline(around)
  const isMovable = (name: string): boolean =>
    canHoist(box, name) &&
    ((isSameStrut && strutProperties.includes(name)) ||
      spaces.every((space) => sparesSpace(name, parent, space)))
  const canMoveAll =
    additions.every(isMovable) &&
    (!additions.includes('font-size') || children.every((child) => canKeepSize(pruner, child, look)))

  const {keepLineHeight, keepUnderlineColor} = pruner.options
  const isDrawnOver = spaces.length === 0 && children.every((child) => isUnderlined(draft.lookOf(child)))
  const costs = new Map<string, Refusal>()
  if (keepUnderlineColor && isUnderlined(around) && !isDrawnOver) costs.set('color', recolorsUnderline)
  if (keepLineHeight && !keepsLinesWith(pruner, parent, look))
    for (const name of strutProperties) costs.set(name, changesLeading)
  const cost = additions.map((name) => costs.get(name)).find(Boolean)
  if (canMoveAll && !cost) hoistWhole(pruner, parent, model, additions)
  else if (canMoveAll && children.length === 1 && !isOnlySmaller(look, around))
    pruner.step(model, restylesParent, cost)
}

/** Inside text of a fixed size, no `em` gives a size that follows the reader's, and a picture would need one for nothing. */
function canKeepSize(pruner: Pruner, child: Element, parent: Appearance): boolean {
  const {draft} = pruner
  if (isHolder(pruner, child, parent))
    return childElements(child).every((one) => canKeepSize(pruner, one, parent))
  const basisOf = ({inherited}: Appearance): Value => fontSizeOf(inherited.get('font-size')).basis
  const follows = (basis: Value | undefined): boolean =>
    basis !== undefined && (basis === basisOf(parent) || follows(basis.bases.font))
  const basis = basisOf(draft.lookOf(child))
  return hasTag(child, 'br') || (!hasPicture(child) && (basis === pixel || follows(basis)))
}

const withoutUnderline = (look: Appearance): Appearance =>
  isUnderlined(look) ? varied(look, [['text-decoration', undefined]]) : look

/** The spaces between or around its children that do not collapse into one of theirs. */
function ownSpacesOf({children}: Element, look: Appearance): ElementContent[] {
  const last = children.findLastIndex(({type}) => type === 'element')
  const followsSpace = (node: ElementContent | undefined): boolean =>
    node !== undefined && /[\t\n\r ]$/.test(textOf(node))
  return children.filter(
    (node, index) =>
      isBlankText(node) &&
      (isInline(look) || (index > 0 && index < last && !followsSpace(children[index - 1]))),
  )
}

/** A link, say, whose text is all in elements of its own, and so shows nothing of the link's font. */
function isHolder({draft}: Pruner, element: Element, run: Appearance): boolean {
  const look = draft.lookOf(element)
  return (
    isOnlyText(look) &&
    !look.own.has('@element') &&
    contentOf(element).every(({type}) => type === 'element') &&
    strutOf(look.inherited).key === strutOf(run.inherited).key
  )
}

function hoistWhole(pruner: Pruner, parent: Element, model: Element, additions: readonly string[]): void {
  const {draft} = pruner
  const children = childElements(parent)
  const [look, telling] = [draft.lookOf(model), pruner.tellingClassesOf(model)]
  const isAlike = (child: Element): boolean =>
    isPlainSpan(pruner, child) &&
    textDifferences(draft.lookOf(child), look).length === 0 &&
    isUnderlined(draft.lookOf(child)) === isUnderlined(look) &&
    String(pruner.tellingClassesOf(child)) === String(telling)
  const going = new Set(children.filter((child) => isAlike(child) && pruner.step(child, restylesParent)))
  if (going.size === 0) return
  const around = draft.lookOf(parent)
  const handDown = (element: Element): void => {
    const own = draft.lookOf(element)
    const lacking = additions.filter((name) => !additionsOf(own, around).includes(name))
    const takes = lacking.length > 0 && (hasTag(element, 'br') || isHolder(pruner, element, look))
    if (takes) draft.restyle(element, taking(own, look, lacking.filter(isInherited)))
    else if (pruner.isOnlyForLook(element, 'href', 'id')) draft.restyle(element)
    if (takes) for (const inner of childElements(element)) handDown(inner)
  }
  draft.restyle(parent, taking(around, look, additions))
  for (const name of telling) draft.moveClass(name, 'span', parent.tagName)
  if (telling.length > 0) setClasses(parent, [...new Set([...tokensOf(parent, 'className'), ...telling])])
  for (const child of children) {
    if (going.has(child)) draft.drop(child, parent)
    else handDown(child)
  }
  unwrap(parent, going)
}

function isPlainSpan({draft}: Pruner, element: Element): boolean {
  return isWrapper(element) && isOnlyText(draft.lookOf(element)) && onlyStyles(element)
}

/** The span whose look most of the text has. Emphasis is for `prefer-element`, unless it is a whole heading's. */
function modelAmong(pruner: Pruner, children: readonly Element[], parent: Element): Element | undefined {
  const {draft, page} = pruner
  const around = draft.lookOf(parent)
  const lengths = new Map<Appearance, number>()
  const spans = children.filter((child) => {
    const look = draft.lookOf(child)
    if (!isPlainSpan(pruner, child) || isBlank(textOf(child)) || isLineOfVerse(child, parent)) return false
    const telling = pruner.tellingClassesOf(child)
    const canMove =
      children.length === 1 &&
      (isBlock(parent) || hasTag(parent, 'a')) &&
      !textDifferences(look, around).includes('font-size') &&
      telling.every((name) => draft.factsOf(page, name).isReplaceable && draft.factsOf(page, name).isStyled)
    const isEmphasis =
      elementsMeantBy(look, around).length > 0 && !isHeading(parent) && !hasTag(parent, 'span')
    lengths.set(look, (lengths.get(look) ?? 0) + textOf(child).length)
    return (telling.length === 0 || canMove) && !isEmphasis
  })
  const lengthOf = (span: Element): number => lengths.get(draft.lookOf(span)) ?? 0
  return spans.reduce<Element | undefined>(
    (best, span) => (best && lengthOf(best) >= lengthOf(span) ? best : span),
    undefined,
  )
}

/** Whether each line is as high as before, if the parent has this look's font. */
function keepsLinesWith(pruner: Pruner, parent: Element, look: Appearance): boolean {
  const around = pruner.draft.lookOf(parent)
  const [old, now] = [strutOf(around.inherited), strutOf(look.inherited)]
  if (old.key === now.key) return true
  const outer = isOnBaseline(around) ? parentOf(parent) : undefined
  return childElements(parent).every((child, index, all) => {
    const before = all[index - 1]
    // It stands on the line of the text before it.
    if (hasTag(child, 'br')) return before !== undefined && /[^\u2028\s]$/.test(textOf(before))
    const own = pruner.draft.lookOf(child)
    const strut = strutOf(own.inherited)
    return (
      isOnBaseline(own) &&
      !own.own.has('@element') &&
      (covers(strut, old) || pruner.isCovered(around, outer)) &&
      (covers(strut, now) || pruner.isCovered(look, outer))
    )
  })
}
