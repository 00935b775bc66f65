import type {Element} from 'hast'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../book/page.ts'
import {scriptsOf} from '../../book/scripts.ts'
import {pushTo} from '../../collections.ts'
import {houseClasses, isListed} from '../../css/house-classes.ts'
import {waitsForAnotherFix} from '../../css/keep-styles.ts'
import {mentionsOf, opaqueMentionOf, replaceParts, whyTested} from '../../css/mentions.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {anchorFor, selectorFrom} from '../../css/unique-selector.ts'
import {removeAttributes, tokensOf} from '../../markup/attributes.ts'
import {isForeign} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Plan, Rule, RuleContext} from '../../rule.ts'
import {type Rewrite, rewriteSelector, whyOutcomeChanges} from './rewrite.ts'

export interface Options {
  /** Class names that may stand once; `#` stands for a number. */
  allow: readonly string[]
  /** Tag names whose classes may stand once. */
  allowOn: readonly string[]
}

interface Use {
  page: Page
  element: Element
}

export const rule: Rule<Options> = {
  id: 'no-single-use-class',
  presets: {'1.0': 'error', '1.9': 'error'},
  fixes: ['unsafe'],
  defaults: {allow: houseClasses, allowOn: ['abbr']},
  check(context) {
    const {book, options, report} = context
    if (!book.isWhole) return
    const touched = new Set<object>()
    for (const [name, [use, another]] of usesByClass(book)) {
      if (!use || another || isListed(name, options.allow) || options.allowOn.includes(use.element.tagName))
        continue
      if (
        mentionsOf(book, use.page, `.${name}`).length === 0 ||
        isForeign(use.element) ||
        use.page.inertElements.includes(use.element)
      )
        continue
      if (book.unreadable.some(({text}) => text.includes(name))) continue
      report({
        page: use.page,
        node: use.element,
        reason: `Only this element has the class ${quote(name)}; select it by its place in its section instead`,
        fix: {level: 'unsafe', plan: () => planRemoval(context, use, name, touched)},
      })
    }
  },
}

function usesByClass(book: Book): Map<string, Use[]> {
  const uses = new Map<string, Use[]>()
  for (const page of book.pages) {
    for (const element of [...page.having('className'), ...page.inertElements]) {
      for (const name of new Set(tokensOf(element, 'className'))) pushTo(uses, name, {page, element})
    }
  }
  return uses
}

/** `touched` holds the elements and rules that earlier fixes changed, so that this one cannot be judged yet. */
function planRemoval(context: RuleContext, {page, element}: Use, name: string, touched: Set<object>): Plan {
  const {book} = context
  const mentions = mentionsOf(book, page, `.${name}`)
  const sheets = [...new Set(mentions.map((mention) => mention.rule.sheet))]
  const classes = tokensOf(element, 'className')
  const others = classes.filter((other) => other !== name)
  const obstacle =
    book.whyIncomplete ??
    sheetsOf(book).whyUnknown(page) ??
    sheets.map(context.whyLocked).find(Boolean) ??
    whyTested(book, page, 'className', classes.join(' '), others.join(' ') || undefined) ??
    scriptsOf(book).whyNeeded(page, name)
  if (obstacle) return obstacle
  if (opaqueMentionOf(book, page, `.${name}`))
    return 'the CSS names the class in a way that cannot be updated'
  const anchor = anchorFor(book, page, element, sheets)
  if (!anchor)
    return 'no section around it has an id to anchor a selector on; give it one, or list the class in the option `allow`'

  const selector = selectorFrom(anchor, element)
  const rewrites: Rewrite[] = []
  for (const mention of mentions) {
    const rewrite = rewriteSelector(mention, page, element, selector)
    if (typeof rewrite === 'string') return rewrite
    if (rewrite) rewrites.push(rewrite)
  }
  const involved = [
    element,
    ...mentions.map((mention) => mention.rule),
    ...rewrites.flatMap(({subjects}) => subjects),
  ]
  if (involved.some((part) => touched.has(part))) return waitsForAnotherFix

  return (
    whyOutcomeChanges(book, page, rewrites) ??
    (() => {
      for (const part of involved) touched.add(part)
      for (const {rule: styleRule, first, last, text} of rewrites) replaceParts(styleRule, first, last, text)
      if (others.length > 0) element.properties.className = others
      else removeAttributes(element, 'className')
    })
  )
}

export default toPlugin(rule)
