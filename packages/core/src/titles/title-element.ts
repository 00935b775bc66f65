import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {referencesOf} from '../book/references.ts'
import {attributeOf} from '../markup/attributes.ts'
import {childElements, createElement, setChildren} from '../markup/family.ts'
import {withInsertedAfter, withPrepended} from '../markup/indentation.ts'
import {isForeign} from '../markup/semantics.ts'
import type {Fix} from '../rule.ts'

export function titleElementOf(page: Page): Element | undefined {
  return page.all('title').find((title) => !isForeign(title))
}

export function setTitleFix(book: Book, page: Page, root: Element, value: string): Fix {
  const title = titleElementOf(page)
  const {head} = page
  const create = (): Element => createElement('title', [{type: 'text', value}])

  function plan(): ReturnType<Fix['plan']> {
    if (title && childElements(title).length > 0) return 'the `<title>` holds markup, which would be lost'
    if (title) return () => setChildren(title, [{type: 'text', value}])
    const frozen = referencesOf(book).whyFrozen(head ?? root)
    if (frozen) return frozen
    if (!head) return () => setChildren(root, withPrepended(root, createElement('head', [create()])))
    // The encoding has to be declared before any text that needs it.
    const charset = childElements(head, 'meta').find(
      (meta) => 'charSet' in meta.properties || /charset=/i.test(attributeOf(meta, 'content') ?? ''),
    )
    return () =>
      setChildren(head, charset ? withInsertedAfter(head, charset, create()) : withPrepended(head, create()))
  }
  return {level: 'safe', plan}
}
