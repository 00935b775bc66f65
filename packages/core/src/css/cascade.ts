import type {Element} from 'hast'
import {DocumentError} from 'rehype-xhtml'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {attributeOf} from '../markup/attributes.ts'
import {parentOf} from '../markup/family.ts'
import {always, both, type Condition} from './conditions.ts'
import {type Declaration, initialValueOf, isInherited} from './properties.ts'
import {candidateRules} from './rule-index.ts'
import {sheetsOf} from './sheets.ts'
import {declarationsIn, type StyleRule} from './style-rules.ts'
import {parseCss} from './stylesheet.ts'
import {userAgentDeclarations} from './user-agent.ts'

/** A declaration that applies to an element, with all that decides whether it wins. */
export interface Applied extends Declaration {
  origin: 'browser' | 'sheet' | 'attribute'
  specificity: number
  order: number
  condition: Condition
  pseudoElement: string
  rule: StyleRule | undefined
}

export function unconditional(
  declaration: Declaration,
  origin: Applied['origin'],
  specificity = 0,
  order = 0,
): Applied {
  const {property, value, isImportant} = declaration
  return {
    property,
    value,
    isImportant,
    origin,
    specificity,
    order,
    condition: always,
    pseudoElement: '',
    rule: undefined,
  }
}

/** Sorts the weakest first. */
export function byPrecedence(one: Applied, other: Applied): number {
  return tierOf(one) - tierOf(other) || one.specificity - other.specificity || one.order - other.order
}

function tierOf({origin, isImportant}: Applied): number {
  return ['browser', 'sheet', 'attribute'].indexOf(origin) + (isImportant ? 3 : 0)
}

/** The styles of one page's elements. Nothing is cached per element, so it sees a fix that is being tried. */
export class Cascade {
  readonly #book: Book
  readonly #page: Page

  constructor(book: Book, page: Page) {
    this.#book = book
    this.#page = page
  }

  /** What applies to the element under any condition, weakest first; only for `property` if one is given. */
  applied(element: Element, property?: string): Applied[] {
    const isWanted = (declaration: Declaration): boolean => !property || declaration.property === property
    const found = userAgentDeclarations(element)
      .filter(isWanted)
      .map((declaration) => unconditional(declaration, 'browser'))

    sheetsOf(this.#book)
      .appliedTo(this.#page)
      .forEach((applied, sheetIndex) => {
        for (const rule of candidateRules(applied.sheet, element, property)) {
          if (!rule.matches(element, this.#page.syntax)) continue
          const {specificity, pseudoElement} = rule
          const order = sheetIndex * 1e9 + rule.order
          const condition = both(applied.condition, rule.condition)
          for (const {property: name, value, isImportant} of rule.declarations.filter(isWanted)) {
            found.push({
              property: name,
              value,
              isImportant,
              origin: 'sheet',
              specificity,
              order,
              condition,
              pseudoElement,
              rule,
            })
          }
        }
      })
    for (const declaration of inlineDeclarations(element).filter(isWanted))
      found.push(unconditional(declaration, 'attribute'))
    return found.sort(byPrecedence)
  }

  /** The value in an ordinary reading on a screen, with inheritance. Lengths stay as written. */
  value(element: Element | undefined, property: string): string {
    if (!element) return initialValueOf(property)
    const winner = this.applied(element, property).findLast(
      ({condition, pseudoElement}) => condition.isUsual && !pseudoElement,
    )
    if (inherits(property, winner?.value)) return this.value(parentOf(element), property)
    return !winner || /^(initial|unset|revert)$/.test(winner.value) ? initialValueOf(property) : winner.value
  }

  /** Whether white space in the element shows as written. */
  isPreformatted(element: Element): boolean {
    return /^(pre|break-spaces)/.test(this.value(element, 'white-space'))
  }
}

export function inherits(property: string, declared: string | undefined): boolean {
  return declared === 'inherit' || ((declared === undefined || declared === 'unset') && isInherited(property))
}

function inlineDeclarations(element: Element): Declaration[] {
  const style = attributeOf(element, 'style')
  if (!style) return []
  try {
    return declarationsIn(parseCss(style))
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error
    // A browser skips the broken declaration and keeps the others.
    return style.includes(';')
      ? style.split(';').flatMap((part) => inlineDeclarations({...element, properties: {style: part}}))
      : []
  }
}
