import type {Page} from '../../book/page.ts'
import {loadModel, type Model} from '../../language/model.ts'
import {quote} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Rule, RuleContext} from '../../rule.ts'
import {findUntagged, type Untagged} from './find.ts'
import {bySource, createPlacer, spotAt} from './places.ts'

let languageNames: Intl.DisplayNames | undefined

function explain({passage, start, end, tag, script, isWidespread}: Untagged, page: Page): string {
  languageNames ??= new Intl.DisplayNames('en', {type: 'language'})
  const text = quote(passage.text.slice(start, end))
  const language = languageNames.of(tag) ?? tag
  const verdict = script ? `is in ${script} script, probably ${language}` : `looks like ${language}`
  const attribute = `\`${page.syntax === 'html' ? 'lang' : 'xml:lang'}="${tag}"\``
  return isWidespread
    ? `${text} ${verdict}, as ${script ? 'is' : 'does'} most of the text around it; expected ${attribute} on an element that holds it all`
    : `${text} ${verdict}, but has no language tag of its own; expected ${attribute}`
}

export const rule: Rule = {
  id: 'lang-missing',
  presets: {'1.0': 'warn', '1.9': 'warn', site: 'warn'},
  fixes: [],
  check(context) {
    if (context.pages.length === 0) return undefined
    const model = loadModel()
    return model instanceof Promise
      ? model.then((loaded) => reportUntagged(context, loaded))
      : reportUntagged(context, model)
  },
}

function reportUntagged({book, pages, report}: RuleContext, model: Model): void {
  for (const page of pages) {
    const found = findUntagged(page.tree, book.package?.language, model).flatMap((untagged) => {
      const {passage, start, end} = untagged
      const spot = spotAt(passage, start + passage.text.slice(start, end).search(/\p{L}/u))
      return spot ? [{...spot, untagged}] : []
    })
    const placeOf = page.text === undefined ? undefined : createPlacer(page.text)
    for (const spot of found.sort(bySource)) {
      const {node, untagged} = spot
      report({page, node, place: placeOf?.(spot), reason: explain(untagged, page), expected: untagged.tag})
    }
  }
}

export default toPlugin(rule)
