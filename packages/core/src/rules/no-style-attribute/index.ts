import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {hasTag, isOfHead} from '../../markup/family.ts'
import {isForeign} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'
import {writtenOn} from '../../restyle/appearance.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'
import {hintsOn, isStyleBound, removeHints} from '../../restyle/wrappers.ts'
import {reportColumns} from './columns.ts'

const bound = refuse('look', 'no rule is known to do just what it does')
const single = refuse('unclear', 'no other element looks so, and a numbered class would be no better')
const attributes = ['style', 'align', 'vAlign']

/** The size of one picture or column says something about that thing, and not about its kind. */
function isData(element: Element): boolean {
  return (
    hasTag(element, 'img', 'col', 'colgroup', 'object', 'video') &&
    !('align' in element.properties) &&
    writtenOn(element).every(({name}) => /^(width|height|aspect-ratio)$/.test(name))
  )
}

function attributeShown(element: Element): string {
  const name = attributes.find((one) => one in element.properties) ?? 'style'
  return quote(`${name.toLowerCase()}="${attributeOf(element, name)}"`)
}

export const rule: Rule = {
  id: 'no-style-attribute',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  needs: 'css',
  faultyProperties: ['style'],
  check(context) {
    const pages = pagesToReshape(context).filter((page) => page.having(...attributes).length > 0)
    const inColumns = reportColumns(context, pages)
    reportReshaping(context, {
      pages,
      inputsOf: (page) => page.all('td', 'th').map((cell) => inColumns.has(cell)),
      reshape(draft, page) {
        for (const element of page.having(...attributes)) {
          const isOpen =
            'style' in element.properties || hintsOn(element).some((name) => attributes.includes(name))
          if (!isOpen || isData(element) || inColumns.has(element)) continue
          if (isForeign(element) || isOfHead(element) || hasTag(element, 'html')) continue
          const shown = attributeShown(element)
          const reason = `The \`<${element.tagName}>\` has ${shown}; style it in the stylesheet`
          const fault = {key: element.tagName + shown, reason}
          if (!draft.step(page, element, fault, isStyleBound(element) ? bound : undefined)) continue
          removeHints(draft, element)
          draft.restyle(element)
        }
      },
      whyUnmended: (steps, {styled}) =>
        steps.every(({element}) => styled.has(element)) ? (steps.length > 1 ? bound : single) : undefined,
    })
  },
}

export default toPlugin(rule)
