import type {Element} from 'hast'
import {Cascade} from '../../css/cascade.ts'
import {isGeneratedClass} from '../../css/generated-classes.ts'
import {mentionsOf} from '../../css/mentions.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {RuleContext} from '../../engine/rule.ts'
import {ownLanguage, removeAttributes, removeClass, tokensOf} from '../../markup/attributes.ts'
import {hasTag, parentOf, renameElement, updateElement} from '../../markup/family.ts'
import {onTrial} from '../../markup/journal.ts'
import {isForeign, isInVerse} from '../../markup/semantics.ts'
import {isOnlyChild, readingText} from '../../markup/text.ts'

const fontProperties = ['font-style', 'font-weight', 'font-variant-caps']

/** Edition 1.9: the spans that look just as `<b>` or `<i>` would under the book's own CSS. Returns them. */
export function reportSpansWithSameLook({book, pages, report}: RuleContext): Set<object> {
  const found = new Set<Element>()
  for (const page of pages) {
    if (sheetsOf(book).whyUnknown(page)) continue
    const cascade = new Cascade(book, page)
    const isFromConverter = (span: Element): boolean =>
      tokensOf(span, 'className').some((name) => isGeneratedClass(book, name))
    for (const span of page.all('span')) {
      const isLine = hasTag(parentOf(span), 'p') && isInVerse(span)
      // The manual itself asks for a `<span>` to carry a language tag.
      const tagName =
        isLine || ownLanguage(span) || isOnlyChild(span) ? undefined : elementWithSameLook(cascade, span)
      if (!tagName || isFromConverter(span) || !readingText(span) || isForeign(span)) continue
      found.add(span)
      const styled = tokensOf(span, 'className').filter(
        (name) => mentionsOf(book, page, `.${name}`).length > 0,
      )
      const replace = (): void => {
        renameElement(span, tagName)
        removeAttributes(span, 'style')
        for (const name of styled) removeClass(span, name)
      }
      report({
        page,
        node: span,
        reason: `The \`<span>\` is styled to look as \`<${tagName}>\` already does; use that`,
        expected: tagName,
        fix: {level: 'unsafe', plan: () => ({apply: replace})},
      })
    }
  }
  return found
}

function elementWithSameLook(cascade: Cascade, span: Element): string | undefined {
  if (fontProperties.every((property) => cascade.applied(span, property).length === 0)) return undefined
  const lookOf = (element: Element | undefined): string =>
    fontProperties.map((property) => cascade.value(element, property)).join()
  const look = lookOf(span)
  const hasOtherStyles = cascade
    .applied(span)
    .some(
      ({property, value}) => !fontProperties.includes(property) && value !== 'normal' && value !== 'initial',
    )
  if (hasOtherStyles || look === lookOf(parentOf(span))) return undefined
  const lookAs = (tagName: string): string =>
    onTrial(
      () => updateElement(span, {tagName, properties: {}}),
      () => lookOf(span),
    )
  return ['b', 'i'].find((tagName) => lookAs(tagName) === look)
}
