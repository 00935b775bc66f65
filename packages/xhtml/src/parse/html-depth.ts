import type {DefaultTreeAdapterMap, TreeAdapter} from 'parse5'
import {DocumentError} from '../document-error.ts'
import {limitReasons, limits} from '../limits.ts'

/** Parsing takes quadratic time on deep nesting, and what follows it overflows the stack. For one parse only. */
export function guardingDepth(
  adapter: TreeAdapter<DefaultTreeAdapterMap>,
): TreeAdapter<DefaultTreeAdapterMap> {
  let depth = 0
  return Object.assign(Object.create(adapter), {
    onItemPush() {
      if (++depth > limits.nesting) throw new DocumentError('limit', limitReasons.nesting)
    },
    onItemPop() {
      depth--
    },
  })
}
