import type {Element} from 'hast'
import {memoize, remember} from '../base/collections.ts'
import type {Book} from '../book/book.ts'
import {memoizeByContent, type Stylesheet} from '../documents/stylesheet.ts'
import {attributeOf, ownLanguage} from '../markup/attributes.ts'
import {parentOf} from '../markup/family.ts'
import {isPlainBlock} from './box-kinds.ts'
import type {Cascade} from './cascade.ts'
import {type Computed, compute, differences, rootFontSize, valueIn} from './computed.ts'
import {fontSizeOf, spell} from './lengths.ts'
import {propertyOfAttribute} from './matcher.ts'
import type {Applied} from './precedence.ts'
import {rulesOf} from './style-rules.ts'
import {
  alignmentOfBlocks,
  hasUnknownDefault,
  isPresentational,
  plainTags,
  situationalDeclarations,
} from './user-agent.ts'
import {Value} from './value.ts'

/** All of an element's styles. Elements that are styled alike, under parents that are, share one. */
export interface Style extends Computed {
  parent: Style | undefined
  /** By name, such as `::before`. */
  pseudos: ReadonlyMap<string, Style>
}

/** Handed down like a property, from an `align` attribute. */
export const blockAlignment = '@align'

/** The value of `@margin-top`, say, where CSS sets a margin whose default is not known. */
export const overridden = Value.of('overridden')

const nothing = new Map<never, never>()

/** One for a book, so that its pages share their styles. */
const rootStyleOf = memoize(
  (_: Book): Style => ({
    inherited: nothing,
    own: new Map([['display', Value.of('block')]]),
    parent: undefined,
    pseudos: nothing,
  }),
)

/** The attributes that a sheet prints or measures with `attr()`. */
export const attributesReadBy = memoizeByContent((sheet: Stylesheet): string[] => {
  if (!sheet.text.includes('attr(')) return []
  const values = rulesOf(sheet).rules.flatMap(({declarations}) => declarations.map(({value}) => value))
  return [...new Set(values.join().match(/(?<=attr\(\s*)[\w-]+/g))].map(propertyOfAttribute)
})

const childStyles = memoize((_: Style) => new Map<string, Style>())

/** The styles of a page's elements at one moment. */
export class Styles {
  readonly #cascade: Cascade
  readonly #root: Style
  readonly #known = new Map<Element, Style>()
  readonly #read: readonly string[]

  constructor(cascade: Cascade) {
    this.#cascade = cascade
    this.#root = rootStyleOf(cascade.book)
    this.#read = cascade.sheets.flatMap(({sheet}) => attributesReadBy(sheet.live))
  }

  of(element: Element | undefined): Style {
    if (!element) return this.#root
    return remember(this.#known, element, () => this.below(this.of(parentOf(element)), element))
  }

  /** The style of an element whose parent's is at hand. */
  below(parent: Style, element: Element): Style {
    const cascade = this.#cascade
    const matches = cascade.matches(element)
    const situation = situationalDeclarations(element, parentOf(element)) ? '!' : ''
    const exposure = cascade.exposure(element)
    let key = `${cascade.mode}${cascade.isQuirky} ${element.tagName}${situation} ${ownLanguage(element)} ${exposure}`
    for (const {rule, sheet, sheetIndex} of matches) {
      const {text = '', layer = ''} = cascade.sheets[sheetIndex]?.condition ?? {}
      key += ` ${sheet.live.content.serial}:${rule.order}${text}${layer}`
    }
    for (const name in element.properties)
      if (isPresentational(name) || this.#read.includes(name))
        key += `\0${name}=${attributeOf(element, name)}`
    return remember(childStyles(parent), key, () =>
      createStyle(element, cascade.applied(element, undefined, matches), parent, exposure),
    )
  }
}

const generated = /^::(before|after)$/
const ofFirstLine = /^(font|color|line-height|letter-spacing|word-spacing|text-transform)/
const noContent = /^(none|normal)$/

function createStyle(
  element: Element,
  applied: readonly Applied[],
  parent: Style,
  exposure: string | undefined,
): Style {
  const read = (name: string): string => attributeOf(element, propertyOfAttribute(name)) ?? ''
  const forPart = (name: string): Applied[] => applied.filter(({pseudoElement}) => pseudoElement === name)
  const setsRem =
    element.tagName === 'html' &&
    applied.some(({property, value}) => property === 'font-size' && value !== 'inherit')
  const from = setsRem
    ? {...parent, inherited: new Map(parent.inherited).set(rootFontSize, Value.of('set'))}
    : parent
  const computed = compute(forPart(''), from, read)
  const [inherited, own] = [new Map(computed.inherited), new Map(computed.own)]
  const pseudos = new Map<string, Style>()
  const style: Style = {inherited, own, parent, pseudos}

  if (setsRem) inherited.set(rootFontSize, spell(fontSizeOf(inherited.get('font-size'))))
  const language = ownLanguage(element)
  if (language !== undefined) inherited.set('lang', Value.of(language.toLowerCase()))
  if (!plainTags.has(element.tagName))
    own.set('@element', Value.of(element.tagName === 'acronym' ? 'abbr' : element.tagName))
  const alignment = alignmentOfBlocks(element)
  if (alignment) inherited.set(blockAlignment, Value.of(alignment))
  // calibre writes this, and to a browser a line break stays one.
  if (element.tagName === 'br' && isPlainBlock(style)) own.delete('display')
  if (exposure) own.set('@shadowrootmode', Value.of(exposure))
  // Over an unknown default, even an initial or inherited value may be a change.
  for (const {property, origin} of forPart(''))
    if (origin !== 'browser' && hasUnknownDefault(element, property)) own.set(`@${property}`, overridden)
  // Browsers disagree on whose language picks the quotation marks.
  const quotes = Value.of(
    `${parent.inherited.get('lang')} ${inherited.get('lang')} ${inherited.get('quotes')}`,
  )
  if (element.tagName === 'q') own.set('quotes', quotes)

  for (const name of new Set(applied.map(({pseudoElement}) => pseudoElement).filter(Boolean))) {
    const part = compute(forPart(name), style, read)
    const content = valueIn(part, 'content')
    if (generated.test(name) && content.mustBe(noContent)) continue
    const partOwn = content.mayBe(/-quote/) ? new Map(part.own).set('quotes', quotes) : part.own
    pseudos.set(name, {inherited: part.inherited, own: partOwn, parent: style, pseudos: nothing})
    // On the first line, what inherits takes these values, and what sets its own does not.
    if (name !== '::first-line') continue
    for (const property of differences(inherited, part.inherited).filter((one) => ofFirstLine.test(one)))
      inherited.set(property, valueIn(style, property).restingOn({[name]: valueIn(part, property)}))
  }
  return style
}
