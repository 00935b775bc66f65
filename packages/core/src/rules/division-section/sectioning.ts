import type {Element, ElementContent} from 'hast'
import {refuse} from '../../base/refusal.ts'
import {usesContent} from '../../book/links.ts'
import {referencesOf} from '../../book/references.ts'
import {appendRule, ownSheetOf} from '../../css/add-rule.ts'
import {Cascade} from '../../css/cascade.ts'
import {mentionsOf, replaceParts} from '../../css/mentions.ts'
import type {Page} from '../../documents/page.ts'
import type {Edit, RuleContext} from '../../engine/rule.ts'
import {addressOf, markersOf} from '../../ids/markers.ts'
import {removeMarker} from '../../ids/rename.ts'
import {usageOf} from '../../ids/usage.ts'
import {idOf, setId, tokensOf} from '../../markup/attributes.ts'
import {createElement, hasTag, isWithin, parentOf, renameElement, setChildren} from '../../markup/family.ts'
import {indentOf, lineBreak} from '../../markup/indentation.ts'
import {isPageBreak} from '../../markup/semantics.ts'
import {slotOf} from '../../markup/slots.ts'
import type {Division} from '../../outline/divisions.ts'
import type {Extent} from './extent.ts'

/** The ways to make the division a section, the neatest first. */
export function planSection(context: RuleContext, page: Page, division: Division, extent: Extent): Edit[] {
  const {book} = context
  const {top, last} = extent
  const isOneDiv = top === last && hasTag(top, 'div')
  const rename = (): Element => {
    renameElement(top, 'section')
    return top
  }
  const retagged = isOneDiv ? selectorsNamingDiv(context, page, top) : []
  const renameInCssToo = (): Element => {
    for (const retag of retagged) retag()
    return rename()
  }
  const makers = [
    ...(isOneDiv ? [rename] : []),
    ...(retagged.length > 0 ? [renameInCssToo] : []),
    () => wrap(extent),
  ]

  const marker = markersOf(division).find(
    (one) =>
      !isPageBreak(one) &&
      referencesOf(book).landingOn(page, one).length > 0 &&
      !referencesOf(book).landingOn(page, one).some(usesContent) &&
      usageOf(book, page, one, addressOf(one) ?? '') === 'link',
  )
  const keepHeadingSize = division.rank === 1 ? planHeadingSize(context, page, division.heading) : undefined
  const edit = (make: () => Element | undefined, named: Element | undefined): Edit => ({
    apply() {
      const section = make()
      if (!section) return refuse('unclear', 'it does not begin and end in the same element')
      const id = named && addressOf(named)
      if (named && id && !idOf(section)) {
        removeMarker(named)
        setId(section, id)
      }
      return keepHeadingSize?.()
    },
  })
  return makers.flatMap((make) => [...(marker ? [edit(make, marker)] : []), edit(make, undefined)])
}

/** The lines in it are not indented further: that would rewrite the whole chapter for the sake of two tags. */
function wrap({first, top, last}: Extent): Element | undefined {
  const parent = parentOf(top)
  const children: ElementContent[] = parent?.children ?? []
  const at = slotOf(top)?.index ?? 0
  const marked = children.lastIndexOf(first, at)
  const [start, end] = [marked < 0 ? at : marked, children.indexOf(last, at) + 1]
  if (!parent || end <= start) return undefined
  const indent = indentOf(first.type === 'element' ? first : top)
  const content = children.slice(start, end)
  const section = createElement(
    'section',
    indent === undefined ? content : [lineBreak(indent), ...content, lineBreak(indent)],
  )
  setChildren(parent, children.toSpliced(start, end - start, section))
  return section
}

/** For each `div.chapter`, what makes it `.chapter`. */
function selectorsNamingDiv({book}: RuleContext, page: Page, div: Element): (() => void)[] {
  const names = [
    ...tokensOf(div, 'className').map((name) => `.${name}`),
    ...(idOf(div) ? [`#${idOf(div)}`] : []),
  ]
  return names
    .flatMap((name) => mentionsOf(book, page, name))
    .flatMap((mention) => {
      const tag = mention.node.prev()
      return tag?.type === 'tag' && tag.value === 'div' ? () => replaceParts(mention, tag, tag, '') : []
    })
}

const sizeOfH1 = {'font-size': '2em', 'margin-top': '0.67em', 'margin-bottom': '0.67em'}

/** Most reading systems shrink an `<h1>` in a section, unless the book says how large it is. */
function planHeadingSize(context: RuleContext, page: Page, heading: Element): (() => void) | undefined {
  const cascade = new Cascade(context.book, page)
  const unset = Object.entries(sizeOfH1).filter(([property]) =>
    cascade
      .applied(heading, property)
      .every(({origin, condition, pseudoElement}) => origin === 'browser' || condition.text || pseudoElement),
  )
  const sheet = ownSheetOf(context, page)
  const isShrunkAlready = isWithin(heading, 'section', 'article')
  return sheet && unset.length > 0 && !isShrunkAlready ? () => appendRule(sheet, ['h1'], unset) : undefined
}
