import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Plan, Rule, RuleContext} from '../../engine/rule.ts'
import {restoring} from '../../gate/keep-look/restore.ts'
import {hasAttributes} from '../../markup/attributes.ts'
import {type ClosingCite, closingCiteOf} from '../../markup/citation.ts'
import {childElements, hasTag, parentOf, setChildren} from '../../markup/family.ts'
import {withInsertedAfter} from '../../markup/indentation.ts'
import {hasSemantic} from '../../markup/semantics.ts'
import {contentOf, isBlankText, readingText} from '../../markup/text.ts'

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
  if (hasLooseDash) return refuse('text', 'its dash stands outside it, and would be left behind')
  const holders: Element[] = []
  for (let holder = parentOf(cite); holder && holder !== quotation; holder = parentOf(holder))
    holders.push(holder)
  const emptied = holders.filter((_, index) =>
    holders.slice(0, index + 1).every((holder) => contentOf(holder).length === 1),
  )
  if (emptied.some((holder) => hasAttributes(holder)))
    return refuse('unclear', 'the element around it would be left empty, and has attributes of its own')

  function apply(): void {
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
    if (last?.type === 'text')
      before.splice(-1, 1, {...last, value: last.value.replace(/(?<![\t\n ])[\t\n ]+$/, '')})
    setChildren(holder, [...before, ...holder.children.slice(index + 1)])
    setChildren(quotation, withInsertedAfter(quotation, holders.at(-1) ?? holder, cite))
  }
  const suffix = childElements(quotation, 'cite').length > 0 ? ' > cite:last-child' : ' > cite'
  const edit = {apply, mayChange: 'layout'} as const
  return [edit, restoring(context, page, edit, quotation, [{element: cite, suffix}])]
}

export default toPlugin(rule)
