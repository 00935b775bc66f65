import type {Element} from 'hast'
import type {Page} from '../../book/page.ts'
import {changesLook, planKeepingStyles} from '../../css/keep-styles.ts'
import {attributeTestsOf} from '../../css/mentions.ts'
import {normalizeTag, whyInvalid} from '../../language/tags.ts'
import {hasAttributes, languageProperties, removeAttributes} from '../../markup/attributes.ts'
import {hasTag, parentOf, setChildren} from '../../markup/family.ts'
import {isInVerse} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Plan, Rule, RuleContext} from '../../rule.ts'
import {type Candidate, candidatesIn} from './candidates.ts'
import {generalItalics} from './italics.ts'

export const rule: Rule = {
  id: 'lang-highest',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: ['unsafe'],
  check(context) {
    for (const page of context.pages) {
      for (const candidate of candidatesIn(page)) {
        const {target, tag, carriers} = candidate
        if (whyInvalid(normalizeTag(tag)) || carriers.some((node) => context.isSilenced({page, node})))
          continue
        context.report({
          page,
          node: target,
          reason: `All the text of this \`<${target.tagName}>\` is in ${quote(tag)}, so the language tag belongs on it`,
          expected: tag,
          fix: {level: 'unsafe', plan: () => planMove(context, page, candidate)},
        })
      }
    }
  },
}

function planMove(context: RuleContext, page: Page, {target, tag, carriers}: Candidate): Plan {
  const properties = languageProperties.filter((property) =>
    carriers.some((carrier) => property in carrier.properties),
  )
  const farReaching = attributeTestsOf(context.book, page, 'lang').find(({rule: {selector}}) =>
    /~(?!=)|:has\(/.test(String(selector)),
  )
  if (farReaching)
    return `\`${String(farReaching.rule.selector).trim()}\` may style other elements by this tag`

  function plan(dropped: readonly Element[]): Plan {
    const moved = [...new Set(dropped.flatMap((wrapper) => parentOf(wrapper) ?? []))]
    const isDropped = new Set<object>(dropped)
    const edit = (): void => {
      for (const property of properties) target.properties[property] = tag
      for (const carrier of carriers) removeAttributes(carrier, ...languageProperties)
      for (const parent of moved) {
        setChildren(
          parent,
          parent.children.flatMap((child) =>
            child.type === 'element' && isDropped.has(child) ? child.children : child,
          ),
        )
      }
    }
    const general = dropped.some((wrapper) => hasTag(wrapper, 'i'))
      ? generalItalics(context, page, properties.at(-1) ?? 'lang')
      : undefined
    return planKeepingStyles(context, {
      page,
      scope: target,
      edit,
      moved,
      general,
      restore: {from: target, targets: [{element: target, suffix: ''}]},
    })
  }

  // A wrapper that the page's look depends on still has a purpose, so the tag moves without it.
  const wrappers = carriers.filter(isOnlyForLanguage)
  const preferred = plan(wrappers)
  const isAboutLook = typeof preferred === 'string' && preferred.startsWith(changesLook)
  return isAboutLook && wrappers.length > 0 ? plan([]) : preferred
}

function isOnlyForLanguage(carrier: Element): boolean {
  const bare = {...carrier}
  removeAttributes(bare, ...languageProperties)
  const isLine = hasTag(carrier, 'span') && hasTag(parentOf(carrier), 'p') && isInVerse(carrier)
  return hasTag(carrier, 'i', 'span') && !hasAttributes(bare) && !isLine
}

export default toPlugin(rule)
