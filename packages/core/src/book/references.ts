import type {Element} from 'hast'
import {memoize, none, pushTo, remember} from '../collections.ts'
import {idOf} from '../markup/attributes.ts'
import type {Book} from './book.ts'
import {followCfi, isCfi} from './cfi.ts'
import {type Link, linksOf} from './links.ts'
import type {Page} from './page.ts'

/** The book's one table of what refers to what. */
class References {
  readonly #byTarget = new Map<Page, Map<string, Link[]>>()
  readonly #targets = new Map<Element, Element>()
  readonly #countedByCfi = new Map<Element, Page>()

  constructor(book: Book) {
    for (const file of [...book.pages, ...book.supportFiles]) {
      for (const link of linksOf(file)) {
        if (!isCfi(link)) {
          this.#add(book, link)
          continue
        }
        const {assertions, counted} = followCfi(book, link)
        for (const assertion of assertions) this.#add(book, assertion)
        for (const element of counted) this.#countedByCfi.set(element, file)
      }
    }
  }

  /** The links that name this id in this page, whether or not an element has it. */
  naming(page: Page, id: string): readonly Link[] {
    return this.#byTarget.get(page)?.get(id) ?? none
  }

  /** The links that land on the element. Where an id is repeated, they land on its first use. */
  landingOn(page: Page, element: Element): readonly Link[] {
    const id = idOf(element)
    return id && page.byId.get(id)?.[0] === element ? this.naming(page, id) : none
  }

  /** Where the element's `href` lands. */
  targetOf(element: Element): Element | undefined {
    return this.#targets.get(element)
  }

  /** Why the children of these elements may not be added to, removed or moved, if they may not. */
  whyFrozen(...parents: Element[]): string | undefined {
    const from = parents.map((parent) => this.#countedByCfi.get(parent)).find(Boolean)
    return from && `an EPUB CFI link in \`${from.path}\` points through the elements that would move`
  }

  #add(book: Book, link: Link): void {
    const page = link.path === undefined ? pageOfParent(book, link) : book.markupByPath.get(link.path)
    if (!page) return
    pushTo(
      remember(this.#byTarget, page, () => new Map()),
      link.id,
      link,
    )
    const target = page.byId.get(link.id)?.[0]
    if (target && link.property === 'href') this.#targets.set(link.element, target)
  }
}

/** `data-parent` names no file. If several have the id, a parent is the last one before its child. */
function pageOfParent(book: Book, {id, from}: Link): Page | undefined {
  const pages = book.pagesWithId(id)
  if (pages.length < 2) return pages[0]
  return pages.findLast((page) => book.pages.indexOf(page) <= book.pages.indexOf(from)) ?? pages[0]
}

export const referencesOf = memoize((book: Book) => new References(book))
