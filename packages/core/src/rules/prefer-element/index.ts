import {hasOldVocabulary} from '../../book/dialect.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'
import {reportStrayKeys} from '../../restyle/stray-keys.ts'
import {applyChoices, choosableElements} from './chosen.ts'
import {proseClassesOf, replaceDivs, replaceObsolete, replaceSpans} from './replace.ts'
import {reportSpansWithSameLook} from './same-look.ts'

export interface Options {
  /** For each class, the element that is to take its place. */
  elements: Readonly<Record<string, string>>
}

export const rule: Rule<Options> = {
  id: 'prefer-element',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  needs: 'css',
  defaults: {elements: {}},
  entryChecks: {
    elements: (_, tagName) =>
      choosableElements.includes(String(tagName))
        ? undefined
        : `it must be one of ${choosableElements.join(', ')}`,
  },
  check(context) {
    const {options, preset} = context
    const reported = preset === '1.9' ? reportSpansWithSameLook(context) : undefined
    const hasChoices = Object.keys(options.elements).length > 0
    reportStrayKeys(context, 'elements', options.elements)
    reportReshaping(context, {
      pages: pagesToReshape(context).filter(
        (page) => hasChoices || page.all('span', 'div', 'font', 'center', 'big').length > 0,
      ),
      inputsOf: (page) => [
        hasOldVocabulary(context.book, page),
        ...page.all('span').filter((span) => reported?.has(span)),
        ...proseClassesOf(context.book),
      ],
      reshape(draft, page) {
        const chosen = applyChoices(draft, page, options.elements)
        const isOpen = (element: object): boolean => !chosen.has(element) && !reported?.has(element)
        replaceObsolete(draft, page, isOpen)
        replaceSpans(draft, page, isOpen)
        replaceDivs(draft, page, isOpen)
      },
    })
  },
}

export default toPlugin(rule)
