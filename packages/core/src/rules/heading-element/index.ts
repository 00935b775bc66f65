import type {Element} from 'hast'
import {pushTo} from '../../base/collections.ts'
import {refuse} from '../../base/refusal.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {idOf, setId} from '../../markup/attributes.ts'
import {isInLine} from '../../markup/blocks.ts'
import {hasTag, parentOf, replaceElement} from '../../markup/family.ts'
import {isOnlyChild, quote, tidy} from '../../markup/text.ts'
import type {Draft} from '../../restyle/draft.ts'
import {kindOf} from '../../restyle/faults.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'
import {onlyStyles, shedLookClasses, tellingClassesOf} from '../../restyle/wrappers.ts'
import {reportEmptyHeadings} from './empty.ts'
import {type FoundHeading, headingsIn} from './found.ts'

export interface Options {
  /** The words of lines that are no headings, however they look. */
  except: readonly string[]
}

export const rule: Rule<Options> = {
  id: 'heading-element',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  needs: 'css',
  ignores: ['titles', 'unlinked ids'],
  defaults: {except: []},
  check(context) {
    const refused = new Set(context.options.except.map(tidy))
    const byPage = new Map<Page, FoundHeading[]>()
    for (const heading of headingsIn(context.book, pagesToReshape(context)))
      if (!refused.has(heading.text)) pushTo(byPage, heading.page, heading)
    reportEmptyHeadings(context, pagesToReshape(context))
    reportReshaping(context, {
      pages: [...byPage.keys()],
      inputsOf: (page) => (byPage.get(page) ?? []).flatMap((heading) => Object.values(heading)),
      isWorthAClass: true,
      reshape(draft, page) {
        for (const {element, text, tagName, why, style} of byPage.get(page) ?? []) {
          const reason = `${kindOf(element)} with ${quote(text)} is a heading, as ${why}; use \`<${tagName}>\``
          const wrappers = inlinesAround(draft, page, element)
          const fault = {key: tagName + style + !wrappers, reason, expected: tagName}
          if (!draft.step(page, element, fault, wrappers ? undefined : invalidThere)) continue
          shedLookClasses(draft, page, element)
          draft.retag(element, tagName)
          liftOut(draft, element, wrappers ?? [])
        }
      },
    })
  },
}

const invalidThere = refuse('unclear', 'it stands in an inline element, where a heading is invalid')

/** From MOBI, a heading may stand in `<a>`, `<big>` and `<span>`. These, innermost first, if they can all go. */
function inlinesAround(draft: Draft, page: Page, heading: Element): Element[] | undefined {
  const wrappers: Element[] = []
  for (let inner = heading; isInLine(inner); inner = wrappers.at(-1) as Element) {
    const around = parentOf(inner) as Element
    const isOnlyForLook = onlyStyles(around, 'id') && tellingClassesOf(draft, page, around).length === 0
    if (!hasTag(around, 'a', 'span', 'big', 'font', 'b') || !isOnlyForLook || !isOnlyChild(inner))
      return undefined
    wrappers.push(around)
  }
  return [heading, ...wrappers].filter(idOf).length > 1 ? undefined : wrappers
}

function liftOut(draft: Draft, heading: Element, wrappers: readonly Element[]): void {
  for (const around of wrappers) {
    const id = idOf(around)
    if (id) setId(heading, id)
    draft.drop(around, heading)
    replaceElement(around, [heading])
  }
}

export default toPlugin(rule)
