import {toPlugin} from '../../engine/plugin.ts'
import type {Edit, Rule} from '../../engine/rule.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'
import {type Options, Pruner} from './pruner.ts'
import {prune} from './pruning.ts'

export type {Options}

function allowanceOf({keepLineHeight, keepUnderlineColor}: Options): Edit['mayChange'] {
  if (keepLineHeight) return keepUnderlineColor ? undefined : 'underlines'
  return keepUnderlineColor ? 'leading' : 'leading and underlines'
}

export const rule: Rule<Options> = {
  id: 'no-idle-markup',
  presets: {'1.0': 'warn', '1.9': 'warn'},
  fixes: ['unsafe'],
  needs: 'css',
  defaults: {keepLineHeight: true, keepUnderlineColor: true},
  check(context) {
    const mayChange = allowanceOf(context.options)
    reportReshaping(context, {
      pages: pagesToReshape(context).filter(
        (page) => page.all('span', 'div', 'i', 'b', 'em', 'strong', 'small').length > 0,
      ),
      inputsOf: () => [],
      mayChange,
      // An earlier run may have made these spans bare, and whoever sets an option wants them gone.
      isWorthAClass: mayChange !== undefined,
      reshape: (draft, page) => prune(new Pruner(draft, page, context.options), page.body),
    })
  },
}

export default toPlugin(rule)
