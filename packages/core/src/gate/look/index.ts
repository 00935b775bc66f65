import type {Parents} from 'hast'
import {memoize, none, pushTo, remember} from '../../base/collections.ts'
import type {Refusal} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {Cascade} from '../../css/cascade.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {StyleRule} from '../../css/style-rules.ts'
import {Styles} from '../../css/styles.ts'
import type {Page} from '../../documents/page.ts'
import {type Journal, onTrial} from '../../markup/journal.ts'
import {type Replacement, replaceText} from '../../markup/replace-text.ts'
import type {Edit} from '../edit.ts'
import type {Effects} from '../effects.ts'
import {Boxes, struts, underlineColors} from './boxes.ts'
import {namesNeededBy, rulesOnlyIn, subjectsOf} from './changed-rules.ts'
import {whyFlowsDiffer} from './compare.ts'
import {Flow} from './flow.ts'
import {type Gap, gapsIn, whyGapsDiffer} from './gaps.ts'
import {Reach} from './reach.ts'

export interface Trial {
  book: Book
  /** In force before and after the question. */
  journal: Journal
  effects: Effects
  mayChange: Edit['mayChange']
  replaces?: readonly Replacement[]
  /** The pages that this edit or an earlier one changed. */
  touched: ReadonlySet<Page>
}

const ignoredProperties: Partial<Record<NonNullable<Edit['mayChange']>, readonly string[]>> = {
  language: ['lang'],
  direction: ['direction', 'unicode-bidi', '@dir'],
  numerals: ['font-variant-numeric'],
  leading: [struts],
  underlines: [underlineColors],
  'leading and underlines': [struts, underlineColors],
}
const boxesOf = memoize((_: Book) => new Map<readonly string[], Boxes>())

/** The rules that an edit took from a sheet, and those that it gave it. */
interface SheetChange {
  removed: StyleRule[]
  added: StyleRule[]
}

function inOldState<Result>(journal: Journal, look: () => Result): Result {
  journal.undo()
  try {
    return look()
  } finally {
    journal.redo()
  }
}

/** Lays out all that the edit can have reached, before and after, and says how the two differ if they do. */
export function whyLookChanges(trial: Trial): Refusal | undefined {
  const {book, journal, effects} = trial
  const sheets = [...effects.sheets]
  const old = sheets.length > 0 ? inOldState(journal, () => sheets.map(({live}) => live)) : []
  const changes = new Map<Page, SheetChange[]>()
  for (const [index, sheet] of sheets.entries()) {
    const before = old[index] ?? sheet
    const [removed, added] = [rulesOnlyIn(before, sheet.live), rulesOnlyIn(sheet.live, before)]
    // A page that is not there may use the sheet, and have anything in it but a name that an edit has just made.
    const mayReachUnseen = removed.length > 0 || added.some((rule) => namesNeededBy(rule).length === 0)
    if (book.gap && !sheet.embedding && mayReachUnseen) return book.gap
    for (const page of sheetsOf(book).pagesUsing(sheet)) pushTo(changes, page, {removed, added})
  }

  const isShown = ({elements: [root], path}: Page): boolean =>
    !/^(\w+:)?(package|ncx|smil|encryption)$/.test(root?.tagName ?? '') &&
    !(trial.mayChange === 'contents' && path === book.package?.navigationPath)
  const pages = [...new Set([...effects.pages.keys(), ...changes.keys()])].filter(isShown)
  // A small edit of CSS may reach the whole book, and if it does harm, the first pages mostly show that.
  for (let size = Math.ceil(journal.changes.length / 8); pages.length > 0; size *= 2) {
    const refusal = whyPagesChange(trial, pages.splice(0, size), changes)
    if (refusal) return refusal
  }
  return undefined
}

function whyPagesChange(
  trial: Trial,
  pages: readonly Page[],
  changes: ReadonlyMap<Page, readonly SheetChange[]>,
): Refusal | undefined {
  const {book, journal, effects, mayChange, touched} = trial
  const reaches = pages.map((page) => new Reach(page, new Cascade(book, page), mayChange === 'language'))
  const addSubjects = (kind: 'removed' | 'added'): void => {
    for (const {page, deep} of reaches) {
      for (const change of changes.get(page) ?? [])
        for (const element of subjectsOf(change[kind], page, touched.has(page))) deep.add(element)
    }
  }
  for (const reach of reaches) {
    const pageEffects = effects.pages.get(reach.page)
    if (pageEffects) reach.add(pageEffects)
  }
  addSubjects('added')
  const hasLosses = pages.some((page) => changes.get(page)?.some(({removed}) => removed.length > 0))
  if (hasLosses) inOldState(journal, () => addSubjects('removed'))
  const reached = reaches.filter(({isEmpty}) => !isEmpty)
  if (reached.length === 0) return undefined

  const ignored = (mayChange && ignoredProperties[mayChange]) ?? none
  const boxes = remember(boxesOf(book), ignored, () => new Boxes(ignored))
  const layOut = (reach: Reach, roots: readonly Parents[]): Flow[] => {
    const styles = new Styles(reach.cascade)
    return roots.map((node) => new Flow(node, reach, styles, boxes))
  }
  const gaps = (): Gap[][] =>
    reached.map(({page, cascade}) => {
      const styles = new Styles(cascade)
      return gapsIn(page, (element) => styles.of(element))
    })
  const [oldGaps, newGaps] = mayChange === 'spacing' ? [inOldState(journal, gaps), gaps()] : [[], []]
  const moved = oldGaps.map((old, index) => whyGapsDiffer(old, newGaps[index] ?? [])).find(Boolean)
  if (moved) return moved

  const newRoots = reached.map((reach) => reach.findRoots())
  const layOutOld = (): {reach: Reach; roots: Parents[]; flows: Flow[]}[] =>
    reached.map((reach, index) => {
      const roots = [...reach.findRoots()].filter((node) => newRoots[index]?.has(node))
      return {reach, roots, flows: layOut(reach, roots)}
    })
  const before = inOldState(journal, () => onTrial(() => trial.replaces?.forEach(replaceText), layOutOld))
  for (const {reach, roots, flows} of before) {
    for (const [index, after] of layOut(reach, roots).entries()) {
      const refusal = whyFlowsDiffer(flows[index] ?? after, after, mayChange, boxes)
      if (refusal) return refusal
    }
  }
  return undefined
}
