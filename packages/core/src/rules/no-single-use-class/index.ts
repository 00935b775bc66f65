import {isRefusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {type ClassUse, classUsesOf} from '../../book/classes.ts'
import {isRebuilt} from '../../book/dialect.ts'
import {unknownUsesOf} from '../../book/unknown-uses.ts'
import {isGeneratedClass} from '../../css/generated-classes.ts'
import {gapClasses, houseClasses, isListed, paragraphClass} from '../../css/house-classes.ts'
import {type Mention, mentionsOf, type SheetMention} from '../../css/mentions.ts'
import {compoundsOf, parseSelectors} from '../../css/selector.ts'
import {anchorFor, selectorFrom} from '../../css/unique-selector.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Plan, Rule} from '../../engine/rule.ts'
import {removeClass} from '../../markup/attributes.ts'
import {isForeign} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'
import {rewriteSelector} from './rewrite.ts'

export interface Options {
  /** Class names that may stand once; `#` stands for a number. */
  allow: readonly string[]
  /** Tag names whose classes may stand once. */
  allowOn: readonly string[]
}

export const rule: Rule<Options> = {
  id: 'no-single-use-class',
  presets: {'1.0': 'error', '1.9': 'error'},
  fixes: ['unsafe'],
  needs: 'book',
  faultyProperties: ['className'],
  defaults: {allow: houseClasses, allowOn: ['abbr']},
  check({book, options, report, isActive}) {
    const allowed = [...options.allow, paragraphClass, ...gapClasses]
    for (const [name, [use, another]] of classUsesOf(book)) {
      if (!use || another || isListed(name, allowed)) continue
      if (isActive('no-generated-class') && isGeneratedClass(book, name)) continue
      const {page, element} = use
      if (
        options.allowOn.includes(element.tagName) ||
        isForeign(element) ||
        page.inertElements.includes(element)
      )
        continue
      const mentions = mentionsOf(book, page, `.${name}`)
      if (mentions.length === 0 || unknownUsesOf(book).of(page, `.${name}`)) continue
      if (mentions.some((mention) => isInVocabulary(book, mention) || isOfRoles(book, mention))) continue
      report({
        page,
        node: element,
        reason: `Only this element has the class ${quote(name)}; select it by its place in its section instead`,
        fix: {level: 'unsafe', plan: () => planRemoval(book, use, name, mentions)},
      })
    }
  },
}

const isWidelyUsed = (book: Book, name: string): boolean => (classUsesOf(book).get(name)?.length ?? 0) > 1

/** The stylesheet of a rebuilt book is its vocabulary of roles, of which a book may have just one. */
const isOfRoles = (book: Book, {sheet}: SheetMention): boolean =>
  isRebuilt(book) && sheet.path.endsWith('css/style.css')

/** In `div.tip, div.warning`, the one tip so far is one of the book's kinds of thing. */
function isInVocabulary(book: Book, {rule: {node, written}, node: mention}: Mention): boolean {
  const place = compoundsOf(written).findIndex(({nodes}) => nodes.includes(mention))
  return (parseSelectors(node.selector) ?? []).some(
    (other) =>
      String(other).trim() !== String(written).trim() &&
      compoundsOf(other)[place]?.nodes.some(
        ({type, value = ''}) =>
          type === 'class' && isWidelyUsed(book, value) && !String(written).includes(`.${value}`),
      ),
  )
}

function planRemoval(
  book: Book,
  {page, element}: ClassUse,
  name: string,
  mentions: readonly SheetMention[],
): Plan {
  const anchor = anchorFor(
    book,
    page,
    element,
    mentions.map((mention) => mention.sheet),
  )
  const advice = 'list the class in the option `allow`'
  if (!anchor)
    return refuse(
      'unclear',
      `no section around it has an id to anchor a selector on; give it one, or ${advice}`,
    )
  const selector = selectorFrom(
    anchor,
    element,
    (other) => isWidelyUsed(book, other) && !isGeneratedClass(book, other),
  )
  if (!selector) return refuse('unclear', `any selector for it would break at the next edit; ${advice}`)
  const rewrites = mentions.map((mention) => rewriteSelector(mention, page, element, selector))
  return (
    rewrites.find(isRefusal) ?? {
      apply() {
        for (const rewrite of rewrites) if (!isRefusal(rewrite)) rewrite()
        removeClass(element, name)
      },
    }
  )
}

export default toPlugin(rule)
