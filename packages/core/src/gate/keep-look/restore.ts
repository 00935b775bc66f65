import type {Element} from 'hast'
import {pushTo} from '../../base/collections.ts'
import {refuse} from '../../base/refusal.ts'
import type {Editing} from '../../book/book.ts'
import {appendRule, type Declarations, ownSheetOf, withShorthands} from '../../css/add-rule.ts'
import {Cascade} from '../../css/cascade.ts'
import {differences, valueIn} from '../../css/computed.ts'
import {isWritable} from '../../css/properties.ts'
import {type Style, Styles} from '../../css/styles.ts'
import {selectorIn} from '../../css/unique-selector.ts'
import type {Page} from '../../documents/page.ts'
import {descendants} from '../../markup/family.ts'
import {isBlank} from '../../markup/text.ts'
import type {Edit} from '../edit.ts'

export interface Target {
  element: Element
  /** Leads from the selector of `from` to the element, after the edit. */
  suffix: string
}

/** The edit, followed by the CSS that gives these elements back what they lose by it. */
export function restoring(
  context: Editing,
  page: Page,
  edit: Edit,
  from: Element,
  targets: readonly Target[],
): Edit {
  const {book} = context
  const cascade = new Cascade(book, page)
  return {
    ...edit,
    apply() {
      const sheet = ownSheetOf(context, page)
      const selector = sheet && selectorIn(book, page, from, sheet)
      if (!sheet || !selector)
        return refuse('look', 'no selector that is worth keeping could give it back its look')
      const before = new Styles(cascade)
      const old = targets.map(({element}) => ({
        own: before.of(element),
        text: before.of(firstWithText(element)),
      }))
      edit.apply()
      const after = new Styles(cascade)
      const alike = new Map<string, {selector: string; declarations: Declarations}[]>()
      targets.forEach(({element, suffix}, index) => {
        const {own, text} = old[index] as (typeof old)[number]
        const declarations = lostBy(own, text, after.of(element))
        if (declarations.length > 0)
          pushTo(alike, String(declarations), {selector: selector + suffix, declarations})
      })
      for (const rules of alike.values())
        appendRule(sheet, [...new Set(rules.map((rule) => rule.selector))], rules[0]?.declarations ?? [])
      return undefined
    },
  }
}

/** The text may sit in a wrapper that the edit drops. */
function firstWithText(element: Element): Element {
  const hasText = ({children}: Element): boolean =>
    children.some((child) => child.type === 'text' && !isBlank(child.value))
  return [element, ...descendants(element)].find(hasText) ?? element
}

/** What the author's CSS newly gives the element's box is not overridden: that is for the author to judge. */
function lostBy(old: Style, text: Style, now: Style): Declarations {
  const inherited = differences(text.inherited, now.inherited)
    .sort()
    .map((property) => {
      const wanted = text.inherited.get(property)
      return [
        property,
        now.parent?.inherited.get(property) === wanted ? 'inherit' : valueIn(text, property).certain,
      ] as const
    })
  // The browser gives a cell a padding of its own.
  const isUnset = (property: string): boolean => (now.own.get(property)?.key ?? '1px') === '1px'
  const own = [...old.own]
    .filter(([property, value]) => isUnset(property) && now.own.get(property) !== value)
    .map(([property, value]) => [property, value.certain] as const)
  const lost = [...inherited, ...own].flatMap(([property, value]) =>
    value && isWritable(property) ? [[property, value] as const] : [],
  )
  return withShorthands(lost)
}
