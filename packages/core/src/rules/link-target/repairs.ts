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
import {childElements, hasTag, parentOf} from '../../markup/family.ts'
import {isSection} from '../../markup/semantics.ts'
import {quote, readingText} from '../../markup/text.ts'
import {type Division, divisionsOf} from '../../outline/divisions.ts'
import {wordsOf} from '../../titles/words.ts'
import type {Targets} from './targets.ts'

export interface Repair {
  id: string
  advice: string
  fix?: Fix
}

const keyOf = (text: string): string => wordsOf(text).join(' ')

/** An `<hgroup>` holds a heading's title in a `<p>`. */
function linesOf({heading, lines}: Division): readonly Element[] {
  const parent = parentOf(heading)
  return parent && hasTag(parent, 'hgroup') ? childElements(parent) : lines
}

/** The contents may leave out a subtitle, or the number before a title. */
const divisionsByWords = memoize((page: Page) => {
  const byWords = new Map<string, Division[]>()
  for (const division of divisionsOf(page)) {
    const texts = linesOf(division).map(readingText)
    const labels = [texts, texts.slice(0, 2), texts.slice(0, 1), texts.slice(1, 2)]
    for (const key of new Set(labels.map((label) => keyOf(label.join(' ')))))
      if (key) pushTo(byWords, key, division)
  }
  return byWords
})

/** Where broken links were plainly meant to lead. */
export class Repairs {
  readonly #context: RuleContext
  readonly #pool: IdPool
  readonly #targets: Targets
  readonly #newIds = new Map<Element, string>()

  constructor(context: RuleContext, targets: Targets) {
    this.#targets = targets
    this.#context = context
    this.#pool = new IdPool(context)
  }

  for(link: Link, target: Page | undefined): Repair | undefined {
    return (target && isContentsLink(link) ? this.#byLabel(link, target) : undefined) ?? this.#byId(link)
  }

  /** A converter that splits a file leaves such links behind. */
  #byId(link: Link): Repair | undefined {
    const [page, another] = this.#context.book.pagesWithId(link.id)
    if (!page || another) return undefined
    const advice = `only ${quote(page.path)} has that id`
    if (page !== link.from && this.#targets.isUnlisted(page))
      return {id: link.id, advice: `${advice}, and it is not in the manifest`}
    const file = {path: page.path, url: relativeUrl(baseOf(link.from, link.element), page.path)}
    const plan = () => ({apply: () => link.retarget(link.id, file)})
    return {id: link.id, advice, fix: {level: 'unsafe', plan}}
  }

  /** An entry of the contents says in words where it leads. */
  #byLabel(link: Link, page: Page): Repair | undefined {
    const [division, another] = divisionsByWords(page).get(keyOf(labelOf(link))) ?? []
    if (!division || another) return undefined
    const {heading, number, lead} = division
    const holder = [...lead.filter(isSection).slice(-1), heading].find(idOf)
    const create = (): string => this.#pool.take(page, wouldBeName({...this.#context, page, heading, number}))
    const id = (holder && idOf(holder)) ?? remember(this.#newIds, heading, create)
    const apply = (): void => {
      if (!holder && !idOf(heading)) setId(heading, id)
      link.retarget(id)
    }
    return {
      id,
      advice: `one heading there has the entry’s words`,
      fix: {level: 'unsafe', plan: () => ({apply})},
    }
  }
}
