import type {Element} from 'hast'
import {pushTo, remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import {referencesOf} from '../book/references.ts'
import {mentionsOf, whyNameStays} from '../css/mentions.ts'
import type {Page} from '../documents/page.ts'
import type {Edit, Plan, RuleContext} from '../engine/rule.ts'
import {idOf} from '../markup/attributes.ts'
import {prepareRename, type Rename} from './rename.ts'

export interface Wish extends Rename {
  reason: string
  isMinor?: boolean | undefined
  /** A reason of the rule's own for not renaming. */
  obstacle?: Refusal | undefined
  /** This element is renamed only if that one is too. */
  partner?: Element | undefined
}

/**
 * Reports ids that should change. Ids may trade places, so those that depend on one another are renamed in one edit,
 * and a rename that cannot be made holds back those that need its name.
 */
export function reportRenames(context: RuleContext, wishes: readonly Wish[]): void {
  const live = wishes.filter(
    ({page, element}) => !page.isContext && !context.isSilenced({page, node: element}),
  )
  const plans = new RenamePlan(context, wishes, live)
  for (const wish of live) {
    const {page, element, reason, to, isMinor} = wish
    context.report({
      page,
      node: element,
      reason,
      isMinor,
      expected: to,
      fix: {level: 'unsafe', plan: () => plans.of(wish)},
    })
  }
}

class RenamePlan {
  readonly #context: RuleContext
  readonly #wishes: Map<Element, Wish>
  readonly #live: Set<Wish>
  readonly #obstacles = new Map<Wish, Refusal>()
  readonly #claims = new Map<Page | undefined, Map<string, Wish>>()
  readonly #dependants = new Map<Wish, {wish: Wish; obstacle: Refusal}[]>()
  readonly #companions = new Map<Wish, Wish[]>()
  readonly #edits = new Map<Wish, Edit>()

  constructor(context: RuleContext, wishes: readonly Wish[], live: readonly Wish[]) {
    this.#context = context
    this.#wishes = new Map(wishes.map((wish) => [wish.element, wish]))
    this.#live = new Set(live)
    for (const wish of live) {
      const obstacle = wish.obstacle ?? this.#whyHeld(wish) ?? this.#whyTaken(wish) ?? this.#whyAlone(wish)
      if (obstacle) this.#obstacles.set(wish, obstacle)
    }
    // A map's iterator also visits what is added on the way.
    for (const [held, {step, cause}] of this.#obstacles) {
      for (const {wish, obstacle} of this.#dependants.get(held) ?? [])
        if (!this.#obstacles.has(wish))
          this.#obstacles.set(wish, step ? {...obstacle, cause, step} : obstacle)
    }
    this.#joinBySelector(live)
  }

  of(wish: Wish): Plan {
    return this.#obstacles.get(wish) ?? this.#edits.get(wish) ?? this.#createEdit(wish)
  }

  #createEdit(first: Wish): Edit {
    const group = new Set([first])
    for (const wish of group)
      for (const other of this.#companions.get(wish) ?? []) if (!this.#obstacles.has(other)) group.add(other)
    const steps = [...group].map((wish) => prepareRename(this.#context.book, wish))
    const edit = {
      apply() {
        for (const step of steps) step()
      },
    }
    for (const wish of group) this.#edits.set(wish, edit)
    return edit
  }

  #join(one: Wish, other: Wish): void {
    pushTo(this.#companions, one, other)
    pushTo(this.#companions, other, one)
  }

  /** The gate would refuse these too. Asking it beforehand keeps one such id from sinking all that is joined to it. */
  #whyHeld({page, element}: Wish): Refusal | undefined {
    const {book, whyLocked} = this.#context
    const from = idOf(element)
    if (from === undefined) return undefined
    for (const link of referencesOf(book).landingOn(page, element)) {
      const lock = whyLocked(link.from)
      if (lock) return lock
    }
    return whyNameStays(book, page, `#${from}`)
  }

  /** Makes `wish` depend on the renaming of `element`, or returns the obstacle if that is not going to happen. */
  #needs(wish: Wish, element: Element, obstacle: Refusal): Refusal | undefined {
    const needed = this.#wishes.get(element)
    if (!needed || !this.#live.has(needed)) return obstacle
    pushTo(this.#dependants, needed, {wish, obstacle})
    this.#join(wish, needed)
    return undefined
  }

  #whyTaken(wish: Wish): Refusal | undefined {
    const {book, preset} = this.#context
    const {page, to} = wish
    const claims = remember(this.#claims, preset === '1.9' ? undefined : page, () => new Map<string, Wish>())
    const taken = (): Refusal => refuse('link', `another element has the id \`${to}\``)
    if (remember(claims, to, () => wish) !== wish) return taken()
    const holders = (preset === '1.9' ? book.pagesWithId(to) : [page]).flatMap(
      (other) => other.byId.get(to) ?? [],
    )
    return holders.map((holder) => this.#needs(wish, holder, taken())).find(Boolean)
  }

  #whyAlone(wish: Wish): Refusal | undefined {
    const {partner} = wish
    return partner && this.#wishes.has(partner) ? this.#needs(wish, partner, parted) : undefined
  }

  /** One selector serves every page that uses its sheet, so the ids that it names change together. */
  #joinBySelector(wishes: readonly Wish[]): void {
    const firstWith = new Map<object, Wish>()
    for (const wish of wishes) {
      for (const id of [idOf(wish.element), wish.to]) {
        for (const mention of id ? mentionsOf(this.#context.book, wish.page, `#${id}`) : [])
          this.#join(
            wish,
            remember(firstWith, mention, () => wish),
          )
      }
    }
  }
}

const parted = refuse('link', 'a note and its noteref are renamed together, and the other cannot be')
