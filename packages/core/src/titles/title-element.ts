import type {Element} from 'hast'
import {refuse} from '../base/refusal.ts'
import type {Page} from '../documents/page.ts'
import type {Fix} from '../engine/rule.ts'
import {attributeOf} from '../markup/attributes.ts'
import {childElements, createElement, setChildren} from '../markup/family.ts'
import {withInsertedAfter, withPrepended} from '../markup/indentation.ts'
import {isForeign} from '../markup/semantics.ts'

export function titleElementOf(page: Page): Element | undefined {
  return page.all('title').find((title) => !isForeign(title))
}

export function setTitleFix(page: Page, root: Element, value: string): Fix {
  const title = titleElementOf(page)
  const {head} = page
  const create = (): Element => createElement('title', [{type: 'text', value}])

  function apply(): void {
    if (title) setChildren(title, [{type: 'text', value}])
    else if (!head) setChildren(root, withPrepended(root, createElement('head', [create()])))
    else {
      // The encoding has to be declared before any text that needs it.
      const charset = childElements(head, 'meta').find(
        (meta) => 'charSet' in meta.properties || /charset=/i.test(attributeOf(meta, 'content') ?? ''),
      )
      setChildren(head, charset ? withInsertedAfter(head, charset, create()) : withPrepended(head, create()))
    }
  }
  const holdsMarkup = title && childElements(title).length > 0
  return {
    level: 'safe',
    plan: () => (holdsMarkup ? refuse('text', 'the `<title>` holds markup, which would be lost') : {apply}),
  }
}
