import type {Element, ElementContent} from 'hast'
import type {Refusal} from '../../base/refusal.ts'
import {isOnBaseline} from '../../css/box-kinds.ts'
import {covers, strutOf} from '../../css/struts.ts'
import type {Page} from '../../documents/page.ts'
import {hasTag, parentOf} from '../../markup/family.ts'
import {isHeading, isInVerse} from '../../markup/semantics.ts'
import {contentOf, isOnlyChild, textOf} from '../../markup/text.ts'
import type {Appearance} from '../../restyle/appearance.ts'
import type {Draft} from '../../restyle/draft.ts'
import {kindOf} from '../../restyle/faults.ts'
import {onlyStyles, tellingClassesOf} from '../../restyle/wrappers.ts'

export interface Options {
  /** Whether a span stays if its block's own font, though no text has it, adds to the height of the lines. */
  keepLineHeight: boolean
  /** Whether a span stays if it gives a link's text another colour than its underline has. */
  keepUnderlineColor: boolean
}

export const phrasing = ['span', 'i', 'b', 'em', 'strong', 'small']

/** Whether the space that this child holds is as wide with the property as without it. */
export function sparesSpace(property: string, {children}: Element, space: ElementContent): boolean {
  if (!/^font-(style|variant)/.test(property)) return /^(color|hyphens)/.test(property)
  // Times kerns a space with capitals and quotation marks, if they are in one font.
  const index = children.indexOf(space)
  const [before = '', after = ''] = [children[index - 1], children[index + 1]].map(
    (node) => node && textOf(node),
  )
  return !/[\p{Lu}’”]/u.test(before.slice(-1) + after.slice(0, 1))
}

/** What each kind of pruning asks about the page that it works on. */
export class Pruner {
  readonly draft: Draft
  readonly page: Page
  readonly options: Options

  constructor(draft: Draft, page: Page, options: Options) {
    this.draft = draft
    this.page = page
    this.options = options
  }

  /** Notes a fault, and says whether to mend it. */
  step(element: Element, says: string, obstacle?: Refusal): boolean {
    const reason = `${kindOf(element)} ${says}`
    return this.draft.step(this.page, element, {key: reason + obstacle?.why, reason}, obstacle)
  }

  tellingClassesOf(element: Element): string[] {
    return tellingClassesOf(this.draft, this.page, element)
  }

  /** Whether its attributes and classes give it a look and no meaning, these attributes aside. */
  isOnlyForLook(element: Element, ...aside: string[]): boolean {
    return onlyStyles(element, ...aside) && this.tellingClassesOf(element).length === 0
  }

  /** Whether the lines in this element are propped open as far as that look would, or further. */
  isCovered(look: Appearance, element: Element | undefined): boolean {
    if (!element) return false
    const own = this.draft.lookOf(element)
    if (covers(strutOf(own.inherited), strutOf(look.inherited))) return true
    return isOnBaseline(own) && this.isCovered(look, parentOf(element))
  }
}

/** Word puts `<b>` around the words of a heading, where it says no more than a span would. */
export function isWrapper(element: Element): boolean {
  const parent = parentOf(element)
  const isInHeading = parent !== undefined && isHeading(parent) && isOnlyChild(element)
  return hasTag(element, 'span') || (hasTag(element, 'b') && isInHeading)
}

/** The manual writes verse as bare spans with line breaks between them. */
export function isLineOfVerse(span: Element, parent: Element | undefined): boolean {
  if (!parent || !hasTag(span, 'span') || !hasTag(parent, 'p')) return false
  if (isInVerse(span)) return true
  const isBare = Object.keys(span.properties).length === 0
  return (
    isBare &&
    parent.children.some((node) => hasTag(node, 'br')) &&
    contentOf(parent).every((node) => hasTag(node, 'span', 'br'))
  )
}
