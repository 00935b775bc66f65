import type {Element} from 'hast'
import {refuse} from '../../base/refusal.ts'
import type {Link} from '../../book/links.ts'
import type {Page} from '../../documents/page.ts'
import type {Edit, RuleContext} from '../../engine/rule.ts'
import {addressOf} from '../../ids/markers.ts'
import {removeId, removeMarker} from '../../ids/rename.ts'
import {isHeading} from '../../markup/semantics.ts'
import {quote} from '../../markup/text.ts'

/** Links that reach a division through one element, though another has its name. */
export interface Merge {
  page: Page
  marker: Element
  keeper: Element
  links: readonly Link[]
  /** A page marker has its own use, and so has an element whose content a reference uses. */
  stays: boolean
}

export function reportMerge({report}: RuleContext, {page, marker, keeper, links, stays}: Merge): void {
  const id = quote(addressOf(marker) ?? '')
  const moving = (remove: (element: Element) => void): Edit => ({
    apply() {
      // An edit before this one may have renamed it.
      const to = addressOf(keeper)
      if (!to) return refuse('unclear', 'the heading has no id for the links to name')
      for (const link of links) link.retarget(to)
      return stays ? undefined : remove(marker)
    },
  })
  report({
    page,
    node: marker,
    reason:
      stays && !isHeading(marker)
        ? `The contents reach this division through the page marker ${id}; link to its \`<${keeper.tagName}>\``
        : `The id ${id} marks a division that its \`<${keeper.tagName}>\` names already; link to that`,
    fix: {level: 'unsafe', plan: () => [moving(removeMarker), moving(removeId)]},
  })
}
