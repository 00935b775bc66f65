import type {Element} from 'hast'
import type {Page} from '../../book/page.ts'
import {Cascade} from '../../css/cascade.ts'
import {planKeepingStyles} from '../../css/keep-styles.ts'
import {hasAttributes, languageOf, ownLanguage} from '../../markup/attributes.ts'
import {type ClosingCite, closingCiteOf} from '../../markup/citation.ts'
import {childElements, hasTag, parentOf, setChildren} from '../../markup/family.ts'
import {withInsertedAfter} from '../../markup/indentation.ts'
import {hasSemantic} from '../../markup/semantics.ts'
import {contentOf, isBlankText, readingText} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Plan, Rule, RuleContext} from '../../rule.ts'

export const rule: Rule = {
  id: 'blockquote-cite',
  presets: {'1.9': 'warn'},
  fixes: ['unsafe'],
  check(context) {
    for (const page of context.pages) {
      for (const quotation of page.all('blockquote')) {
        const closing = buriedCite(quotation)
        if (!closing || readingText(quotation) === readingText(closing.cite)) continue
        context.report({
          page,
          node: closing.cite,
          reason: 'The closing `<cite>` is not a direct child of its `<blockquote>`',
          fix: {level: 'unsafe', plan: () => planMove(context, page, quotation, closing)},
        })
      }
    }
  },
}

function buriedCite(quotation: Element): ClosingCite | undefined {
  let last = contentOf(quotation).at(-1)
  while (
    last?.type === 'element' &&
    hasTag(last, 'p', 'div', 'footer', 'span') &&
    !hasSemantic(last, 'postscript')
  ) {
    const closing = closingCiteOf(last)
    if (closing) return closing
    last = contentOf(last).at(-1)
  }
  return undefined
}

function planMove(
  context: RuleContext,
  page: Page,
  quotation: Element,
  {cite, hasLooseDash}: ClosingCite,
): Plan {
  if (hasLooseDash) return 'its dash stands outside it, and would be left behind'
  if (ownLanguage(cite) === undefined && languageOf(cite) !== languageOf(quotation))
    return 'it would change language'
  const cascade = new Cascade(context.book, page)
  // An inline element cannot be given its alignment back.
  if (
    cascade.value(cite, 'display') !== 'block' &&
    cascade.value(parentOf(cite), 'text-align') !== cascade.value(quotation, 'text-align')
  ) {
    return 'it would lose the alignment of its paragraph'
  }
  const holders: Element[] = []
  for (let holder = parentOf(cite); holder && holder !== quotation; holder = parentOf(holder))
    holders.push(holder)
  const emptied = holders.filter((_, index) =>
    holders.slice(0, index + 1).every((holder) => contentOf(holder).length === 1),
  )
  if (
    emptied.some((holder) => hasAttributes(holder) || holder.children.some(({type}) => type === 'comment'))
  ) {
    return 'the element around it would be left empty, and has attributes or comments of its own'
  }

  function edit(): void {
    const moved = emptied.at(-1) ?? cite
    const holder = parentOf(moved) ?? quotation
    if (holder === quotation) {
      setChildren(
        quotation,
        quotation.children.map((child) => (child === moved ? cite : child)),
      )
      return
    }
    const index = holder.children.indexOf(moved)
    const before = holder.children.slice(0, index)
    while (isBlankText(before.at(-1))) before.pop()
    const last = before.at(-1)
    if (last?.type === 'text') last.value = last.value.replace(/(?<![\t\n ])[\t\n ]+$/, '')
    setChildren(holder, [...before, ...holder.children.slice(index + 1)])
    setChildren(quotation, withInsertedAfter(quotation, holders.at(-1) ?? holder, cite))
  }
  const suffix = childElements(quotation, 'cite').length > 0 ? ' > cite:last-child' : ' > cite'
  const restore = {from: quotation, targets: [{element: cite, suffix}]}
  return planKeepingStyles(context, {page, scope: quotation, edit, moved: [quotation, ...holders], restore})
}

export default toPlugin(rule)
