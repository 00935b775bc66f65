import type {Element} from 'hast'
import type {Page} from '../../book/page.ts'
import {Cascade} from '../../css/cascade.ts'
import {slugOf, toValidId, toXmlName} from '../../ids/slug.ts'
import {headingOf, headingParts} from '../../markup/headings.ts'
import {semanticsOf} from '../../markup/semantics.ts'
import type {RuleContext} from '../../rule.ts'
import {numberingOf} from '../../titles/from-headings.ts'

export interface Position {
  /** The id of the section around this one. */
  parentId: string | undefined
  /** Its place among its sibling sections, from 1. */
  number: number
}

/** The name that the section's file would have: its title, or its kind and number. */
export function wouldBeName(
  {book, preset}: RuleContext,
  page: Page,
  section: Element,
  {parentId, number}: Position,
): string {
  const heading = headingOf(section)
  const [main] = heading ? headingParts(heading, new Cascade(book, page)) : []
  const numbering = main && preset !== 'site' ? numberingOf(main, page) : undefined
  const semantic = slugOf(semanticsOf(section).find((name) => !/matter$|fiction$/.test(name)) ?? '')
  const kind = toXmlName(slugOf(numbering?.label ?? '') ?? semantic ?? section.tagName, 'section')
  const title = main && !numbering ? slugOf(main.text) : undefined
  if (title) return toXmlName(title, kind)

  const own = numbering?.value ?? number
  if (!parentId)
    return numbering || !semantic || /chapter|part|division|volume|poem|story/.test(semantic)
      ? `${kind}-${own}`
      : kind
  // A chapter in `part-3` is `chapter-3-2`, and so is a subchapter in `chapter-3`.
  const parentNumbers = /(-\d+)+$/.exec(parentId)?.[0]
  const isOwnKind = numbering?.label !== undefined || /^(chapter|part|division|volume)$/.test(kind)
  return isOwnKind ? `${kind}${parentNumbers ?? ''}-${own}` : `${toValidId(parentId, kind)}-${own}`
}
