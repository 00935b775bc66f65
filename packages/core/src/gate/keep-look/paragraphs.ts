import type {Element} from 'hast'
import {visit} from 'unist-util-visit'
import {pushTo} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {scriptsOf} from '../../book/scripts.ts'
import {appendRule, ownSheetOf} from '../../css/add-rule.ts'
import {Cascade, type Match} from '../../css/cascade.ts'
import {paragraphClass} from '../../css/house-classes.ts'
import {mentionsOf} from '../../css/mentions.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {Page} from '../../documents/page.ts'
import type {Stylesheet} from '../../documents/stylesheet.ts'
import {createElement, parentOf, rankOf} from '../../markup/family.ts'
import {onTrial} from '../../markup/journal.ts'
import type {Edit, Plan} from '../edit.ts'
import type {GateContext} from '../gate.ts'
import {whyShapeStays} from '../holds.ts'
import {copyThroughWrapper} from './copied-rules.ts'
import {createResetFinder, neutralize} from './resets.ts'

/** Moves the parent's content into the paragraph, and puts that in the parent. */
export type Wrap = (paragraph: Element) => void

export interface Wrapping {
  page: Page
  parent: Element
  /** The best first. */
  ways(): readonly Wrap[]
}

/** A plan for each new paragraph. To keep the look, each stylesheet gets one rule that undoes its paragraph styles. */
export function planParagraphs(
  context: GateContext,
  wrappings: readonly Wrapping[],
  keepsLook: boolean,
): Map<Wrapping, Plan> {
  const plans = new Map<Wrapping, Plan>()
  const bySheet = new Map<Stylesheet, Wrapping[]>()
  const mayChange = keepsLook ? undefined : 'styles'
  for (const wrapping of wrappings) {
    const {page, parent, ways} = wrapping
    // Nothing is worth working out for markup that the gate will keep as it is.
    const hold = context.whyLocked(page) ?? whyShapeStays(context, page, [parent], [parent])
    plans.set(
      wrapping,
      hold ?? ways().map((wrap) => ({apply: () => wrap(createElement('p', [])), mayChange})),
    )
    const sheet = keepsLook && !hold && ownSheetOf(context, page)
    if (sheet) pushTo(bySheet, sheet, wrapping)
  }
  for (const [sheet, own] of bySheet)
    for (const [wrapping, edits] of editsWithResets(context.book, sheet, own))
      plans.set(wrapping, [...edits, ...(plans.get(wrapping) as Edit[])])
  return plans
}

function editsWithResets(
  book: Book,
  sheet: Stylesheet,
  wrappings: readonly Wrapping[],
): [Wrapping, Edit[]][] {
  const marker = markerFor(book, sheet, wrappings)
  const create = (): Element => createElement('p', [], marker[0] === '.' ? {className: [paragraphClass]} : {})
  const cascades = new Map(wrappings.map(({page}) => [page, new Cascade(book, page)]))
  const childRules = (): [Match, Element][][] =>
    wrappings.map(({page, parent}) => rulesWithChildCombinator(cascades.get(page) as Cascade, parent))
  const before = childRules()
  const paragraphs = wrappings.map(create)
  const wrapAll = (): void =>
    wrappings.forEach(({ways}, index) => void ways()[0]?.(paragraphs[index] as Element))

  const needs = onTrial(wrapAll, () => {
    const resetsIn = new Map([...cascades].map(([page, cascade]) => [page, createResetFinder(cascade)]))
    return wrappings.map(({page}, index) => {
      const [cascade, paragraph] = [cascades.get(page) as Cascade, paragraphs[index] as Element]
      const lost = (before[index] ?? []).filter(([{rule}, element]) => !rule.matches(element, cascade.mode))
      return {
        resets: resetsIn.get(page)?.(paragraph) ?? [],
        copies: lost.flatMap(
          ([match, element]) => copyThroughWrapper(match, element, `p${marker}`, cascade.mode) ?? [],
        ),
      }
    })
  })

  const needy = wrappings.filter((_, index) => needs[index]?.resets.length)
  const selectors = [...new Set(needy.map(({parent}) => `${parent.tagName} > p${marker}`))]
  const declarations = neutralize(
    [...new Set(needs.map(({resets}) => resets))].flat(),
    `li > p${marker}`,
    sheet,
  )
  return wrappings.map((wrapping, index) => {
    const {resets = [], copies = []} = needs[index] ?? {}
    // The rule for the class may be there from an earlier run.
    const needsClass = marker[0] === '.' && mentionsOf(book, wrapping.page, marker).length > 0
    if (resets.length + copies.length === 0 && !needsClass) return [wrapping, []]
    const edits = wrapping.ways().map((wrap) => ({
      apply() {
        wrap(create())
        if (resets.length > 0) appendRule(sheet, selectors, declarations)
        for (const copy of copies) copy()
      },
    }))
    return [wrapping, edits]
  })
}

/** What has to follow `li > p`, for it to match no paragraph that the book has already. */
function markerFor(book: Book, sheet: Stylesheet, wrappings: readonly Wrapping[]): string {
  const pages = sheetsOf(book).pagesUsing(sheet)
  const tags = new Set(wrappings.map(({parent}) => parent.tagName))
  const old = pages
    .flatMap((page) => page.all('p'))
    .filter((paragraph) => tags.has(parentOf(paragraph)?.tagName ?? ''))
  // A script, or a page that is not there, may have any.
  const isAllKnown = !book.gap && pages.every((page) => scriptsOf(book).runBy(page).length === 0)
  const isAlone = (paragraph: Element): boolean => rankOf(paragraph).child + rankOf(paragraph).lastChild === 2
  if (isAllKnown && old.length === 0) return ''
  return isAllKnown && !old.some(isAlone) && !tags.has('blockquote') ? ':only-child' : `.${paragraphClass}`
}

/** Each with one element in the parent that it matches. */
function rulesWithChildCombinator(cascade: Cascade, parent: Element): [Match, Element][] {
  const found = new Map<string, [Match, Element]>()
  visit(parent, 'element', (element) => {
    for (const match of cascade.matches(element))
      if (match.rule.selector.nodes.some(({type, value}) => type === 'combinator' && value === '>'))
        found.set(`${match.sheetIndex} ${match.rule.order}`, [match, element])
  })
  return [...found.values()]
}
