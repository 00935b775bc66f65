import type parser from 'postcss-selector-parser'
import type {Book} from '../book/book.ts'
import type {Page} from '../book/page.ts'
import {decodePercent} from '../book/paths.ts'
import {memoize, none, pushTo} from '../collections.ts'
import {propertyOfAttribute} from './matcher.ts'
import {partsOf, rangeOf, type SelectorNode} from './selector.ts'
import {sheetsOf} from './sheets.ts'
import {rulesOf, type StyleRule} from './style-rules.ts'
import {type Stylesheet, startOf} from './stylesheet.ts'

/** A place where a selector names an id or class, or tests an attribute. */
export interface Mention<Node = SelectorNode> {
  rule: StyleRule
  node: Node
}

interface Mentions {
  /** By `#id` or `.class`. */
  names: Map<string, Mention[]>
  /** By hast property. */
  attributes: Map<string, Mention<parser.Attribute>[]>
  /** Names in CSS that cannot be edited: in `url(#…)`, in `@scope`, or in a selector that is not understood. */
  opaque: Set<string>
}

export const mentionsIn = memoize((sheet: Stylesheet): Mentions => {
  const mentions: Mentions = {names: new Map(), attributes: new Map(), opaque: new Set()}
  const {rules, dropped} = rulesOf(sheet)
  for (const rule of rules) {
    for (const node of partsOf(rule.written)) {
      if (node.type === 'id') pushTo(mentions.names, `#${node.value}`, {rule, node})
      if (node.type === 'class') pushTo(mentions.names, `.${node.value}`, {rule, node})
      if (node.type === 'attribute')
        pushTo(mentions.attributes, propertyOfAttribute(node.attribute), {rule, node})
    }
  }
  const opaqueTexts = [
    ...dropped.map(String),
    ...(sheet.text.match(/url\([^)#]{0,500}#[^)]*|@scope[^{]*/g) ?? []),
  ]
  for (const [name] of opaqueTexts.join(' ').matchAll(/[#.][\p{L}\p{N}_%-]+/gu))
    mentions.opaque.add(decodePercent(name))
  return mentions
})

/** Asked several times for each id of a book and nearly always empty, so it allocates only for what it finds. */
function gather<Found>(
  book: Book,
  page: Page,
  pick: (mentions: Mentions) => readonly Found[] | undefined,
): readonly Found[] {
  let all: readonly Found[] = none
  for (const sheet of sheetsOf(book).usedBy(page)) {
    const found = pick(mentionsIn(sheet))
    if (found) all = all === none ? found : all.concat(found)
  }
  return all
}

/** Where the page's CSS names `#id` or `.class`. */
export function mentionsOf(book: Book, page: Page, name: string): readonly Mention[] {
  return gather(book, page, ({names}) => names.get(name))
}

export function attributeTestsOf(
  book: Book,
  page: Page,
  property: string,
): readonly Mention<parser.Attribute>[] {
  return gather(book, page, ({attributes}) => attributes.get(property))
}

/** The stylesheet that names `#id` or `.class` in a way that a fix cannot follow. */
export function opaqueMentionOf(book: Book, page: Page, name: string): Stylesheet | undefined {
  return sheetsOf(book)
    .usedBy(page)
    .find((sheet) => mentionsIn(sheet).opaque.has(name))
}

/** Whether an attribute selector accepts a value, where `undefined` means that the attribute is absent. */
export function accepts(
  {operator, value = '', insensitive}: parser.Attribute,
  given: string | undefined,
): boolean {
  if (given === undefined || !operator) return given !== undefined
  const [wanted, actual] = insensitive ? [value.toLowerCase(), given.toLowerCase()] : [value, given]
  if (operator === '~=') return actual.split(/\s+/).includes(wanted)
  if (operator === '|=') return `${actual}-`.startsWith(`${wanted}-`)
  if (operator === '^=') return actual.startsWith(wanted)
  if (operator === '$=') return actual.endsWith(wanted)
  return operator === '*=' ? actual.includes(wanted) : actual === wanted
}

/** Why changing an attribute would change what an attribute selector matches, if it would. */
export function whyTested(
  book: Book,
  page: Page,
  property: string,
  before: string | undefined,
  after: string | undefined,
): string | undefined {
  const test = attributeTestsOf(book, page, property).find(
    ({node}) => accepts(node, before) !== accepts(node, after),
  )
  return test && `\`${String(test.node).trim()}\` in \`${test.rule.sheet.path}\` would match other elements`
}

/** Replaces the parts of a selector from `first` to `last`. */
export function replaceParts(
  {sheet, node}: StyleRule,
  first: SelectorNode,
  last: SelectorNode,
  text: string,
): void {
  sheet.splice(startOf(node) + rangeOf(first).start, startOf(node) + rangeOf(last).end, text)
}
