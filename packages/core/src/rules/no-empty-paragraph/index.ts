import type {Book} from '../../book/book.ts'
import {mayRestructure} from '../../book/file-changes.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {isBlankBlock} from '../../markup/blocks.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'
import {replaceBlanks} from './spacing.ts'

const blanksIn = (page: Page): number => page.all('p').filter(isBlankBlock).length
const estimate = (book: Book): number => book.pages.reduce((sum, page) => sum + blanksIn(page), 0)

export const rule: Rule = {
  id: 'no-empty-paragraph',
  presets: {},
  fixes: ['restructure'],
  needs: 'book',
  estimate,
  check(context) {
    if (!mayRestructure(context)) return
    reportReshaping(context, {
      pages: pagesToReshape(context).filter((page) => page.all('p', 'div').some(isBlankBlock)),
      level: 'restructure',
      isWorthAClass: true,
      mayChange: 'spacing',
      reshape: replaceBlanks,
    })
  },
}

export default toPlugin(rule)
