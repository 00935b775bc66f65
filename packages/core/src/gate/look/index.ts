import type {Parents} from 'hast'
import {memoize, remember} from '../../base/collections.ts'
import type {Refusal} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {Cascade} from '../../css/cascade.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {StyleRule} from '../../css/style-rules.ts'
import {createRootStyle, Styles} from '../../css/styles.ts'
import type {Page} from '../../documents/page.ts'
import type {Stylesheet} from '../../documents/stylesheet.ts'
import type {Journal} from '../../markup/journal.ts'
import type {Edit} from '../edit.ts'
import type {Effects} from '../effects.ts'
import {Boxes} from './boxes.ts'
import {namesNeededBy, rulesOnlyIn, subjectsOf} from './changed-rules.ts'
import {whyFlowsDiffer} from './compare.ts'
import {Flow} from './flow.ts'
import {Reach} from './reach.ts'

export interface Trial {
  book: Book
  /** In force before and after the question. */
  journal: Journal
  effects: Effects
  mayChange: Edit['mayChange']
  /** The pages that this edit or an earlier one changed. */
  touched: ReadonlySet<Page>
}

const ignoredProperties = {language: 'lang', numerals: 'font-variant-numeric'} as Record<
  string,
  string | undefined
>
const cachesOf = memoize((_: Book) => ({
  root: createRootStyle(),
  boxes: new Map<string | undefined, Boxes>(),
}))

/** Lays out all that the edit can have reached, before and after, and says how the two differ if they do. */
export function whyLookChanges({book, journal, effects, mayChange, touched}: Trial): Refusal | undefined {
  const reaches = new Map<Page, Reach>()
  const reachOf = (page: Page): Reach =>
    remember(reaches, page, () => new Reach(page, new Cascade(book, page)))
  for (const [page, pageEffects] of effects.pages) reachOf(page).add(pageEffects)
  if (effects.sheets.size === 0 && [...reaches.values()].every(({isEmpty}) => isEmpty)) return undefined

  const inOldState = <Result>(look: () => Result): Result => {
    journal.undo()
    try {
      return look()
    } finally {
      journal.redo()
    }
  }
  const addSubjects = (sheet: Stylesheet, rules: readonly StyleRule[]): void => {
    for (const page of rules.length > 0 ? sheetsOf(book).pagesUsing(sheet) : [])
      for (const element of subjectsOf(rules, page, touched.has(page))) reachOf(page).deep.add(element)
  }
  if (effects.sheets.size > 0) {
    const edited = new Map([...effects.sheets].map((sheet) => [sheet, sheet.live]))
    const original = inOldState(() => {
      for (const [sheet, live] of edited) addSubjects(sheet, rulesOnlyIn(sheet.live, live))
      return new Map([...effects.sheets].map((sheet) => [sheet, sheet.live]))
    })
    for (const [sheet, old] of original) {
      const added = rulesOnlyIn(sheet.live, old)
      // A page that is not there may use the sheet, and have anything in it but a name that an edit has just made.
      const mayReachUnseen =
        rulesOnlyIn(old, sheet.live).length > 0 || added.some((rule) => namesNeededBy(rule).length === 0)
      if (book.gap && !sheet.embedding && mayReachUnseen) return book.gap
      addSubjects(sheet, added)
    }
  }

  const {root, boxes: allBoxes} = cachesOf(book)
  const ignored = mayChange && ignoredProperties[mayChange]
  const boxes = remember(allBoxes, ignored, () => new Boxes(ignored))
  const reached = [...reaches.values()].filter(({isEmpty}) => !isEmpty)
  const layOut = (reach: Reach, roots: readonly Parents[]): Flow[] => {
    const styles = new Styles(reach.cascade, root)
    return roots.map((node) => new Flow(node, reach, styles, boxes))
  }
  const newRoots = reached.map((reach) => reach.findRoots())
  const before = inOldState(() =>
    reached.map((reach, index) => {
      const roots = [...reach.findRoots()].filter((node) => newRoots[index]?.has(node))
      return {reach, roots, flows: layOut(reach, roots)}
    }),
  )
  for (const {reach, roots, flows} of before) {
    for (const [index, after] of layOut(reach, roots).entries()) {
      const refusal = whyFlowsDiffer(flows[index] ?? after, after, mayChange, boxes)
      if (refusal) return refusal
    }
  }
  return undefined
}
