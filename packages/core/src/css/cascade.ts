import type {Element} from 'hast'
import {memoize, none, remember} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {doctypeModeOf, isReadAsHtml} from '../book/dialect.ts'
import type {Page} from '../documents/page.ts'
import {parseCss} from '../documents/parse-css.ts'
import {isPagePath} from '../documents/paths.ts'
import type {Stylesheet} from '../documents/stylesheet.ts'
import {attributeOf} from '../markup/attributes.ts'
import {parentOf} from '../markup/family.ts'
import {editCount} from '../markup/journal.ts'
import {always, both, type Condition, readAsHtml} from './conditions.ts'
import {type Declaration, initialValueOf, isInherited} from './properties.ts'
import {keepsWhiteSpace} from './property-facts.ts'
import {candidateRules} from './rule-index.ts'
import type {Mode} from './selector.ts'
import {exposureOf} from './shadow-trees.ts'
import {type AppliedSheet, sheetsOf} from './sheets.ts'
import {declarationsIn, type StyleRule} from './style-rules.ts'
import {hintDeclarations, situationalDeclarations, userAgentDeclarations} from './user-agent.ts'
import {simpleReference, unescapeName} from './variables.ts'

const origins = ['browser', 'hint', 'layer', 'sheet', 'attribute'] as const

/** A declaration that applies to an element, with all that decides whether it wins. */
export interface Applied extends Declaration {
  origin: (typeof origins)[number]
  specificity: number
  order: number
  condition: Condition
  pseudoElement: string
  sheet: Stylesheet | undefined
}

/** A rule that matches, with the place of its sheet in the page's list. */
export interface Match {
  rule: StyleRule
  sheet: Stylesheet
  sheetIndex: number
}

/** Sorts the weakest first. */
export function byPrecedence(one: Applied, other: Applied): number {
  return tierOf(one) - tierOf(other) || one.specificity - other.specificity || one.order - other.order
}

/** `!important` turns the order of layers around. */
function tierOf({origin, isImportant}: Applied): number {
  return isImportant ? 10 + ['sheet', 'layer', 'attribute'].indexOf(origin) : origins.indexOf(origin)
}

export const modeOf = memoize((page: Page): Mode => {
  // In someone else's pipeline the text may be Markdown, which has no doctype to go by.
  const isMarkup = page.text !== undefined && (isPagePath(page.path) || page.text.trimStart()[0] === '<')
  return page.syntax === 'html' && isMarkup && doctypeModeOf(page) === 'quirks' ? 'quirks' : page.syntax
})

/** The styles of one page's elements. It sees an edit that is being tried. */
export class Cascade {
  readonly mode: Mode
  /** Whether a browser lays the page out in quirks mode, as it may one that is well-formed XHTML too. */
  readonly isQuirky: boolean
  readonly book: Book
  readonly #page: Page
  #sheets: readonly AppliedSheet[] | undefined
  /** By property. They hold until the next edit. */
  readonly #values = new Map<string, Map<Element, string>>()
  #valuesAsOf = 0

  constructor(book: Book, page: Page) {
    this.book = book
    this.#page = page
    this.mode = modeOf(page)
    this.isQuirky = this.mode === 'quirks' || (isReadAsHtml(book, page) && doctypeModeOf(page) === 'quirks')
  }

  get sheets(): readonly AppliedSheet[] {
    this.#sheets ??= sheetsOf(this.book).appliedTo(this.#page)
    return this.#sheets
  }

  /** The rules that match the element under some condition; only those that set `property` if one is given. */
  matches(element: Element, property?: string): Match[] {
    const found: Match[] = []
    const {sheets} = this
    for (let sheetIndex = 0; sheetIndex < sheets.length; sheetIndex++) {
      const {sheet} = sheets[sheetIndex] as AppliedSheet
      const rules = candidateRules(sheet.live, element, property)
      if (rules.length === 0) continue
      for (const rule of rules) if (rule.matches(element, this.mode)) found.push({rule, sheet, sheetIndex})
    }
    return found
  }

  /** What applies to the element under any condition, weakest first; only for `property` if one is given. */
  applied(element: Element, property?: string, matches = this.matches(element, property)): Applied[] {
    const found: Applied[] = []
    const add = (declarations: readonly Declaration[], origin: Applied['origin'], match?: Match): void => {
      if (declarations.length === 0) return
      const rule = match?.rule
      for (const {property: name, value, isImportant, doubt} of declarations) {
        if (property && name !== property) continue
        const condition = match ? this.#conditionOf(match) : always
        found.push({
          property: name,
          value,
          isImportant,
          doubt,
          origin: rule?.isDefault ? 'browser' : condition.layer === undefined ? origin : 'layer',
          specificity: rule?.specificity ?? 0,
          order: match ? match.sheetIndex * 1e9 + match.rule.order : 0,
          condition,
          pseudoElement: rule?.pseudoElement ?? '',
          sheet: match?.sheet,
        })
      }
    }
    add(userAgentDeclarations(element, this.isQuirky), 'browser')
    add(situationalDeclarations(element, parentOf(element)) ?? none, 'browser')
    add(hintDeclarations(element), 'hint')
    for (const match of matches) add(match.rule.declarations, 'sheet', match)
    add(inlineDeclarations(attributeOf(element, 'style')), 'attribute')
    return found.length > 1 ? found.sort(byPrecedence) : found
  }

  /** The value in an ordinary reading on a screen, with inheritance and variables. Lengths stay as written. */
  value(element: Element | undefined, property: string, depth = 0): string {
    if (!element) return initialValueOf(property)
    if (depth > 0) return this.#resolve(element, property, depth)
    if (this.#valuesAsOf !== editCount()) this.#values.clear()
    this.#valuesAsOf = editCount()
    const known = remember(this.#values, property, () => new Map<Element, string>())
    return remember(known, element, () => this.#resolve(element, property, 0))
  }

  #resolve(element: Element, property: string, depth: number): string {
    const winner = this.applied(element, property).findLast(
      ({condition, pseudoElement}) => condition.isUsual && !pseudoElement,
    )
    if (inherits(property, winner?.value)) return this.value(parentOf(element), property, depth)
    if (!winner || /^(initial|unset|revert)$/.test(winner.value)) return initialValueOf(property)
    // A `<b>` in ordinary text is bold.
    if (winner.value === 'bolder') return 'bold'
    return winner.value.replace(simpleReference, (call, name: string, fallback?: string) => {
      const value = depth < 8 ? this.value(element, unescapeName(name), depth + 1) : 'initial'
      return value === 'initial' ? (fallback?.trim() ?? call) : value
    })
  }

  /** What a shadow tree can see of the element, if one can. */
  exposure(element: Element): string | undefined {
    return this.#page.inertElements.length > 0 ? exposureOf(element) : undefined
  }

  /** Whether white space in the element shows as written. */
  isPreformatted(element: Element): boolean {
    return keepsWhiteSpace.test(this.value(element, 'white-space'))
  }

  #conditionOf({rule, sheetIndex}: Match): Condition {
    const condition = both(this.sheets[sheetIndex]?.condition ?? always, rule.condition)
    return rule.hasUpperCaseTag && this.mode === 'xml' ? both(condition, readAsHtml) : condition
  }
}

export function inherits(property: string, declared: string | undefined): boolean {
  return declared === 'inherit' || ((declared === undefined || declared === 'unset') && isInherited(property))
}

const inlineStyles = new Map<string, Declaration[]>()

function inlineDeclarations(style: string | undefined): readonly Declaration[] {
  if (!style) return none
  if (inlineStyles.size > 10_000) inlineStyles.clear()
  return remember(inlineStyles, style, () => {
    const {first} = parseCss(`a{${style}}`).root
    return first?.type === 'rule' ? declarationsIn(first) : []
  })
}
