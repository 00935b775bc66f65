// One run of text that a converter split among several elements.

import type {Element, ElementContent} from 'hast'
import {isUnderlined} from '../../css/box-kinds.ts'
import {idOf} from '../../markup/attributes.ts'
import {hasTag, parentOf, setChildren} from '../../markup/family.ts'
import {isOnlyText, textDifferences} from '../../restyle/appearance.ts'
import {onlyStyles} from '../../restyle/wrappers.ts'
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
  const isAlike = pruner.isOnlyForLook(one) && pruner.isOnlyForLook(other)
  // Two unstyled spans side by side may each mark something, as syllables or words do.
  const isForLook =
    onlyStyles(one, 'lang', 'xmlLang', 'dir') &&
    (pruner.isOnlyForLook(one, 'lang', 'xmlLang', 'dir') ||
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
