import {remember} from '../base/collections.ts'
import {anchorsByName} from '../book/references.ts'
import {scriptsOf} from '../book/scripts.ts'
import {mentionsOf} from '../css/mentions.ts'
import type {Page} from '../documents/page.ts'
import type {RuleContext} from '../engine/rule.ts'

/** Hands out ids that collide with nothing, not even with one another. */
export class IdPool {
  readonly #context: RuleContext
  /** For each id handed out, the next suffix to try. By page, or for the whole book under edition 1.9. */
  readonly #taken = new Map<Page | undefined, Map<string, number>>()

  constructor(context: RuleContext) {
    this.#context = context
  }

  /** `wanted`, or else the first of `wanted-2`, `wanted-3`… that is free. */
  take(page: Page, wanted: string): string {
    const taken = remember(
      this.#taken,
      this.#context.preset === '1.9' ? undefined : page,
      () => new Map<string, number>(),
    )
    let id = wanted
    let suffix = taken.get(wanted) ?? 2
    while (taken.has(id) || this.isUsed(page, id)) id = `${wanted}-${suffix++}`
    taken.set(id, 2).set(wanted, suffix)
    return id
  }

  isUsed(page: Page, id: string): boolean {
    const {book, preset} = this.#context
    if (page.byId.has(id) || anchorsByName(page).has(id)) return true
    if (preset === '1.9') return book.pagesWithId(id).length > 0
    // A site shares its CSS and scripts between pages, and a new id must not wake what was meant for another.
    return (
      preset === 'site' &&
      (mentionsOf(book, page, `#${id}`).length > 0 || scriptsOf(book).selects(page, `#${id}`))
    )
  }
}
