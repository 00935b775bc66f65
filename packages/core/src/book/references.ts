import type {Element, Parents} from 'hast'
import {memoize, none, pushTo, remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Page} from '../documents/page.ts'
import {attributeOf, idOf} from '../markup/attributes.ts'
import type {ElementState} from '../markup/journal.ts'
import type {Book} from './book.ts'
import {followCfi, isCfi} from './cfi.ts'
import {type Link, linksOf} from './links.ts'

/** Links land on `<a name>` too, where no element has that id. */
export function anchorNameOf(element: ElementState): string | undefined {
  return element.tagName === 'a' || element.tagName === 'map' ? attributeOf(element, 'name') : undefined
}

export const anchorsByName = memoize((page: Page): ReadonlyMap<string, Element[]> => {
  const anchors = new Map<string, Element[]>()
  for (const element of page.having('name')) {
    const name = anchorNameOf(element)
    if (name) pushTo(anchors, name, element)
  }
  return anchors
})

/** The elements that answer to a fragment. A link lands on the first. */
export function targetsNamed(page: Page, name: string): readonly Element[] {
  const [withId, withName] = [page.byId.get(name), anchorsByName(page).get(name)]
  return withId && withName ? [...withId, ...withName] : (withId ?? withName ?? none)
}

/** The book's one table of what refers to what. */
class References {
  readonly #book: Book
  readonly #byTarget = new Map<Page, Map<string, Link[]>>()
  readonly #broken = new Map<string, Link[]>()
  readonly #targets = new Map<Element, Element>()
  readonly #countedByCfi = new Map<Parents, Page>()
  readonly #parentPages = new Map<Link, Page | undefined>()

  constructor(book: Book) {
    this.#book = book
    for (const file of [...book.pages, ...book.supportFiles]) {
      for (const link of linksOf(file)) {
        if (!isCfi(link)) {
          this.#add(link)
          continue
        }
        const {assertions, counted} = followCfi(book, link)
        for (const assertion of assertions) this.#add(assertion)
        for (const element of counted) this.#countedByCfi.set(element, file)
      }
    }
  }

  /** The links that name this id in this page, whether or not an element has it. */
  naming(page: Page, id: string): readonly Link[] {
    return this.#byTarget.get(page)?.get(id) ?? none
  }

  /** The links that land nowhere. */
  get broken(): Link[] {
    return [...this.#broken.values()].flat()
  }

  /** The links that name this id, and land nowhere. */
  brokenNaming(id: string): readonly Link[] {
    return this.#broken.get(id) ?? none
  }

  /** The links that land on the element by its id, or by its `name` if it has none. Where an id is repeated, they land on its first use. */
  landingOn(page: Page, element: Element): readonly Link[] {
    const id = idOf(element) ?? anchorNameOf(element)
    return id && targetsNamed(page, id)[0] === element ? this.naming(page, id) : none
  }

  /** Where the element's `href` lands. */
  targetOf(element: Element): Element | undefined {
    return this.#targets.get(element)
  }

  /** The file in which a link looks for its id. */
  pageOf(link: Link): Page | undefined {
    if (link.path !== undefined) return this.#book.markupByPath.get(link.path)
    return remember(this.#parentPages, link, () => pageOfParent(this.#book, link))
  }

  /** Why the children of these elements may not be added to, removed or moved, if they may not. */
  whyFrozen(parents: readonly Parents[]): Refusal | undefined {
    const from = parents.map((parent) => this.#countedByCfi.get(parent)).find(Boolean)
    return (
      from &&
      refuse('link', `an EPUB CFI link in \`${from.path}\` points through the elements that would move`)
    )
  }

  #add(link: Link): void {
    const page = this.pageOf(link)
    const target = page && targetsNamed(page, link.id)[0]
    if (page)
      pushTo(
        remember(this.#byTarget, page, () => new Map()),
        link.id,
        link,
      )
    if (!target) pushTo(this.#broken, link.id, link)
    else if (link.property === 'href') this.#targets.set(link.element, target)
  }
}

/** `data-parent` names no file. If several have the id, a parent is the last one before its child. */
function pageOfParent(book: Book, {id, from}: Link): Page | undefined {
  const pages = book.pagesWithId(id)
  if (pages.length < 2) return pages[0]
  return pages.findLast((page) => book.pages.indexOf(page) <= book.pages.indexOf(from)) ?? pages[0]
}

export const referencesOf = memoize((book: Book) => new References(book))
