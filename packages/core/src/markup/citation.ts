import type {Element, Parents} from 'hast'
import {hasTag} from './family.ts'
import {contentOf, textOf, tidy} from './text.ts'

export interface ClosingCite {
  cite: Element
  /** The dash that introduces it stands outside the `<cite>`. */
  hasLooseDash: boolean
}

/** A `<cite>` that ends the parent's content as an attribution, and not as a title in a running sentence. */
export function closingCiteOf(parent: Parents): ClosingCite | undefined {
  const content = contentOf(parent)
  const cite = content.at(-1)
  if (cite?.type !== 'element' || cite.tagName !== 'cite') return undefined
  const before = tidy(
    content
      .slice(0, -1)
      .map((node) => textOf(node))
      .join(''),
  )
  const hasLooseDash = /([—–―]|--)$/.test(before)
  const isSetOff =
    !before ||
    /[.!?…”’"'»]$/.test(before) ||
    hasTag(content.at(-2), 'br') ||
    /^[—–―(]/.test(tidy(textOf(cite)))
  return isSetOff || hasLooseDash ? {cite, hasLooseDash} : undefined
}
