import type {Element} from 'hast'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {referencesOf} from '../book/references.ts'
import {memoize, pushTo} from '../collections.ts'
import {closest, descendants, parentOf, siblingElement} from '../markup/family.ts'
import {onTrial} from '../markup/trial.ts'
import type {Plan, RuleContext} from '../rule.ts'
import {type Declarations, type Destination, destinationFor} from './add-rule.ts'
import {differences, isPlainValue, Snapshot} from './appearance.ts'
import {type Applied, Cascade, unconditional} from './cascade.ts'
import {initialValueOf} from './properties.ts'
import {specificityOfText} from './selector.ts'
import {sheetsOf} from './sheets.ts'

export interface Restructuring {
  page: Page
  /** The edit changes nothing outside this element. */
  scope: Element
  /** Runs twice, on trial and for real, so it makes any new nodes afresh. */
  edit(): void
  /** The elements whose children move. */
  moved?: readonly Element[]
  /** New CSS may give these elements their old look back. `suffix` leads from `from` to them. */
  restore?: {from: Element; targets: readonly {element: Element; suffix: string}[]}
  /** Preferred to `restore`, if it is enough. */
  general?: GeneralRule | undefined
}

/** A CSS rule that gives the scope one declaration, but that matches much else in the book too. */
export interface GeneralRule {
  declaration: Applied
  /** Whether all else would look as it does. Costly, so it is asked only when the answer is needed. */
  isHarmless(): boolean
  add(): void
}

/** A selector reaches from an element into its descendants and on to its next sibling. */
function reachOf(scope: Element): Element[] {
  const next = siblingElement(scope, 1)
  return [scope, ...descendants(scope), ...(next ? [next, ...descendants(next)] : [])]
}

/** What fixes have changed in this state of the book, so that its CSS no longer describes them. */
const changesTo = memoize((_: Book) => ({scopes: new Set<Element>(), hasGeneralRule: false}))

/** Never shown: the rule runs again on the new state of the book, and plans afresh. */
export const waitsForAnotherFix = 'another fix has to be applied first'

export const changesLook = 'it would change the computed'

/** Plans an edit of the markup, provided that everything looks afterwards as it does now. */
export function planKeepingStyles(context: RuleContext, change: Restructuring): Plan {
  const {book} = context
  const {page, scope, edit, general} = change
  const obstacle = sheetsOf(book).whyUnknown(page) ?? referencesOf(book).whyFrozen(...(change.moved ?? []))
  if (obstacle) return obstacle
  const changes = changesTo(book)
  const isChanged = (element: Element): boolean => changes.scopes.has(element)
  if (changes.hasGeneralRule || closest(scope, isChanged) || descendants(scope).some(isChanged))
    return waitsForAnotherFix

  const cascade = new Cascade(book, page)
  const destination = change.restore && destinationFor(context, page, change.restore.from)
  const before = new Snapshot(cascade, reachOf(scope))
  const look = (added?: Map<Element, Applied[]>): Snapshot => new Snapshot(cascade, reachOf(scope), added)

  const trial = onTrial(scope, edit, (): {narrow: Plan; fitting?: GeneralRule | undefined} => {
    const after = look()
    const difference = before.differenceFrom(after)
    if (!difference) return {narrow: () => undefined}
    const fitting =
      general && !before.differenceFrom(look(new Map([[scope, [general.declaration]]]))) ? general : undefined
    if (typeof destination !== 'object')
      return {narrow: destination ?? `${changesLook} \`${difference}\``, fitting}

    const rules = (change.restore?.targets ?? []).map(({element, suffix}) => ({
      element,
      selector: destination.selector + suffix,
      declarations: restoringDeclarations(element, before, after),
    }))
    const added = new Map(rules.map((rule) => [rule.element, asApplied(rule)]))
    const remaining = isAmbiguous(rules) ? difference : before.differenceFrom(look(added))
    return {
      narrow: remaining ? `${changesLook} \`${remaining}\`` : () => addRules(destination, rules),
      fitting,
    }
  })

  const {narrow, fitting} = trial
  if (typeof narrow === 'string' && !fitting?.isHarmless()) return narrow
  return () => {
    changes.hasGeneralRule = fitting?.isHarmless() ?? false
    edit()
    changes.scopes.add(scope)
    if (changes.hasGeneralRule) fitting?.add()
    else if (typeof narrow === 'function') narrow()
  }
}

interface NewRule {
  selector: string
  declarations: Declarations
}

function asApplied({selector, declarations}: NewRule): Applied[] {
  const rank = [specificityOfText(selector), Number.MAX_SAFE_INTEGER] as const
  return declarations.map(([property, value]) =>
    unconditional({property, value, isImportant: false}, 'sheet', ...rank),
  )
}

/** Elements that share a selector cannot get different declarations. */
function isAmbiguous(rules: readonly NewRule[]): boolean {
  return (
    new Set(rules.map(({selector, declarations}) => `${selector}{${declarations}`)).size >
    new Set(rules.map(({selector}) => selector)).size
  )
}

function addRules(destination: Destination, rules: readonly NewRule[]): void {
  const alike = new Map<string, NewRule[]>()
  for (const rule of rules) if (rule.declarations.length > 0) pushTo(alike, String(rule.declarations), rule)
  for (const group of alike.values())
    destination.add([...new Set(group.map(({selector}) => selector))], group[0]?.declarations ?? [])
}

/** What the element lost. What the author's CSS newly gives it is not overridden: that is for the author to judge. */
function restoringDeclarations(element: Element, before: Snapshot, after: Snapshot): Declarations {
  // The text may have sat in a wrapper that is now gone.
  const wanted = before.firstTextIn(element) ?? before.of(element).inherited
  const parent = parentOf(element)
  const fromParent = parent && after.of(parent).inherited
  const inherited = differences(wanted, after.of(element).inherited).map((property): [string, string] => [
    property,
    fromParent?.get(property) === wanted.get(property)
      ? 'inherit'
      : (wanted.get(property) ?? initialValueOf(property)),
  ])
  const own = [...before.of(element).own].filter(
    ([property]) => !property.startsWith('::') && !after.of(element).own.has(property),
  )
  return [...inherited, ...own].filter(([, value]) => isPlainValue(value))
}
