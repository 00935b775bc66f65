import type {Element, RootContent} from 'hast'
import {once} from '../../base/collections.ts'
import {type Refusal, refuse} from '../../base/refusal.ts'
import {isStandardEbooksSource} from '../../book/dialect.ts'
import {Cascade} from '../../css/cascade.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Plan, Rule, RuleContext} from '../../engine/rule.ts'
import {planParagraphs, type Wrap, type Wrapping} from '../../gate/keep-look/paragraphs.ts'
import {descendants, hasTag, isWithin, parentOf} from '../../markup/family.ts'
import {isBlock} from '../../markup/semantics.ts'
import {contentOf} from '../../markup/text.ts'
import {isInMenu, isInNavigation} from './exemptions.ts'
import {spareableCiteOf, wrapIn} from './wrap.ts'

export interface Options {
  /**
   * Whether the new `<p>` looks as its text did, or takes the book's paragraph styles.
   * By default it does, except in a Standard Ebooks source and in a lone plugin.
   */
  keepLook: boolean | undefined
}

export const rule: Rule<Options> = {
  id: 'block-child',
  presets: {'1.0': 'error', '1.9': 'error', site: 'warn'},
  fixes: ['safe'],
  defaults: {keepLook: undefined},
  optionTypes: {keepLook: 'boolean'},
  check(context) {
    const {book, pages, preset, options, report} = context
    const keepsLook = options.keepLook ?? (book.isWhole && !isStandardEbooksSource(book))
    const wrappings: Wrapping[] = []
    const plans = once(() => planParagraphs(context, wrappings, keepsLook))
    for (const page of pages) {
      const cascade = new Cascade(book, page)
      for (const element of preset === '1.9'
        ? page.all('li', 'header', 'blockquote', 'dd')
        : page.all('li')) {
        if (!needsBlock(context, page, element) || context.isSilenced({page, node: element})) continue
        const tag = `\`<${element.tagName}>\``
        if (contentOf(element).length === 0) {
          report({page, node: element, reason: `The ${tag} is empty; expected a block such as \`<p>\``})
          continue
        }
        const obstacle = whyNoParagraph(page, element)
        const wrapping = {page, parent: element, ways: once(() => waysToWrap(cascade, element))}
        if (!obstacle) wrappings.push(wrapping)
        const plan = (): Plan => obstacle ?? (plans().get(wrapping) as Plan)
        const reason = `The ${tag} has no block child; wrap its content in \`<p>\``
        report({page, node: element, reason, fix: {level: 'safe', plan}})
      }
    }
  },
}

function needsBlock({book, preset}: RuleContext, page: Page, element: Element): boolean {
  if (element.children.some(mayBeBlock) || isInNavigation(book, page, element) || isWithin(element, 'menu'))
    return false
  if (element.tagName === 'li' && parentOf(element) && !hasTag(parentOf(element), 'ol', 'ul')) return false
  // On a site, scripts fill empty items, and links wrap whole cards.
  if (preset === 'site') return contentOf(element).length > 0 && !isInMenu(element) && !holdsBlock(element)
  return !(page.syntax === 'html' && !book.package && isWithin(element, 'nav'))
}

function waysToWrap(cascade: Cascade, element: Element): Wrap[] {
  const way = (isTight: boolean, sparesCite: boolean) => (paragraph: Element) =>
    wrapIn(paragraph, element, {isTight, sparesCite})
  const isPreformatted = cascade.isPreformatted(element)
  // In a line that runs on, added white space would show too.
  return [
    ...(spareableCiteOf(element) ? [way(isPreformatted, true)] : []),
    way(isPreformatted, false),
    way(true, false),
  ]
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

/** Why the markup would not be valid with a `<p>`. */
function whyNoParagraph(page: Page, element: Element): Refusal | undefined {
  if (holdsBlock(element)) return refuse('unclear', 'it holds an element that cannot stand in a `<p>`')
  if (page.syntax === 'html' && isMisnested(page, element)) return refuse('unclear', 'its tags are misnested')
  return isWithin(element, 'p') ? refuse('unclear', 'it stands in a `<p>` itself') : undefined
}

export default toPlugin(rule)
