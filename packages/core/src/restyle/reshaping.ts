import type {Element} from 'hast'
import {createKeeper, increment, once, pushTo, remember} from '../base/collections.ts'
import type {Refusal} from '../base/refusal.ts'
import {classesIn} from '../book/classes.ts'
import {isStandardEbooksSource} from '../book/dialect.ts'
import {lookInputsOf} from '../css/look-inputs.ts'
import {sheetsOf} from '../css/sheets.ts'
import {type Page, pageOf} from '../documents/page.ts'
import type {Edit, Fix, RuleContext} from '../engine/rule.ts'
import {descendants, parentOf} from '../markup/family.ts'
import {onTrial} from '../markup/journal.ts'
import type {Appearance} from './appearance.ts'
import {factsOfClass} from './classes.ts'
import {Draft, type Step} from './draft.ts'
import {often} from './faults.ts'
import {settle} from './settle/index.ts'
import type {Settled} from './settle/placing.ts'

export interface Reshaping {
  /** The pages that may have something to mend. */
  pages: readonly Page[]
  /** Changes one page's markup, and tells the draft of each step. It is run several times. */
  reshape(draft: Draft, page: Page): void
  /** All that the steps in a page depend on beyond it, its CSS, its classes and the options. Without it, none are kept. */
  inputsOf?(page: Page): readonly unknown[]
  level?: Fix['level']
  mayChange?: Edit['mayChange']
  isThorough?: boolean
  /** Whether the gain is worth a numbered class on an element that had no converter's mark. */
  isWorthAClass?: boolean
  /** Why a fault is still there after the edit, if it is. */
  whyUnmended?(steps: readonly Step[], settled: Settled, draft: Draft): Refusal | undefined
}

/** The pages whose look is known, in a book that was not written to the manual in the first place. */
export function pagesToReshape({book, pages}: RuleContext): Page[] {
  if (isStandardEbooksSource(book)) return []
  return pages.filter((page) => page.body && !sheetsOf(book).whyUnknown(page))
}

/** Kept by path. On their page, steps would hold their book, and that its older pages with their older books. */
const keepSteps = createKeeper<object, readonly Step[]>()

/** Each trial lays out the book, so after so many the rest is given up. */
const mostTrials = 30
/** After so many, all steps of that kind are left out at once. */
const mostFailures = {ofLook: 1, ofFault: 4}

/** One edit for the whole book. Where the gate finds fault with it, it leaves out the steps there and is tried again. */
class BookEdit implements Edit {
  readonly mayChange: Edit['mayChange']
  draft: Draft | undefined
  /** Why the last trial failed, if it did. */
  refusal: Refusal | undefined
  settled: Settled | undefined
  readonly #context: RuleContext
  readonly #reshaping: Reshaping
  readonly #leftOut = new Map<Element, Refusal>()
  readonly #sparedTags = new Set<string>()
  readonly #blames = new Map<Appearance | string, number>()
  #trials = 0

  constructor(context: RuleContext, reshaping: Reshaping) {
    this.#context = context
    this.#reshaping = reshaping
    this.mayChange = reshaping.mayChange
  }

  /** The steps that the rule would take, with the book left as it is. */
  survey(): readonly Step[] {
    const [{pages, inputsOf}, {book, ruleId, options, memory}] = [this.#reshaping, this.#context]
    if (!inputsOf || !memory) return this.#surveyOf(pages)
    // While a book is being typed, a page is surveyed again only if it, its CSS or what its classes are has changed.
    return pages.flatMap((page) => {
      const facts = [...classesIn(page).keys()].flatMap((name) =>
        Object.values(factsOfClass(book, page, name)),
      )
      const inputs = [page, JSON.stringify(options), ...lookInputsOf(book, page), ...facts, ...inputsOf(page)]
      const entry = remember(memory, `${ruleId} ${page.path}`, () => ({}))
      return keepSteps(entry, inputs, () => this.#surveyOf([page]))
    })
  }

  #surveyOf(pages: readonly Page[]): readonly Step[] {
    const draft = new Draft(this.#context)
    return onTrial(
      () => this.#reshape(draft, pages),
      () => draft.steps,
    )
  }

  apply(): Refusal | undefined {
    const draft = new Draft(this.#context, this.#leftOut)
    draft.readAround(this.#reshaping.pages)
    this.#reshape(draft)
    this.draft = draft
    this.refusal = undefined
    const {isThorough = false} = this.#reshaping
    this.settled = settle(draft, {isThorough, sparedTags: this.#sparedTags})
    const at = this.#reshaping.isWorthAClass ? undefined : this.settled.newlyNumbered
    return at && {cause: 'look', why: 'an element would need a numbered class to keep its look', at}
  }

  /** Called with the edit taken back. */
  shrink(refusal: Refusal): boolean {
    const made = this.draft?.steps.filter((step) => !step.refusal) ?? []
    const {at} = refusal
    this.refusal = refusal
    if (!at || ++this.#trials > mostTrials) return false
    const near = stepsNear(at, made)
    // A general rule may be at fault, where the element itself was not touched.
    const isBystander = !near.some(({element}) => element === at)
    if (this.#reshaping.isThorough && isBystander && !this.#sparedTags.has(at.tagName)) {
      this.#sparedTags.add(at.tagName)
      return true
    }
    const blame = (causes: readonly (Appearance | string)[], most: number): (Appearance | string)[] =>
      [...new Set(causes)].filter((cause) => increment(this.#blames, cause) > most)
    const [looks, keys] = [near.map(({appearance}) => appearance), near.map(({fault}) => fault.key)]
    const blamed = new Set([...blame(looks, mostFailures.ofLook), ...blame(keys, mostFailures.ofFault)])
    const culprits = made.filter(({appearance, fault}) => blamed.has(appearance) || blamed.has(fault.key))
    for (const {element} of [...near, ...culprits]) this.#leftOut.set(element, refusal)
    return near.length > 0 && made.some(({element}) => !this.#leftOut.has(element))
  }

  #reshape(draft: Draft, pages = this.#reshaping.pages): void {
    for (const page of pages) {
      draft.read(page)
      this.#reshaping.reshape(draft, page)
    }
  }
}

/** The steps on the element; or else those in it, or on or in the nearest element around it that has any. */
function stepsNear(at: Element, steps: readonly Step[]): Step[] {
  const page = pageOf(at)
  const byElement = new Map<Element, Step[]>()
  for (const step of steps) if (step.page === page) pushTo(byElement, step.element, step)
  for (let around: Element | undefined = at; around; around = parentOf(around)) {
    const found = byElement.get(around) ?? descendants(around).flatMap((inner) => byElement.get(inner) ?? [])
    if (found.length > 0) return found
  }
  return []
}

function byFault(steps: readonly Step[]): Map<string, Step[]> {
  const groups = new Map<string, Step[]>()
  for (const step of steps) pushTo(groups, step.fault.key, step)
  return groups
}

/** Reports each kind of fault once, at its first place, and returns their fixes, which share one edit. */
export function reportReshaping(context: RuleContext, reshaping: Reshaping): Fix[] {
  const edit = new BookEdit(context, reshaping)
  const found = reshaping.pages.length > 0 ? edit.survey() : []
  reshaping.pages = [...new Set(found.map(({page}) => page))]
  // The rule's other edits may be in force by the time that this one is tried.
  const planEdit = once(() => {
    new Draft(context).readAround(reshaping.pages)
    return edit
  })
  let tried: {draft: Draft | undefined; steps: Map<string, Step[]>} | undefined
  return [...byFault(found)].map(([key, steps]) => {
    const {page, element, fault, refusal} = steps[0] as Step
    const whyLeft = (): Refusal | undefined => {
      const {draft, settled} = edit
      if (edit.refusal) return edit.refusal
      if (!tried || tried.draft !== draft) tried = {draft, steps: byFault(draft?.steps ?? [])}
      const taken = tried.steps.get(key) ?? []
      if (!draft || !settled || taken.every((step) => step.refusal)) return taken[0]?.refusal ?? dependent
      return reshaping.whyUnmended?.(taken, settled, draft)
    }
    const plan = refusal && steps.every((step) => step.refusal) ? () => refusal : planEdit
    const fix: Fix = {level: reshaping.level ?? 'unsafe', plan, whyLeft}
    const reason = fault.describe?.(steps.length) ?? fault.reason + often(steps.length)
    context.report({page, node: element, key, reason, expected: fault.expected, fix})
    return fix
  })
}

const dependent: Refusal = {cause: 'look', why: 'it rests on another fix, which would change the look'}
