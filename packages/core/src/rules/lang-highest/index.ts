import type {Element} from 'hast'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Edit, Plan, Rule, RuleContext} from '../../engine/rule.ts'
import {restoring} from '../../gate/keep-look/restore.ts'
import {normalizeTag, whyInvalid} from '../../language/tags.ts'
import {hasAttributes, languageProperties, removeAttributes, setAttribute} from '../../markup/attributes.ts'
import {hasTag, parentOf, unwrapAll} from '../../markup/family.ts'
import {isInVerse} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'
import {type Candidate, candidatesIn} from './candidates.ts'
import {withGeneralItalics} from './italics.ts'

export const rule: Rule = {
  id: 'lang-highest',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: ['unsafe'],
  faultyProperties: ['xmlLang', 'lang'],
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
  const move = (dropped: readonly Element[]): Edit => ({
    apply() {
      for (const property of properties) setAttribute(target, property, tag)
      for (const carrier of carriers) removeAttributes(carrier, ...languageProperties)
      unwrapAll(dropped)
    },
  })
  const ways = (edit: Edit, isItalic: boolean): Edit[] => [
    edit,
    ...(isItalic ? withGeneralItalics(context, page, edit, properties.at(-1) ?? 'lang') : []),
    restoring(context, page, edit, target, [{element: target, suffix: ''}]),
  ]
  const wrappers = carriers.filter(isOnlyForLanguage)
  // A wrapper that the page's look depends on still has a purpose, so at last the tag moves without it.
  return [
    ...(wrappers.length > 0
      ? ways(
          move(wrappers),
          wrappers.some((wrapper) => hasTag(wrapper, 'i')),
        )
      : []),
    ...ways(move([]), false),
  ]
}

function isOnlyForLanguage(carrier: Element): boolean {
  const isLine = hasTag(carrier, 'span') && hasTag(parentOf(carrier), 'p') && isInVerse(carrier)
  return hasTag(carrier, 'i', 'span') && !hasAttributes(carrier, ...languageProperties) && !isLine
}

export default toPlugin(rule)
