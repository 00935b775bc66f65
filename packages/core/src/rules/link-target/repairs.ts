import type {Element} from 'hast'
import {memoize, pushTo, remember} from '../../base/collections.ts'
import {isContentsLink, labelOf} from '../../book/contents.ts'
import {baseOf, type Link} from '../../book/links.ts'
import type {Page} from '../../documents/page.ts'
import {relativeUrl} from '../../documents/paths.ts'
import type {Fix, RuleContext} from '../../engine/rule.ts'
import {wouldBeName} from '../../ids/division-names.ts'
import {IdPool} from '../../ids/id-pool.ts'
import {idOf, setId} from '../../markup/attributes.ts'
import {quote, readingText} from '../../markup/text.ts'
import {type Division, divisionsOf} from '../../outline/divisions.ts'
import {wordsOf} from '../../titles/words.ts'

export interface Repair {
  id: string
  advice: string
  fix: Fix
}

const keyOf = (text: string): string => wordsOf(text).join(' ')

const divisionsByWords = memoize((page: Page) => {
  const byWords = new Map<string, Division[]>()
  for (const division of divisionsOf(page))
    pushTo(byWords, keyOf(division.lines.map(readingText).join(' ')), division)
  return byWords
})

/** Where broken links were plainly meant to lead. */
export class Repairs {
  readonly #context: RuleContext
  readonly #pool: IdPool
  readonly #newIds = new Map<Element, string>()

  constructor(context: RuleContext) {
    this.#context = context
    this.#pool = new IdPool(context)
  }

  for(link: Link, target: Page | undefined): Repair | undefined {
    return (target && isContentsLink(link) ? this.#byLabel(link, target) : undefined) ?? this.#byId(link)
  }

  /** A converter that splits a file leaves such links behind. */
  #byId(link: Link): Repair | undefined {
    const [page, another] = this.#context.book.pagesWithId(link.id)
    const listed = this.#context.book.package?.items
    // EPUB allows no link to a file outside the manifest.
    if (!page || another || (listed && page !== link.from && !listed.some(({path}) => path === page.path)))
      return undefined
    const file = {path: page.path, url: relativeUrl(baseOf(link.from, link.element), page.path)}
    const plan = () => ({apply: () => link.retarget(link.id, file)})
    return {id: link.id, advice: `only ${quote(page.path)} has that id`, fix: {level: 'unsafe', plan}}
  }

  /** An entry of the contents says in words where it leads. */
  #byLabel(link: Link, page: Page): Repair | undefined {
    const [division, another] = divisionsByWords(page).get(keyOf(labelOf(link))) ?? []
    if (!division || another) return undefined
    const {heading, number} = division
    const create = (): string => this.#pool.take(page, wouldBeName({...this.#context, page, heading, number}))
    const id = idOf(heading) ?? remember(this.#newIds, heading, create)
    const apply = (): void => {
      if (!idOf(heading)) setId(heading, id)
      link.retarget(id)
    }
    return {
      id,
      advice: `one heading there has the entry’s words`,
      fix: {level: 'unsafe', plan: () => ({apply})},
    }
  }
}
