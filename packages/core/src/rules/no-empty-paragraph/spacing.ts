import type {Element, ElementContent} from 'hast'
import {refuse} from '../../base/refusal.ts'
import {anchorNameOf} from '../../book/references.ts'
import {fontSizeInPixels} from '../../css/reading.ts'
import {overridden} from '../../css/styles.ts'
import {Value} from '../../css/value.ts'
import type {Page} from '../../documents/page.ts'
import {type Edge, type Gap, gapsIn} from '../../gate/look/gaps.ts'
import {hasAttributes, idOf, setId} from '../../markup/attributes.ts'
import {isBlankBlock} from '../../markup/blocks.ts'
import {
  createElement,
  descendants,
  hasTag,
  parentOf,
  setChildren,
  siblingElement,
} from '../../markup/family.ts'
import {isPageBreak, pageNumberId} from '../../markup/semantics.ts'
import {contentOf, isBlankText, readingText} from '../../markup/text.ts'
import {type Appearance, bareBlockIn, varied, write} from '../../restyle/appearance.ts'
import type {Draft, Fault} from '../../restyle/draft.ts'

const fault: Fault = {key: 'blank', reason: 'A blank paragraph makes the space; use a margin'}
const unknown = refuse('look', 'the room that it takes cannot be worked out')
const nowhere = refuse('look', 'no block beside it could take the space as a margin')

const idleAttributes = 'id className style lang xmlLang dir align size face color'.split(' ')

/** An empty `<div>` takes no room, and may be an anchor or a page marker. */
function isSpacer(draft: Draft, element: Element): boolean {
  const {own} = draft.lookOf(element)
  const takesRoom = contentOf(element).length > 0 || (own.get('height')?.key ?? '0') !== '0'
  const isPlain = (one: Element): boolean =>
    !hasAttributes(one, ...idleAttributes) &&
    !one.children.some(({type}) => type === 'comment') &&
    !anchorNameOf(one) &&
    !isPageBreak(one)
  return (
    (hasTag(element, 'p') || (hasTag(element, 'div') && takesRoom)) &&
    [element, ...descendants(element)].every(isPlain)
  )
}

/** Takes out a page's blank paragraphs, and gives the room that they took to the blocks beside them. */
export function replaceBlanks(draft: Draft, page: Page): void {
  const gaps = gapsIn(page, (element) => draft.lookOf(element))
  const replaced = new Map<ElementContent, Element[]>()
  const isRare = gaps.filter(isBetweenProse).length * 5 <= gaps.length
  for (const gap of gaps) {
    const spacers = gap.blanks.filter((one) => isSpacer(draft, one))
    // An `<hr/>` that stands for a scene break is a blank too, and XHTML 1 wants something in `<body>`.
    const takesNoRoom = (one: Element): boolean => hasTag(one, 'div') && one.children.length === 0
    const isAllSpace = gap.blanks.every((one) => spacers.includes(one) || takesNoRoom(one))
    if (spacers.length === 0 || gaps.length === 1 || !isAllSpace) continue
    const edge = receiverOf(gap)
    const addsNoRoom = Math.abs(gap.size - Math.max(0, ...gap.edges.map(({size}) => size))) < 1
    const isIdle = !gap.next || (addsNoRoom && !gap.partsText)
    const obstacle = isIdle ? undefined : Number.isNaN(gap.size) ? unknown : edge ? undefined : nowhere
    const taken = spacers.map((one) =>
      draft.step(page, one, obstacle ? {...fault, key: obstacle.why} : fault, obstacle),
    )
    if (!taken.every(Boolean)) continue

    for (const spacer of spacers) replaced.set(spacer, anchorsFor(draft, spacer, edge))
    if (isIdle || !edge) continue
    if (isRare && isBetweenProse(gap) && edge.size === 0)
      replaced.get(spacers[0] as Element)?.unshift(sceneBreak(draft, gap, edge.element))
    else draft.restyle(edge.element, withMargin(draft.lookOf(edge.element), edge.side, gap.size))
  }
  for (const parent of new Set([...replaced.keys()].flatMap((one) => parentOf(one as Element) ?? []))) {
    const kept: ElementContent[] = []
    for (const node of parent.children) {
      const nodes = replaced.get(node) ?? [node]
      if (nodes.length === 0 && isBlankText(kept.at(-1))) kept.pop()
      kept.push(...nodes)
    }
    setChildren(parent, kept)
  }
}

function receiverOf({edges}: Gap): Edge | undefined {
  const isWrapper = ({element}: Edge): boolean =>
    hasTag(element, 'body', 'section', 'article') ||
    (hasTag(element, 'div') && descendants(element).some((inner) => /^(p|h\d)$/.test(inner.tagName)))
  const own = edges.filter((edge) => !isWrapper(edge) && !hasTag(edge.element, 'td', 'th'))
  return (
    own.find(({side}) => side === 'top') ??
    edges.findLast(({side, element}) => side === 'top' && !hasTag(element, 'body')) ??
    own.at(-1)
  )
}

/** The ids in a blank paragraph go to the block after it, or else to empty elements in its place. */
function anchorsFor(draft: Draft, spacer: Element, edge: Edge | undefined): Element[] {
  const all = [spacer, ...descendants(spacer)]
  for (const element of all) draft.drop(element)
  return all.flatMap((element) => {
    const id = idOf(element)
    if (!id) return []
    if (edge?.side === 'top' && !idOf(edge.element) && !pageNumberId.test(id)) {
      setId(edge.element, id)
      return []
    }
    const anchor = createElement('div', [])
    setId(anchor, id)
    draft.restyle(anchor, bareBlockIn(draft.lookOf(parentOf(spacer) ?? spacer)))
    return anchor
  })
}

/** Rounded, so that gaps which nearly agree come to share a rule. */
function inEms(size: number, look: Appearance): string {
  const em = fontSizeInPixels(look)
  const amounts = [0.25, 0.1, 0.05].map((step) => Number((Math.round(size / em / step) * step).toFixed(2)))
  const amount = amounts.find((one) => Math.abs(one * em - size) <= 1.7) ?? amounts.at(-1)
  return amount === 0 ? '0' : `${amount}em`
}

function withMargin(look: Appearance, side: Edge['side'], size: number): Appearance {
  const [property, value] = [`margin-${side}`, inEms(size, look)]
  const isUnknownByDefault = look.own.get('@element')?.css === 'hr'
  return varied(
    look,
    [[property, Value.of(value)], ...(isUnknownByDefault ? [[`@${property}`, overridden] as const] : [])],
    [write(property, value)],
  )
}

function isBetweenProse({previous, next, blanks, size, line}: Gap): boolean {
  const isProse = (element: Element | undefined): boolean =>
    element !== undefined && hasTag(element, 'p') && readingText(element).length > 60
  const [first] = blanks
  return (
    first !== undefined &&
    blanks.every(isBlankBlock) &&
    size >= 0.9 * line &&
    isProse(previous) &&
    isProse(next) &&
    siblingElement(first, -1) === previous &&
    siblingElement(blanks.at(-1) ?? first, 1) === next &&
    /[.!?…。][”’"»«)]*$/u.test(readingText(previous as Element)) &&
    // A quotation or a letter is set off by blank lines too, but has a look of its own.
    String(previous?.properties.className) === String(next?.properties.className)
  )
}

function sceneBreak(draft: Draft, {size}: Gap, next: Element): Element {
  const rule = createElement('hr', [], {className: ['scene-break']})
  const around = draft.lookOf(parentOf(next) ?? next)
  const values = {border: 'none', height: '0', 'margin-top': inEms(size, around), 'margin-bottom': '0'}
  const changes = Object.entries(values).flatMap(([name, value]) => [
    [name, Value.of(value)] as const,
    [`@${name}`, overridden] as const,
  ])
  const written = Object.entries(values).map(([name, value]) => write(name, value))
  draft.restyle(rule, varied(bareBlockIn(around), [['@element', Value.of('hr')], ...changes], written))
  return rule
}
