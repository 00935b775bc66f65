import type {Element} from 'hast'
import {increment, once, pushTo} from '../base/collections.ts'
import type {Refusal} from '../base/refusal.ts'
import {isStandardEbooksSource} from '../book/dialect.ts'
import {sheetsOf} from '../css/sheets.ts'
import {type Page, pageOf} from '../documents/page.ts'
import type {Edit, Fix, RuleContext} from '../engine/rule.ts'
import {descendants, parentOf} from '../markup/family.ts'
import {onTrial} from '../markup/journal.ts'
import type {Appearance} from './appearance.ts'
import {Draft, type Step} from './draft.ts'
import {keptSurvey} from './kept-surveys.ts'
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

/** Each trial lays out the book, so after so many the rest is given up. */
const mostTrials = 30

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
    const {pages, inputsOf} = this.#reshaping
    if (!inputsOf || !this.#context.memory) return this.#surveyOf(pages)
    return pages.flatMap((page) =>
      keptSurvey(this.#context, page, inputsOf(page), () => this.#surveyOf([page])),
    )
  }

  #surveyOf(pages: readonly Page[]): readonly Step[] {
    const draft = new Draft(this.#context, () => undefined)
    return onTrial(
      () => this.#reshape(draft, pages),
      () => draft.steps,
    )
  }

  apply(): Refusal | undefined {
    const draft = new Draft(this.#context, (element) => this.#leftOut.get(element))
    draft.readAround(this.#reshaping.pages)
    this.#reshape(draft)
    this.draft = draft
    this.refusal = undefined
    this.settled = settle(draft, {
      isThorough: this.#reshaping.isThorough === true,
      sparedTags: this.#sparedTags,
    })
    const [at] = this.#reshaping.isWorthAClass ? [] : this.settled.burdened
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
    const looks = new Set(
      [...new Set(near.map(({appearance}) => appearance))].filter(
        (look) => increment(this.#blames, look) > 1,
      ),
    )
    const keys = new Set(
      [...new Set(near.map(({fault}) => fault.key))].filter((key) => increment(this.#blames, key) > 4),
    )
    const culprits = made.filter((step) => looks.has(step.appearance) || keys.has(step.fault.key))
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

/**
 * Reports each kind of fault once, at its first place, and offers one edit that mends them all.
 * Returns the fixes, one for each finding.
 */
export function reportReshaping(context: RuleContext, reshaping: Reshaping): Fix[] {
  const fixes: Fix[] = []
  const edit = new BookEdit(context, reshaping)
  const found = reshaping.pages.length > 0 ? edit.survey() : []
  reshaping.pages = [...new Set(found.map(({page}) => page))]
  // The rule's other edits may be in force by the time that this one is tried.
  const planEdit = once(() => {
    new Draft(context, () => undefined).readAround(reshaping.pages)
    return edit
  })
  let tried: {draft: Draft | undefined; steps: Map<string, Step[]>} | undefined
  for (const [key, steps] of byFault(found)) {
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
    fixes.push(fix)
    context.report({
      page,
      node: element,
      key,
      reason: fault.describe(steps.length),
      expected: fault.expected,
      fix,
    })
  }
  return fixes
}

const dependent: Refusal = {cause: 'look', why: 'it rests on another fix, which would change the look'}
