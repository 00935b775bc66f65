// Elements that can go without handing their look to another.

import type {Element, Nodes} from 'hast'
import {once} from '../../base/collections.ts'
import {isInline, isPlainBlock, isUnderlined} from '../../css/box-kinds.ts'
import {differences} from '../../css/computed.ts'
import {attributeOf, idOf, setId} from '../../markup/attributes.ts'
import {holdsBlocks} from '../../markup/blocks.ts'
import {childElements, hasTag} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'
import {contentOf, isBlank} from '../../markup/text.ts'
import {decorationOf, isOnlyText, textDifferences} from '../../restyle/appearance.ts'
import {isLineOfVerse, isWrapper, type Pruner, phrasing, sparesSpace} from './pruner.ts'
import {unwrap} from './unwrapping.ts'

const nothing = 'does nothing'
const overruled = 'is overruled by its content'
const needsContentToShow = /^(text-decoration|background)$/

const isBlockNode = (node: Nodes): boolean => node.type === 'element' && isBlock(node)

export function dropIdleChildren(pruner: Pruner, parent: Element): void {
  // An empty `<div>` parts loose text, and XHTML 1 wants something in `<body>`.
  const canSpareEmpty = once(() => contentOf(parent).length > 1 && contentOf(parent).every(isBlockNode))
  const going = childElements(parent).filter((child) => {
    const says = hasTag(child, 'div')
      ? whatDivLacks(pruner, child, parent, canSpareEmpty)
      : whatInlineLacks(pruner, child, parent)
    if (!says || !pruner.step(child, says)) return false
    const id = idOf(child)
    if (id) setId(childElements(child)[0] as Element, id)
    pruner.draft.drop(child, says === overruled ? childElements(child)[0] : undefined)
    return true
  })
  unwrap(parent, new Set(going))
}

function whatDivLacks(
  pruner: Pruner,
  div: Element,
  parent: Element,
  canSpareEmpty: () => boolean,
): string | undefined {
  const [look, around] = [pruner.draft.lookOf(div), pruner.draft.lookOf(parent)]
  const content = contentOf(div)
  const isPlain =
    isPlainBlock(look) &&
    decorationOf(look).every(
      (name) => name === 'height' && content.length === 0 && look.own.get(name)?.certain === '0',
    )
  if (!isPlain || !pruner.isOnlyForLook(div) || !hasTag(parent, 'body', 'div', 'section', 'blockquote'))
    return undefined
  if (around.own.get('display')?.mayBe(/flex|grid|table/)) return undefined
  if (content.length === 0) return canSpareEmpty() ? 'is empty' : undefined
  const handsDown = differences(look.inherited, around.inherited).length > 0
  return !handsDown && content.every(isBlockNode) ? nothing : undefined
}

function whatInlineLacks(pruner: Pruner, element: Element, parent: Element): string | undefined {
  if (!hasTag(element, ...phrasing)) return undefined
  const {draft} = pruner
  const [look, around] = [draft.lookOf(element), draft.lookOf(parent)]
  const [only, other] = element.children
  const canPassId =
    !other && hasTag(only, 'a') && !idOf(only as Element) && !attributeOf(only as Element, 'name')
  if (!isInline(look) || !pruner.isOnlyForLook(element, ...(canPassId ? ['id'] : []))) return undefined
  if (!only) {
    const drawsNothing = decorationOf(look).every((name) => needsContentToShow.test(name))
    return drawsNothing && pruner.isCovered(look, parent) ? 'is empty' : undefined
  }
  const changed = textDifferences(look, around)
  const inner = only.type === 'element' && !other ? draft.lookOf(only) : undefined
  const addsUnderline =
    isUnderlined(look) &&
    !(isUnderlined(around) && !changed.includes('color')) &&
    !(inner && isUnderlined(inner) && isOnlyText(inner))
  if (!isOnlyText(look) || addsUnderline) return undefined
  const isSpace = element.children.every(
    (node) => node.type === 'text' && isBlank(node.value.replaceAll('\u00a0', '')),
  )
  if (isSpace && changed.every((name) => sparesSpace(name, parent, element))) return 'holds only a space'
  // `<em>` says something even where it does not show.
  if (!isWrapper(element) && !(hasTag(element, 'small') && canPassId)) return undefined
  if (isLineOfVerse(element, parent)) return undefined
  const holdsOnlyBlocks = contentOf(element).length > 0 && contentOf(element).every(isBlockNode)
  if (changed.length === 0) return holdsOnlyBlocks || !holdsBlocks(element) ? nothing : undefined
  const isOverruled =
    inner &&
    isInline(inner) &&
    !textDifferences(inner, around).some((name) => changed.includes(name)) &&
    pruner.isCovered(look, parent)
  return isOverruled && !inner.own.has('vertical-align') ? overruled : undefined
}
