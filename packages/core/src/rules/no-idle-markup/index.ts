import {toPlugin} from '../../engine/plugin.ts'
import type {Rule} from '../../engine/rule.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'
import {Pruner} from './pruner.ts'
import {prune} from './pruning.ts'

export interface Options {
  /** Whether a span stays if its block's own font, though no text has it, adds to the height of the lines. */
  keepLineHeight: boolean
}

export const rule: Rule<Options> = {
  id: 'no-idle-markup',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  defaults: {keepLineHeight: true},
  check(context) {
    const {keepLineHeight} = context.options
    reportReshaping(context, {
      pages: pagesToReshape(context).filter(
        (page) => page.all('span', 'div', 'i', 'b', 'em', 'strong', 'small').length > 0,
      ),
      inputsOf: () => [],
      mayChange: keepLineHeight ? undefined : 'leading',
      reshape: (draft, page) => prune(new Pruner(draft, page, keepLineHeight), page.body),
    })
  },
}

export default toPlugin(rule)
