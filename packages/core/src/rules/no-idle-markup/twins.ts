// One run of text that a converter split among several elements.

import type {Element, ElementContent} from 'hast'
import {isUnderlined} from '../../css/box-kinds.ts'
import {strutOf} from '../../css/struts.ts'
import {idOf} from '../../markup/attributes.ts'
import {holdsBlocks} from '../../markup/blocks.ts'
import {hasTag, parentOf, setChildren} from '../../markup/family.ts'
import {type Appearance, decorationOf, isOnlyText, textDifferences} from '../../restyle/appearance.ts'
import {onlyStyles, whyConditional} from '../../restyle/wrappers.ts'
import {isLineOfVerse, type Pruner, phrasing} from './pruner.ts'

const goesOn = 'goes on where its twin stops'

export function joinTwins(pruner: Pruner, parent: Element): void {
  const kept: ElementContent[] = []
  const gains = new Map<Element, ElementContent[]>()
  for (const node of parent.children) {
    const last = kept.at(-1)
    const isTwin = node.type === 'element' && last?.type === 'element' && areTwins(pruner, last, node)
    if (isTwin && pruner.step(node, goesOn)) {
      const content = gains.get(last) ?? [...last.children]
      for (const child of node.children) content.push(child)
      gains.set(last, content)
      pruner.draft.drop(node)
    } else kept.push(node)
  }
  for (const [element, content] of gains) setChildren(element, content)
  if (gains.size > 0) setChildren(parent, kept)
}

function areTwins(pruner: Pruner, one: Element, other: Element): boolean {
  if (one.tagName !== other.tagName || !hasTag(one, ...phrasing) || isLineOfVerse(one, parentOf(one)))
    return false
  const {draft} = pruner
  const [look, otherLook] = [draft.lookOf(one), draft.lookOf(other)]
  const isSame = JSON.stringify(one.properties) === JSON.stringify(other.properties) && !idOf(one)
  const isAlike = pruner.isMute(one) && pruner.isMute(other)
  // Two unstyled spans side by side may each mark something, as syllables or words do.
  const isForLook =
    onlyStyles(one, 'lang', 'xmlLang', 'dir') &&
    (pruner.isMute(one, 'lang', 'xmlLang', 'dir') ||
      textDifferences(look, draft.lookOf(parentOf(one) ?? one)).length > 0)
  return (
    (isSame || isAlike) &&
    isForLook &&
    isOnlyText(look) &&
    isOnlyText(otherLook) &&
    isUnderlined(look) === isUnderlined(otherLook) &&
    textDifferences(look, otherLook).length === 0
  )
}

/**
 * Where a span has to stay, one is enough for the whole run: `<span>a</span><i>b</i><span>c</span>` becomes
 * `<span>a<i>b</i>c</span>`, if the `<i>` only adds to the span's look.
 */
export function joinAcross(pruner: Pruner, parent: Element): void {
  const {draft} = pruner
  const around = draft.lookOf(parent)
  const kept: ElementContent[] = []
  const nodes = parent.children
  for (let index = 0; index < nodes.length; index++) {
    const first = nodes[index] as ElementContent
    if (first.type !== 'element' || !isRunOfText(pruner, first, around)) {
      kept.push(first)
      continue
    }
    const look = draft.lookOf(first)
    const isGuest = (node: ElementContent | undefined): boolean =>
      node?.type === 'element' && addsTo(pruner, node, look, around)
    const run: Element[] = [first]
    for (let next = nodes[index + 1]; next?.type === 'element'; next = nodes[index + run.length]) {
      if (!isGuest(next) && !areTwins(pruner, first, next)) break
      run.push(next)
    }
    const twins = new Set(run.slice(1).filter((one) => areTwins(pruner, first, one)))
    const isJoined = twins.size > 0 && [...twins].map((twin) => pruner.step(twin, goesOn)).every(Boolean)
    index += run.length - 1
    if (!isJoined) {
      for (const element of run) kept.push(element)
      continue
    }
    while (isGuest(kept.at(-1))) run.unshift(kept.pop() as Element)
    for (const element of run)
      if (twins.has(element)) draft.drop(element)
      else if (element !== first) draft.restyle(element)
    setChildren(
      first,
      run.flatMap((element) => (element === first || twins.has(element) ? element.children : element)),
    )
    kept.push(first)
  }
  if (kept.length < nodes.length) setChildren(parent, kept)
}

function isRunOfText(pruner: Pruner, span: Element, around: Appearance): boolean {
  if (!hasTag(span, 'span') || !pruner.isMute(span)) return false
  const look = pruner.draft.lookOf(span)
  return (
    decorationOf(look).length === 0 &&
    textDifferences(look, around).length > 0 &&
    !whyConditional(look, around)
  )
}

/** Whether the element has all that the span's look adds to its parent's, and so could stand in the span. */
function addsTo(pruner: Pruner, element: Element, span: Appearance, around: Appearance): boolean {
  const look = pruner.draft.lookOf(element)
  const own = textDifferences(look, span)
  return (
    hasTag(element, ...phrasing, 'a') &&
    !holdsBlocks(element) &&
    isOnlyText(look) &&
    strutOf(look.inherited).key === strutOf(span.inherited).key &&
    !textDifferences(span, around).some((name) => own.includes(name))
  )
}
