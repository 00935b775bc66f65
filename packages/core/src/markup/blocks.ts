import type {Element} from 'hast'
import {descendants, hasTag, parentOf} from './family.ts'
import {isBlock} from './semantics.ts'
import {textOf, tidy} from './text.ts'

export const holdsBlocks = (element: Element): boolean => descendants(element).some(isBlock)

export const hasPicture = (element: Element): boolean =>
  [element, ...descendants(element)].some((inner) => hasTag(inner, 'img', 'svg', 'object', 'video'))

const mayBeBlank = /^(span|br|a|b|i|em|strong|font|u|small|big)$/

/** A paragraph or `<div>` that shows nothing, though it may take room. */
export function isBlankBlock(element: Element): boolean {
  return (
    hasTag(element, 'p', 'div') &&
    !element.children.some((child) => child.type === 'text' && /\S/.test(child.value)) &&
    descendants(element).every(({tagName, properties}) => mayBeBlank.test(tagName) && !properties.href) &&
    tidy(textOf(element)) === ''
  )
}

/** `* * *`, `⁂` and the like. */
export const isOrnament = (text: string): boolean => /^[\s*∗⁂•·◆◇❦❧✽✱#~§=_–—-]{1,40}$/u.test(text)

/** Whether a block stands in an inline element, as converters from MOBI leave it. */
export function isInLine(block: Element): boolean {
  const parent = parentOf(block)
  return (
    parent !== undefined &&
    !isBlock(parent) &&
    !hasTag(parent, 'body', 'td', 'th', 'caption', 'foreignObject')
  )
}
