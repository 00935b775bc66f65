import type {Element} from 'hast'
import type {Page} from '../book/page.ts'
import {referencesOf} from '../book/references.ts'
import {pushTo, remember} from '../collections.ts'
import {mentionsOf} from '../css/mentions.ts'
import {sheetsOf} from '../css/sheets.ts'
import type {Stylesheet} from '../css/stylesheet.ts'
import {attributeOf, idOf} from '../markup/attributes.ts'
import {isSection} from '../markup/semantics.ts'
import type {RuleContext} from '../rule.ts'
import {anchorNamesOf} from './id-pool.ts'
import {applyRename, type Rename, whyIdIsFixed} from './rename.ts'

export interface Wish extends Rename {
  to: string
  reason: string
  /** A reason of the rule's own for not renaming. */
  obstacle?: string | undefined
  /** This element is renamed only if that one is too. */
  partner?: Element | undefined
}

/**
 * Reports ids that should change, and plans their renaming as one step:
 * ids may trade places, and a rename that cannot be made holds back those that need its name.
 */
export function reportRenames(context: RuleContext, wishes: readonly Wish[]): void {
  const live = wishes.filter(
    ({page, element}) => !page.isContext && !context.isSilenced({page, node: element}),
  )
  const obstacles = new RenamePlan(context, wishes, live).obstacles
  for (const wish of live) {
    const plan = obstacles.get(wish.element) ?? ((): void => applyRename(context, wish))
    context.report({
      page: wish.page,
      node: wish.element,
      reason: wish.reason,
      expected: wish.to,
      fix: {level: 'unsafe', plan: () => plan},
    })
  }
}

class RenamePlan {
  readonly obstacles = new Map<Element, string>()
  readonly #context: RuleContext
  readonly #wishes: Map<Element, Wish>
  readonly #live: Set<Wish>
  readonly #claims = new Map<string, Wish[]>()
  readonly #firstClaims = new Map<Page | undefined, Map<string, Wish>>()
  readonly #dependants = new Map<Element, {element: Element; obstacle: string}[]>()

  constructor(context: RuleContext, wishes: readonly Wish[], live: readonly Wish[]) {
    this.#context = context
    this.#wishes = new Map(wishes.map((wish) => [wish.element, wish]))
    this.#live = new Set(live)
    for (const wish of live) pushTo(this.#claims, wish.to, wish)
    for (const wish of live) {
      const obstacle =
        wish.obstacle ??
        whyIdIsFixed(context, wish) ??
        this.#whyTaken(wish) ??
        this.#whyStyled(wish) ??
        this.#whyAlone(wish)
      if (obstacle) this.obstacles.set(wish.element, obstacle)
    }
    // A map's iterator also visits what is added on the way.
    for (const held of this.obstacles.keys()) {
      for (const {element, obstacle} of this.#dependants.get(held) ?? []) {
        if (!this.obstacles.has(element)) this.obstacles.set(element, obstacle)
      }
    }
  }

  /** Makes `wish` depend on the renaming of `other`, or returns the obstacle if that is not going to happen. */
  #needs(wish: Wish, other: Element, obstacle: string, to?: string): string | undefined {
    const needed = this.#wishes.get(other)
    if (!needed || !this.#live.has(needed) || (to !== undefined && needed.to !== to)) return obstacle
    pushTo(this.#dependants, other, {element: wish.element, obstacle})
    return undefined
  }

  #whyTaken(wish: Wish): string | undefined {
    const {book, preset} = this.#context
    const {page, element, to} = wish
    const taken = `another element has the id \`${to}\``
    const claims = remember(
      this.#firstClaims,
      preset === '1.9' ? undefined : page,
      () => new Map<string, Wish>(),
    )
    if (remember(claims, to, () => wish) !== wish) return taken

    const holders = (preset === '1.9' ? book.pagesWithId(to) : [page]).flatMap(
      (other) => other.byId.get(to) ?? [],
    )
    const isOwnName = [element, ...holders].some((holder) => attributeOf(holder, 'name') === to)
    if (anchorNamesOf(page).has(to) && !isOwnName) return `an anchor has the name \`${to}\``
    // A link to a file's own section that names the right id already means that section.
    if (
      !page.byId.has(to) &&
      !isOwnName &&
      !isSection(element) &&
      referencesOf(book).naming(page, to).length > 0
    ) {
      return `a broken link names \`${to}\`, and would come to land here`
    }
    return holders.map((holder) => this.#needs(wish, holder, taken)).find(Boolean)
  }

  /** A selector serves every page that uses its sheet, so it must go on matching the same elements in all of them. */
  #whyStyled(wish: Wish): string | undefined {
    const {book} = this.#context
    const {page, element, to} = wish
    const from = idOf(element)
    const [woken] = mentionsOf(book, page, `#${to}`)
    if (woken && !page.byId.has(to) && !this.#isLeaving(wish, woken.rule.sheet))
      return `\`${woken.rule.sheet.path}\` already styles \`#${to}\``

    for (const sheet of new Set(
      from === undefined ? [] : mentionsOf(book, page, `#${from}`).map(({rule}) => rule.sheet),
    )) {
      const shared = `\`${sheet.path}\` would style other elements than it does now`
      const obstacle =
        this.#styledHolders(sheet, from ?? '').find((holder) => this.#needs(wish, holder, shared, to)) ??
        this.#styledHolders(sheet, to).find((holder) => this.#needs(wish, holder, shared)) ??
        this.#claims
          .get(to)
          ?.find((other) => sheetsOf(book).usedBy(other.page).includes(sheet) && idOf(other.element) !== from)
      if (obstacle) return shared
    }
    return undefined
  }

  /** The elements with this id in the pages that use the sheet. */
  #styledHolders(sheet: Stylesheet, id: string): Element[] {
    const {book} = this.#context
    const pages = book.pagesWithId(id).filter((page) => sheetsOf(book).usedBy(page).includes(sheet))
    return pages.flatMap((page) => page.byId.get(id) ?? [])
  }

  /** Whether the sheet's selectors for the wanted id belong to an element elsewhere that takes them along. */
  #isLeaving(wish: Wish, sheet: Stylesheet): boolean {
    const holders = this.#styledHolders(sheet, wish.to)
    return (
      holders.length > 0 &&
      holders.every(
        (holder) => !this.#needs(wish, holder, `\`${sheet.path}\` already styles \`#${wish.to}\``),
      )
    )
  }

  #whyAlone(wish: Wish): string | undefined {
    const {partner} = wish
    return partner && this.#wishes.has(partner)
      ? this.#needs(wish, partner, 'a note and its noteref are renamed together, and the other cannot be')
      : undefined
  }
}
