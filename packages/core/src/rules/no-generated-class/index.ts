import {refuse} from '../../base/refusal.ts'
import {classesIn} from '../../book/classes.ts'
import {isGeneratedClass} from '../../css/generated-classes.ts'
import {isListed} from '../../css/house-classes.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {tokensOf} from '../../markup/attributes.ts'
import {isOfHead} from '../../markup/family.ts'
import {isForeign} from '../../markup/semantics.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'
import {isLessened} from './progress.ts'
import {describeClass, replaceByTags} from './whole-tags.ts'

export interface Options {
  /** Classes to leave as they are; `#` stands for a number. */
  allow: readonly string[]
  /** Classes that are not reported where the fixes leave them. */
  reviewed: readonly string[]
}

const step = 'Name the classes that are left, with `--review`,'
const needsName = refuse('unclear', 'only its editor can say what it marks', step)
const relied = refuse('name', 'a selector or script uses it for more than a look of its own', step)

export const rule: Rule<Options> = {
  id: 'no-generated-class',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  needs: 'book',
  restylesBook: true,
  faultyProperties: ['className'],
  defaults: {allow: [], reviewed: []},
  check(given) {
    const {book, options} = given
    const context: typeof given = {
      ...given,
      report: (finding) =>
        given.report({...finding, isAccepted: isListed(finding.key ?? '', options.reviewed)}),
    }
    const isWanted = (name: string): boolean => isGeneratedClass(book, name) && !isListed(name, options.allow)
    const pages = pagesToReshape(context).filter((page) => [...classesIn(page).keys()].some(isWanted))
    const replaced = replaceByTags(context, pages, isWanted)
    reportReshaping(context, {
      pages,
      inputsOf: (page) => [...classesIn(page).keys()].map((name) => replaced.has(name)),
      isThorough: true,
      isWorthAClass: true,
      reshape(draft, page) {
        for (const element of page.having('className')) {
          if (isOfHead(element) || element.tagName === 'html' || isForeign(element)) continue
          const names = tokensOf(element, 'className')
          if (names.some((name) => isListed(name, options.allow))) continue
          for (const name of names.filter((one) => isWanted(one) && !replaced.has(one))) {
            const describe = (uses: number): string => describeClass(book, name, uses)
            const obstacle = draft.factsOf(page, name).isReplaceable ? undefined : relied
            if (!draft.step(page, element, {key: name, describe}, obstacle)) continue
            draft.restyle(element)
            draft.keepsStyle.add(element)
          }
        }
      },
      whyUnmended: (steps, settled, draft) => (isLessened(steps, settled, draft) ? undefined : needsName),
    })
  },
}

export default toPlugin(rule)
