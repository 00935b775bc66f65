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
import {initialOf, resolve} from './computed.ts'
import {always, both, type Condition, readAsHtml} from './conditions.ts'
import {type Applied, byPrecedence} from './precedence.ts'
import type {Declaration} from './properties.ts'
import {keepsWhiteSpace} from './property-facts.ts'
import {onScreen} from './reading.ts'
import {Ancestry} from './rule-index.ts'
import type {Mode} from './selector.ts'
import {exposureOf} from './shadow-trees.ts'
import {type AppliedSheet, sheetsOf} from './sheets.ts'
import {declarationsIn, type StyleRule} from './style-rules.ts'
import {hintDeclarations, situationalDeclarations, userAgentDeclarations} from './user-agent.ts'
import type {Value} from './value.ts'

/** A rule that matches, with the place of its sheet in the page's list. */
export interface Match {
  rule: StyleRule
  sheet: Stylesheet
  sheetIndex: number
}

export const modeOf = memoize((page: Page): Mode => {
  // In someone else's pipeline the text may be Markdown, which has no doctype to go by.
  const isMarkup = page.text !== undefined && (isPagePath(page.path) || page.text.trimStart()[0] === '<')
  return page.syntax === 'html' && isMarkup && doctypeModeOf(page) === 'quirks' ? 'quirks' : page.syntax
})

const rootAncestryOf = memoize((_: Book) => new Ancestry())

/** The styles of one page's elements. It sees an edit that is being tried. */
export class Cascade {
  readonly mode: Mode
  /** Whether a browser lays the page out in quirks mode, as it may one that is well-formed XHTML too. */
  readonly isQuirky: boolean
  readonly book: Book
  readonly #page: Page
  #sheets: readonly AppliedSheet[] | undefined
  /** These hold until the next edit. */
  readonly #ancestries = new Map<Element, Ancestry>()
  readonly #values = new Map<string, Map<Element, Value>>()
  #asOf = 0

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
    this.#forgetIfEdited()
    const found: Match[] = []
    const {sheets} = this
    const ancestry = this.#ancestryOf(element)
    for (let sheetIndex = 0; sheetIndex < sheets.length; sheetIndex++) {
      const {sheet} = sheets[sheetIndex] as AppliedSheet
      const rules = ancestry.candidatesIn(sheet.live, property)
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
  value(element: Element | undefined, property: string): string {
    this.#forgetIfEdited()
    return onScreen(this.#resolve(element, property)).css
  }

  /** Cheaper than the element's whole style, since only the rules that set the property are tried. */
  #resolve(element: Element | undefined, property: string): Value {
    if (!element) return initialOf(property)
    const known = remember(this.#values, property, () => new Map<Element, Value>())
    return remember(known, element, () => {
      // A variable may name itself.
      known.set(element, initialOf(property))
      const contenders = this.applied(element, property).filter(({pseudoElement}) => !pseudoElement)
      return resolve(property, contenders, {
        ofParent: (name) => this.#resolve(parentOf(element), name),
        ofElement: (name) => this.#resolve(element, name),
        attribute: () => '',
      })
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

  #forgetIfEdited(): void {
    if (this.#asOf !== editCount()) for (const known of [this.#values, this.#ancestries]) known.clear()
    this.#asOf = editCount()
  }

  #ancestryOf(element: Element | undefined): Ancestry {
    if (!element) return rootAncestryOf(this.book)
    const find = (): Ancestry => this.#ancestryOf(parentOf(element)).below(element, this.sheets)
    return remember(this.#ancestries, element, find)
  }

  #conditionOf({rule, sheetIndex}: Match): Condition {
    const condition = both(this.sheets[sheetIndex]?.condition ?? always, rule.condition)
    return rule.hasUpperCaseTag && this.mode === 'xml' ? both(condition, readAsHtml) : condition
  }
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
