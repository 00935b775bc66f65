import type {Element, RootContent} from 'hast'
import type {Page} from '../../book/page.ts'
import {referencesOf} from '../../book/references.ts'
import {Cascade} from '../../css/cascade.ts'
import {descendants, hasTag, isWithin, parentOf} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'
import {contentOf} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Plan, Rule, RuleContext} from '../../rule.ts'
import {isInMenu, isInNavigation} from './exemptions.ts'
import {whyLayoutBreaks} from './layout.ts'
import {wrapInParagraph} from './wrap.ts'

export const rule: Rule = {
  id: 'block-child',
  presets: {'1.0': 'error', '1.9': 'error', site: 'warn'},
  fixes: ['safe'],
  check(context) {
    const {book, pages, preset, report} = context
    for (const page of pages) {
      for (const element of preset === '1.9'
        ? page.all('li', 'header', 'blockquote', 'dd')
        : page.all('li')) {
        if (
          element.children.some(mayBeBlock) ||
          isInNavigation(book, page, element) ||
          isWithin(element, 'menu')
        )
          continue
        if (element.tagName === 'li' && parentOf(element) && !hasTag(parentOf(element), 'ol', 'ul')) continue
        const isEmpty = contentOf(element).length === 0
        // On a site, scripts fill empty items, and links wrap whole cards.
        if (preset === 'site' && (isEmpty || isInMenu(element) || holdsBlock(element))) continue

        const tag = `\`<${element.tagName}>\``
        if (isEmpty)
          report({page, node: element, reason: `The ${tag} is empty; expected a block such as \`<p>\``})
        else {
          const fix = {level: 'safe', plan: () => planWrapping(context, page, element)} as const
          report({
            page,
            node: element,
            reason: `The ${tag} has no block child; wrap its content in \`<p>\``,
            fix,
          })
        }
      }
    }
  },
}

/** Raw HTML and MDX components cannot be seen into. */
function mayBeBlock(node: RootContent): boolean {
  if (node.type === 'element') return isBlock(node)
  const {type, value} = node as {type: string; value?: string}
  return type === 'raw'
    ? /<(p|div|[uod]l|h\d|table|blockquote|pre|figure|details)\b/i.test(value ?? '')
    : /^mdx.*Flow/.test(type)
}

function holdsBlock(element: Element): boolean {
  return descendants(element).some(
    (inner) =>
      isBlock(inner) ||
      (inner.tagName.includes('-') && !isWithin(inner, 'math', 'svg')) ||
      hasTag(inner, 'template', 'slot'),
  )
}

/** HTML carries an unclosed `<b>` on into the next item, where it has no tags of its own to wrap. */
function isMisnested({text}: Page, element: Element): boolean {
  return descendants(element).some(({tagName, position}) => {
    const source = position && text?.slice(position.start.offset, position.end.offset).toLowerCase()
    const isFormatting = /^(a|b|big|code|em|font|i|nobr|s|small|strike|strong|tt|u)$/.test(tagName)
    const startsOutside = (position?.start.offset ?? 0) < (element.position?.start.offset ?? 0)
    return (
      isFormatting && source?.[0] === '<' && (startsOutside || !new RegExp(`</${tagName}\\s*>$`).test(source))
    )
  })
}

function planWrapping(context: RuleContext, page: Page, element: Element): Plan {
  if (holdsBlock(element)) return 'it holds an element that cannot stand in a `<p>`'
  if (page.syntax === 'html' && isMisnested(page, element)) return 'its tags are misnested'
  if (isWithin(element, 'p')) return 'it stands in a `<p>` itself'
  const cascade = new Cascade(context.book, page)
  const wrap = (): void => wrapInParagraph(element, cascade.isPreformatted(element))
  return (
    referencesOf(context.book).whyFrozen(element) ??
    whyLayoutBreaks(context, {page, element, cascade, wrap}) ??
    wrap
  )
}

export default toPlugin(rule)
