import type {Element} from 'hast'
import {memoize, pushTo} from '../../base/collections.ts'
import {refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {isPlainBlock} from '../../css/box-kinds.ts'
import type {Page} from '../../documents/page.ts'
import {hasAttributes, tokensOf} from '../../markup/attributes.ts'
import {holdsBlocks, isInLine} from '../../markup/blocks.ts'
import {closest, createElement, hasTag, isWithin, parentOf, setChildren} from '../../markup/family.ts'
import {isBlock, isForeign, isHeading, isInVerse, isPageBreak, semanticsOf} from '../../markup/semantics.ts'
import {readingText, textOf, tidy} from '../../markup/text.ts'
import {type Appearance, taking, varied} from '../../restyle/appearance.ts'
import type {Draft, Fault} from '../../restyle/draft.ts'
import {elementsMeantBy, isOnlySmaller} from '../../restyle/emphasis.ts'
import {kindOf} from '../../restyle/faults.ts'
import {canHoist} from '../../restyle/hoisting.ts'
import {
  hintsOn,
  removeHints,
  shedLookClasses,
  tellingClassesOf,
  whyConditional,
} from '../../restyle/wrappers.ts'

type Test = (element: Element) => boolean

function faultOf(element: Element, says: string, expected: string): Fault {
  const reason = `${kindOf(element)} ${says}`
  return {key: reason, reason, expected}
}

export function replaceObsolete(draft: Draft, page: Page, isOpen: Test): void {
  for (const element of page.all('font', 'center', 'big').filter((one) => isOpen(one) && !isForeign(one))) {
    const isCentre = element.tagName === 'center'
    const tagName = isCentre ? (holdsBlocks(element) || !readingText(element) ? 'div' : 'p') : 'span'
    const unknown = ['size', 'color', 'face'].find(
      (name) => name in element.properties && !hintsOn(element).includes(name),
    )
    const obstacle = unknown
      ? refuse('look', `no declaration is known to do what its \`${unknown}\` does`)
      : undefined
    if (!draft.step(page, element, faultOf(element, 'is obsolete; use CSS', tagName), obstacle)) continue
    removeHints(draft, element)
    draft.retag(element, tagName)
    draft.restyle(element).hadStyle = true
  }
}

const propertyOfTag: Record<string, string> = {b: 'font-weight', i: 'font-style'}

export function replaceSpans(draft: Draft, page: Page, isOpen: Test): void {
  for (const span of page.elements.filter((one) => hasTag(one, 'span') && isOpen(one))) {
    const parent = parentOf(span)
    if (!parent || !textOf(span) || holdsBlocks(span) || !isStyledAsText(draft, page, span)) continue
    const [look, around] = [draft.lookOf(span), draft.lookOf(parent)]
    const meant = elementsMeantBy(look, around)
    const isSmall =
      meant.length === 0 && isOnlySmaller(look, around) && tellingClassesOf(draft, page, span).length === 0
    const [outer, ...inner] = isSmall && !isWithin(span, 'sup', 'sub', 'small') ? ['small'] : meant
    if (!outer || stylesWholeHeading(draft, span)) continue
    // A space is wider in bold and narrower when small. One in italics is for `no-idle-markup`.
    if (!tidy(textOf(span)) && !(/^(b|small)$/.test(outer) && textOf(span).includes('\u00a0'))) continue
    const obstacle = whyConditional(look, around)
    const tags = [outer, ...inner].map((tag) => `<${tag}>`).join('')
    if (!draft.step(page, span, faultOf(span, `means \`${tags}\`; use that`, outer), obstacle)) continue
    shedLookClasses(draft, page, span)
    draft.retag(span, outer)
    nest(draft, span, inner, around)
  }
}

/** Each further element takes one more part of the look, and the innermost all of it. */
function nest(draft: Draft, span: Element, tagNames: readonly string[], around: Appearance): void {
  const look = draft.lookOf(span)
  const plain = varied(
    look,
    [...look.own.keys()].map((name) => [name, undefined]),
  )
  const without = (tags: readonly string[]): string[] => tags.map((tag) => propertyOfTag[tag] ?? '')
  if (tagNames.length > 0) draft.restyle(span, taking(look, around, without(tagNames)))
  let holder = span
  for (const [index, tagName] of tagNames.entries()) {
    const element = createElement(tagName, holder.children)
    setChildren(holder, [element])
    draft.restyle(element, taking(plain, around, without(tagNames.slice(index + 1))))
    holder = element
  }
}

/** A span with a semantic, a line of verse and a page number are what they are, however they look. */
function isStyledAsText(draft: Draft, page: Page, span: Element): boolean {
  const isStyled =
    'style' in span.properties ||
    draft.subjects.has(span) ||
    tokensOf(span, 'className').some((name) => draft.factsOf(page, name).isStyled)
  const isLine = hasTag(parentOf(span), 'p') && isInVerse(span)
  return isStyled && !isLine && semanticsOf(span).length === 0 && !isPageBreak(span) && !isForeign(span)
}

/** That is the heading's own look, and `no-idle-markup` gives it to the heading. */
function stylesWholeHeading(draft: Draft, span: Element): boolean {
  const heading = closest(span, isBlock)
  if (!heading || !isHeading(heading) || !canHoist(draft.lookOf(heading), 'font-weight')) return false
  const look = draft.lookOf(span)
  const differs = (element: Element): boolean =>
    element.children.some((child) =>
      child.type === 'element'
        ? differs(child)
        : child.type === 'text' &&
          tidy(child.value) !== '' &&
          elementsMeantBy(look, draft.lookOf(element)).length > 0,
    )
  return !look.own.has('vertical-align') && !differs(heading)
}

const isParagraphShaped = (div: Element): boolean =>
  !holdsBlocks(div) &&
  /[\p{L}\p{N}\u00a0*]/u.test(textOf(div, (inner) => hasTag(inner, 'svg', 'script', 'style')))

const namedDivsIn = memoize((page: Page) =>
  page.all('div').flatMap((div) =>
    tokensOf(div, 'className').map((name) => ({
      name,
      length: isParagraphShaped(div) ? textOf(div).length : 0,
    })),
  ),
)

/** A class that a person chose may mark a line of verse or a caption. It marks paragraphs if they run on like prose. */
export const proseClassesOf = memoize((book: Book): ReadonlySet<string> => {
  const lengths = new Map<string, number[]>()
  for (const {name, length} of book.pages.flatMap(namedDivsIn)) pushTo(lengths, name, length)
  const isProse = (all: number[]): boolean =>
    all.length >= 5 && all.filter((length) => length > 150).length > all.length / 3
  return new Set([...lengths].flatMap(([name, all]) => (isProse(all) ? name : [])))
})

export function replaceDivs(draft: Draft, page: Page, isOpen: Test): void {
  for (const div of page.all('div')) {
    if (!isOpen(div) || !isParagraphShaped(div) || isWithin(div, 'p', 'svg', 'dl', 'hgroup')) continue
    // There it is invalid already, and a `<p>` would be no better.
    if (isInLine(div)) continue
    if (hasAttributes(div, 'id', 'className', 'style', 'align', 'lang', 'xmlLang', 'dir')) continue
    const named = tellingClassesOf(draft, page, div)
    const isBare = !hasAttributes(div, 'id')
    if (named.some((name) => !proseClassesOf(draft.context.book).has(name))) continue
    if ((isBare && !/[.!?。…]\W*$/u.test(readingText(div))) || !isPlainBlock(draft.lookOf(div))) continue
    if (draft.step(page, div, faultOf(div, 'is a paragraph; use `<p>`', 'p'))) draft.retag(div, 'p')
  }
}
