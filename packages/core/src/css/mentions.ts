import type parser from 'postcss-selector-parser'
import {memoize, none, pushTo, remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Book} from '../book/book.ts'
import {scriptsOf} from '../book/scripts.ts'
import {unknownUsesOf} from '../book/unknown-uses.ts'
import type {Page} from '../documents/page.ts'
import {decodePercent} from '../documents/paths.ts'
import {memoizeByContent, type Stylesheet, startOf} from '../documents/stylesheet.ts'
import {modeOf} from './cascade.ts'
import {propertyOfAttribute} from './matcher.ts'
import {partsOf, rangeOf, type SelectorNode} from './selector.ts'
import {sheetsOf} from './sheets.ts'
import {rulesOf, type StyleRule} from './style-rules.ts'

/** A place where a selector names an id or class, or tests an attribute. */
export interface Mention<Node = SelectorNode> {
  rule: StyleRule
  node: Node
}

export interface SheetMention extends Mention {
  sheet: Stylesheet
}

interface Mentions {
  /** By `#id` or `.class`. */
  names: Map<string, Mention[]>
  /** The same keys in lower case, as quirks mode compares them. */
  foldedNames: Set<string>
  /** By hast property. */
  attributes: Map<string, Mention<parser.Attribute>[]>
  /** Names in CSS that cannot be edited: in a string or `url(#…)`, in `@scope`, or in what is broken. */
  opaque: Set<string>
  /** The hast properties that `@scope` tests. */
  scopeAttributes: Set<string>
}

export const mentionsIn = memoizeByContent((sheet: Stylesheet): Mentions => {
  const mentions: Mentions = {
    names: new Map(),
    foldedNames: new Set(),
    attributes: new Map(),
    opaque: new Set(),
    scopeAttributes: new Set(),
  }
  const {rules, dropped} = rulesOf(sheet)
  for (const rule of rules) {
    for (const node of partsOf(rule.written)) {
      // A mark for `@scope` is no rule of the sheet.
      if (!rule.node.parent) {
        if (node.type === 'attribute') mentions.scopeAttributes.add(propertyOfAttribute(node.attribute))
        continue
      }
      if (node.type === 'id') pushTo(mentions.names, `#${node.value}`, {rule, node})
      if (node.type === 'class') pushTo(mentions.names, `.${node.value}`, {rule, node})
      if (node.type === 'attribute')
        pushTo(mentions.attributes, propertyOfAttribute(node.attribute), {rule, node})
    }
  }
  const opaqueTexts = [
    ...dropped.map(({selector}) => selector),
    ...sheet.faults.map(({start, end}) => sheet.text.slice(start, end)),
    ...(sheet.text.match(/url\([^)#]{0,500}#[^)]*|@scope[^{]*|\sof\s[^){};]*\)/g) ?? []),
  ]
  if (/["']/.test(sheet.text)) {
    sheet.root.walkDecls(({prop, value}) => {
      if (/^(font|src|quotes|background)/i.test(prop)) return
      for (const [, , text = ''] of value.matchAll(/(["'])(.*?)\1/g))
        opaqueTexts.push(/^[\w-]+$/.test(text) ? `#${text} .${text}` : text)
    })
  }
  for (const [name] of opaqueTexts.join(' ').matchAll(/[#.][\p{L}\p{N}_%-]+/gu))
    mentions.opaque.add(decodePercent(name))
  for (const name of [...mentions.names.keys(), ...mentions.opaque])
    mentions.foldedNames.add(name.toLowerCase())
  return mentions
})

/** Asked several times for each id of a book and nearly always empty, so it allocates only for what it finds. */
function gather<Found>(
  book: Book,
  page: Page,
  pick: (sheet: Stylesheet) => readonly Found[] | undefined,
): readonly Found[] {
  let all: readonly Found[] = none
  for (const sheet of sheetsOf(book).usedBy(page)) {
    const found = pick(sheet)
    if (found) all = all === none ? found : all.concat(found)
  }
  return all
}

const mentionsByName = memoize((_: Stylesheet) => new Map<string, SheetMention[]>())

/** Where the sheet names `#id` or `.class`. Each place is the same object every time. */
export function mentionsInSheet(sheet: Stylesheet, name: string): readonly SheetMention[] | undefined {
  const found = mentionsIn(sheet).names.get(name)
  return (
    found && remember(mentionsByName(sheet), name, () => found.map(({rule, node}) => ({sheet, rule, node})))
  )
}

/** Where the page's CSS names `#id` or `.class`. */
export function mentionsOf(book: Book, page: Page, name: string): readonly SheetMention[] {
  return gather(book, page, (sheet) => mentionsInSheet(sheet, name))
}

export function attributeTestsOf(
  book: Book,
  page: Page,
  property: string,
): readonly Mention<parser.Attribute>[] {
  return gather(book, page, (sheet) => mentionsIn(sheet).attributes.get(property))
}

/** The stylesheet that names `#id` or `.class` in a way that a fix cannot follow. */
export function opaqueMentionOf(book: Book, page: Page, name: string): Stylesheet | undefined {
  const isInOtherCase = ({names, foldedNames}: Mentions): boolean =>
    modeOf(page) === 'quirks' && !names.has(name) && foldedNames.has(name.toLowerCase())
  return sheetsOf(book)
    .usedBy(page)
    .find((sheet) => mentionsIn(sheet).opaque.has(name) || isInOtherCase(mentionsIn(sheet)))
}

/** Why `#id` or `.class` has to stay on its element, if something that we do not understand may rely on it. */
export function whyNameStays(book: Book, page: Page, name: string): Refusal | undefined {
  const sheet = opaqueMentionOf(book, page, name)
  if (sheet) return refuse('name', `\`${sheet.path}\` names \`${name}\` in a way that cannot be updated`)
  return unknownUsesOf(book).of(page, name) ?? book.gap ?? scriptsOf(book).whyUnseen(page)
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

/** Replaces the parts of a selector from `first` to `last`. */
export function replaceParts(
  {sheet, rule: {node}}: SheetMention,
  first: SelectorNode,
  last: SelectorNode,
  text: string,
): void {
  sheet.splice(startOf(node) + rangeOf(first).start, startOf(node) + rangeOf(last).end, text)
}
