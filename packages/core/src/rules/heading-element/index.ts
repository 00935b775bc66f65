import type {Element} from 'hast'
import {pushTo} from '../../base/collections.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {idOf, setId} from '../../markup/attributes.ts'
import {hasTag, parentOf, replaceElement} from '../../markup/family.ts'
import {isOnlyChild, quote, tidy} from '../../markup/text.ts'
import type {Draft} from '../../restyle/draft.ts'
import {kindOf, often} from '../../restyle/faults.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'
import {onlyStyles, shedLookClasses, tellingClassesOf} from '../../restyle/wrappers.ts'
import {type FoundHeading, headingsIn} from './found.ts'

export interface Options {
  /** The words of lines that are no headings, however they look. */
  except: readonly string[]
}

export const rule: Rule<Options> = {
  id: 'heading-element',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  defaults: {except: []},
  check(context) {
    const refused = new Set(context.options.except.map(tidy))
    const byPage = new Map<Page, FoundHeading[]>()
    for (const heading of headingsIn(context.book, pagesToReshape(context)))
      if (!refused.has(heading.text)) pushTo(byPage, heading.page, heading)
    reportReshaping(context, {
      pages: [...byPage.keys()],
      isWorthAClass: true,
      reshape(draft, page) {
        for (const {element, text, tagName, why, style} of byPage.get(page) ?? []) {
          const kind = kindOf(element)
          const describe = (count: number): string =>
            `${kind} with ${quote(text)} is a heading, as ${why}; use \`<${tagName}>\`${often(count)}`
          if (!draft.step(page, element, {key: tagName + style, describe, expected: tagName})) continue
          shedLookClasses(draft, page, element)
          draft.retag(element, tagName)
          liftOutOfInlines(draft, page, element)
        }
      },
    })
  },
}

/** From MOBI, a heading may stand in `<a>`, `<big>` and `<span>`, where it would be invalid. */
function liftOutOfInlines(draft: Draft, page: Page, heading: Element): void {
  for (let around = parentOf(heading); around && isOnlyChild(heading); around = parentOf(heading)) {
    const id = idOf(around)
    const isMute = onlyStyles(around, 'id') && tellingClassesOf(draft, page, around).length === 0
    if (!hasTag(around, 'a', 'span', 'big', 'font', 'b') || !isMute || (id && idOf(heading))) return
    if (id) setId(heading, id)
    draft.drop(around, heading)
    replaceElement(around, [heading])
  }
}

export default toPlugin(rule)
