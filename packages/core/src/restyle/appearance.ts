import type {Element} from 'hast'
import type {Container} from 'postcss'
import {memoize, remember} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {isInline, isUnderlined} from '../css/box-kinds.ts'
import {Cascade} from '../css/cascade.ts'
import {type Computed, emIn, initialOf, type Values, valueIn} from '../css/computed.ts'
import {measure} from '../css/lengths.ts'
import {type Declaration, expand, isInherited} from '../css/properties.ts'
import {type Style, Styles} from '../css/styles.ts'
import {Value} from '../css/value.ts'
import type {Page} from '../documents/page.ts'
import {parseCss} from '../documents/parse-css.ts'
import {attributeOf} from '../markup/attributes.ts'

/** A declaration as the book spells it. */
export interface Written {
  name: string
  value: string
  isImportant: boolean
  parts: readonly Declaration[]
}

/** How an element has to look, whatever markup and CSS come to give it that look. */
export interface Appearance extends Computed {
  /** Weakest first. New CSS keeps to these spellings where it can. */
  written: readonly Written[]
  hasPseudoElements: boolean
}

export function write(name: string, value: string, isImportant = false): Written {
  return {name, value, isImportant, parts: expand(name, value, isImportant)}
}

export const writtenIn = memoize((rule: Container): Written[] =>
  (rule.nodes ?? []).flatMap((node) =>
    node.type === 'decl' ? write(node.prop.toLowerCase(), node.value.trim(), node.important) : [],
  ),
)

export function writtenOn(element: Pick<Element, 'properties'>): Written[] {
  const style = attributeOf(element, 'style')
  const rule = style ? parseCss(`a{${style}}`).root.first : undefined
  return rule?.type === 'rule' ? writtenIn(rule) : []
}

const appearances = new WeakMap<Style, Appearance>()

/** Elements that share a style share their appearance. */
export function appearanceOf(style: Style, element: Element, cascade: Cascade): Appearance {
  return remember(appearances, style, () => {
    const rules = cascade
      .matches(element)
      .filter(({rule}) => !rule.pseudoElement && !rule.condition.text)
      .sort(
        (one, other) =>
          one.rule.specificity - other.rule.specificity ||
          one.sheetIndex - other.sheetIndex ||
          one.rule.order - other.rule.order,
      )
    const written = [...rules.flatMap(({rule}) => writtenIn(rule.node)), ...writtenOn(element)]
    return {inherited: style.inherited, own: style.own, written, hasPseudoElements: style.pseudos.size > 0}
  })
}

const pagesRead = memoize((_: Book) => new Map<Page, ReadonlyMap<Element, Appearance>>())

/** How each element of the page looks before any edit. To be called first while none is in force. */
export function appearancesIn(book: Book, page: Page): ReadonlyMap<Element, Appearance> {
  return remember(pagesRead(book), page, () => {
    const cascade = new Cascade(book, page)
    const styles = new Styles(cascade)
    return new Map(
      page.elements.map((element) => [element, appearanceOf(styles.of(element), element, cascade)]),
    )
  })
}

/** The property's value, in a form that can be compared between elements. */
export function measuredIn(look: Computed, property: string): Value {
  return measure(property, valueIn(look, property), isInherited(property) ? undefined : emIn(look.inherited))
}

const ofLinesAlone = /^(text-(align|indent|justify)|orphans|widows|lang$|@align)/

/** The inherited properties in which the text of the two differs. */
export function textDifferences(one: Computed, other: Computed): string[] {
  return [...new Set([...one.inherited.keys(), ...other.inherited.keys()])].filter(
    (name) =>
      !ofLinesAlone.test(name) &&
      one.inherited.get(name) !== other.inherited.get(name) &&
      (!isInherited(name) || measuredIn(one, name) !== measuredIn(other, name)),
  )
}

/** The media or readers in which alone the text of the one differs from the other's, which no plain rule can say. */
export function conditionsThatPart(one: Computed, other: Computed): string[] {
  return textDifferences(one, other).flatMap((name) =>
    valueIn(one, name).conditions.filter(
      (when) => !when.includes(name) && !valueIn(other, name).conditions.includes(when),
    ),
  )
}

/** What the element draws or moves by itself, besides making a box. */
export const decorationOf = memoize((appearance: Appearance): string[] => {
  const inert = isInline(appearance) ? /^margin-(top|bottom)$/ : /^(display|unicode-bidi)$/
  const own = [...appearance.own.keys()].filter((name) => !inert.test(name) && name !== '@element')
  return appearance.hasPseudoElements ? [...own, '::'] : own
})

/** Whether the element only styles its text, as an underline does too. */
export const isOnlyText = (look: Appearance): boolean =>
  isInline(look) && decorationOf(look).length === (isUnderlined(look) ? 1 : 0)

const variants = memoize((_: Appearance) => new Map<string, Appearance>())

/** No value stands for the initial one. */
type Change = readonly [property: string, value: Value | undefined]

function withValues(values: Values, changes: readonly Change[]): Values {
  const changed = new Map(values)
  for (const [name, value] of changes) {
    if (value === undefined || value === initialOf(name)) changed.delete(name)
    else changed.set(name, value)
  }
  return changed
}

/** The appearance with other values for some properties. Its margins and the like keep their lengths. */
export function varied(
  appearance: Appearance,
  changes: readonly Change[],
  written: readonly Written[] = [],
): Appearance {
  return remember(variants(appearance), JSON.stringify(changes), () => {
    const fixed = new Map([...appearance.own.keys()].map((name) => [name, measuredIn(appearance, name)]))
    const isResized = changes.some(([name]) => name === 'font-size' || name === 'font-family')
    return {
      inherited: withValues(
        appearance.inherited,
        changes.filter(([name]) => isInherited(name)),
      ),
      own: withValues(
        isResized ? fixed : appearance.own,
        changes.filter(([name]) => !isInherited(name)),
      ),
      written: [...appearance.written, ...written],
      hasPseudoElements: appearance.hasPseudoElements,
    }
  })
}

/** The appearance with these properties as the other has them. */
export function taking(appearance: Appearance, other: Appearance, properties: readonly string[]): Appearance {
  const written = other.written.filter(({parts}) => parts.some(({property}) => properties.includes(property)))
  return varied(
    appearance,
    properties.map((name) => [name, other.inherited.get(name) ?? other.own.get(name)]),
    written,
  )
}

/** That of a block which adds nothing to the look of what is in it. */
export const bareBlockIn = memoize(
  ({inherited}: Appearance): Appearance => ({
    inherited,
    own: new Map([['display', Value.of('block')]]),
    written: [],
    hasPseudoElements: false,
  }),
)
