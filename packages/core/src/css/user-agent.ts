import type {Element} from 'hast'
import {none, pushTo} from '../base/collections.ts'
import {attributeOf} from '../markup/attributes.ts'
import {closest, hasTag, isWithin} from '../markup/family.ts'
import {isForeign} from '../markup/semantics.ts'
import {type Declaration, expand} from './properties.ts'

/** The browser's own styles, from the rendering section of HTML, as far as a fix can change them. */
const defaults: [tagNames: string, declarations: string][] = [
  [
    `html body address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer
    form h1 h2 h3 h4 h5 h6 header hgroup hr legend main menu nav ol p pre search section summary ul`,
    'display: block',
  ],
  ['head script style template title meta link base', 'display: none'],
  ['li', 'display: list-item'],
  [
    'table',
    'display: table; text-indent: 0; border-spacing: 2px; border-collapse: separate; box-sizing: border-box',
  ],
  ['caption', 'display: table-caption; text-align: center'],
  ['thead', 'display: table-header-group; vertical-align: middle'],
  ['tbody', 'display: table-row-group; vertical-align: middle'],
  ['tfoot', 'display: table-footer-group; vertical-align: middle'],
  ['tr', 'display: table-row; vertical-align: inherit'],
  ['td th', 'display: table-cell; vertical-align: inherit; padding: 1px'],
  ['colgroup col', 'display: table-column'],
  ['body', 'margin: 8px'],
  ['p div section h1 h2 h3 h4 h5 h6', 'unicode-bidi: isolate'],
  ['p dl ol ul pre', 'margin: 1em 0'],
  ['blockquote figure', 'margin: 1em 40px'],
  ['dd', 'margin-left: 40px'],
  ['ol ul', 'padding-left: 40px'],
  ['ol', 'list-style-type: decimal'],
  ['ul', 'list-style-type: disc'],
  ['h1', 'font-size: 2em; margin: 0.67em 0'],
  ['h2', 'font-size: 1.5em; margin: 0.83em 0'],
  ['h3', 'font-size: 1.17em; margin: 1em 0'],
  ['h4', 'margin: 1.33em 0'],
  ['h5', 'font-size: 0.83em; margin: 1.67em 0'],
  ['h6', 'font-size: 0.67em; margin: 2.33em 0'],
  ['i em cite dfn var address', 'font-style: italic'],
  ['b strong', 'font-weight: bolder'],
  ['th h1 h2 h3 h4 h5 h6', 'font-weight: bold'],
  ['center', 'text-align: center'],
  ['pre textarea script style', 'white-space: pre'],
  ['pre code kbd samp tt', 'font-family: monospace'],
  ['small sub sup', 'font-size: smaller'],
  ['sub', 'vertical-align: sub'],
  ['sup', 'vertical-align: super'],
  ['big', 'font-size: larger'],
]

/** What a `<th>` has: centred, unless something above it sets an alignment. */
export const centredUnlessAligned = '-internal-center'

function parse(declarations: string): Declaration[] {
  return declarations.split(';').flatMap((one) => {
    const [name = '', value = ''] = one.split(':')
    return expand(name.trim(), value, false).map((declaration) => ({...declaration, doubt: undefined}))
  })
}

const byTagName = new Map<string, Declaration[]>([['th', parse(`text-align: ${centredUnlessAligned}`)]])
for (const [tagNames, declarations] of defaults) {
  for (const tagName of tagNames.split(/\s+/))
    for (const one of parse(declarations)) pushTo(byTagName, tagName, one)
}

/** Browsers before 2025, and so most reading systems, shrink an `<h1>` inside a section. */
const sectionHeading = parse('font-size: 1.5em; margin: 0.83em 0').map((one) => ({
  ...one,
  doubt: 'section h1',
}))
/** In quirks mode a table starts afresh. */
const quirkyTable =
  parse(`font-weight: initial; font-style: initial; font-variant: initial; font-size: initial;
  line-height: initial; white-space: initial; text-align: initial; color: quirk`)
const bareRow = parse('vertical-align: middle')
const link = parse('color: linktext; text-decoration: underline')

/** The browser's styles that depend on more than the tag. Each list is always the same object. */
export function situationalDeclarations(
  element: Element,
  parent: Element | undefined,
): readonly Declaration[] | undefined {
  const {tagName} = element
  if (tagName === 'h1')
    return isWithin(element, 'section', 'article', 'aside', 'nav') ? sectionHeading : undefined
  if (tagName === 'tr') return parent?.tagName === 'table' ? bareRow : undefined
  return tagName === 'a' && attributeOf(element, 'href') !== undefined ? link : undefined
}

/** In quirks mode the browser's own margins vanish at the top of a page or cell, and an author's equal ones do not. */
export function userAgentDeclarations({tagName}: Element, isQuirky: boolean): readonly Declaration[] {
  const declarations = byTagName.get(tagName) ?? none
  if (!isQuirky) return declarations
  if (tagName === 'table') return [...declarations, ...quirkyTable]
  return declarations.map((one) =>
    /^margin-(top|bottom)$/.test(one.property) ? {...one, value: `${one.value} quirk`} : one,
  )
}

/** Elements that are nothing but what CSS makes of them. Any other, such as `<img>` or `<br>`, is always a box. */
export const plainTags = new Set(
  `a address article aside b big blockquote center cite code dd dfn div dl dt em font figcaption figure footer h1 h2 h3 h4 h5 h6
  header hgroup i main nav p section small span strong sub sup tbody td tfoot th thead tr tt`.split(/\s+/),
)

/** Besides the plain ones, the elements whose styles in a browser are all known here. */
const describedTags = new Set('html body li ul ol br img caption pre form table col colgroup'.split(' '))

const sizingHint = /^(width|height|border|[hv]Space|hidden|clear|size|type|background)$/
const setBySizingHint = /^(width|height|border|margin-.*|display|clear|list-style-type|background)$/

function isWithinRuledTable(cell: Element): boolean {
  const table = closest(cell, (above) => hasTag(above, 'table'))
  return table !== undefined && ('rules' in table.properties || (attributeOf(table, 'border') ?? '0') !== '0')
}

/** Whether the browser or an attribute may give the element a value for this property that is not known here. */
export function hasUnknownDefault(element: Element, property: string): boolean {
  const {tagName, properties} = element
  // Browsers differ on the colour of a table's border, and attributes add to it.
  if (tagName === 'table' && /^border(-collapse)?$/.test(property))
    return property === 'border' || 'rules' in properties
  const isSize = isEmbedding(element) && /^(width|height)$/.test(property)
  if (!plainTags.has(tagName) && !describedTags.has(tagName) && !isSize) return !property.startsWith('--')
  if (/^t[dh]$/.test(tagName) && property === 'border') return isWithinRuledTable(element)
  return (
    setBySizingHint.test(property) &&
    Object.keys(properties).some(
      (name) =>
        sizingHint.test(name) && !(name === 'border' && property !== 'border') && !exactHint(element, name),
    )
  )
}

/** Attributes that style their element, with the property that each sets. One without is compared as it stands. */
const hints = new Map<string, string | undefined>([
  ['align', 'text-align'],
  ['dir', 'direction'],
  ['vAlign', 'vertical-align'],
  ['bgColor', 'background'],
  ['color', 'color'],
  ['face', 'font-family'],
  ['noWrap', 'white-space'],
  ...`background border cellPadding cellSpacing clear colSpan compact frame height hidden hSpace popover reversed rowSpan
  rules size start type value vSpace width`
    .split(/\s+/)
    .map((name) => [name, undefined] as const),
])

export function isPresentational(property: string): boolean {
  return hints.has(property) || property === 'style'
}

const fontSizes = 'x-small small medium large x-large xx-large'.split(' ')

/** `align` and `<center>` also move the narrower blocks in an element, which `text-align` does not. */
export function alignmentOfBlocks(element: Element): string | undefined {
  if (element.tagName === 'center') return 'center'
  const value = takesAlign.test(element.tagName) ? attributeOf(element, 'align')?.toLowerCase() : undefined
  return value === 'center' || value === 'right' ? value : undefined
}

const takesAlign = /^(p|div|h[1-6]|t[dhr]|thead|tbody|tfoot)$/

function asLength(value: string): string | undefined {
  const [, number, unit] = /^(\d+(?:\.\d+)?)(%|px)?$/.exec(value) ?? []
  return number === undefined ? undefined : Number(number) === 0 ? '0' : number + (unit ?? 'px')
}

export const isEmbedding = (element: Element): boolean => hasTag(element, 'img', 'object', 'iframe')

/** Browsers pass over a size that starts with no digit, such as `auto`. */
export const isIgnoredSize = (element: Element, name: string): boolean =>
  /^(width|height)$/.test(name) && !/^\s*[\d.+]/.test(attributeOf(element, name) ?? '')

/** The declaration that does all that the attribute does, if there is one. */
export function hintAsCss(element: Element, name: string): [property: string, value: string] | undefined {
  const value = attributeOf(element, name)?.trim() ?? ''
  if (name === 'align') {
    const isPlain = takesAlign.test(element.tagName)
    return isPlain && /^(left|right|center|justify)$/i.test(value)
      ? ['text-align', value.toLowerCase()]
      : undefined
  }
  if (name === 'vAlign')
    return /^t([dhr]|head|body|foot)$/.test(element.tagName) && /^(top|middle|bottom|baseline)$/i.test(value)
      ? ['vertical-align', value.toLowerCase()]
      : undefined
  const length = asLength(value)
  // A picture's size in pixels is valid, and also gives its shape.
  const takesSize =
    /^(table|td|th|col|colgroup)$/.test(element.tagName) || (isEmbedding(element) && !/^\d+$/.test(value))
  if (name === 'width' || name === 'height')
    return takesSize && length && length !== '0' ? [name, length] : undefined
  if (name === 'cellSpacing') return length && !length.endsWith('%') ? ['border-spacing', length] : undefined
  if (element.tagName !== 'font') return undefined
  const size = /^[+-]?\d$/.test(value) ? fontSizes[Number(value) + (/^\d/.test(value) ? -1 : 2)] : undefined
  if (name === 'size') return size ? ['font-size', size] : undefined
  return name === 'color' ? ['color', value] : name === 'face' ? ['font-family', value] : undefined
}

function exactHint(element: Element, name: string): Declaration[] | undefined {
  if (element.tagName === 'table' && name === 'border' && attributeOf(element, name) === '0') return []
  if (isIgnoredSize(element, name) && !isForeign(element)) return []
  // Together these also give the picture's shape, which counts only where CSS overrides one of them.
  if (
    element.tagName === 'img' &&
    /^(width|height)$/.test(name) &&
    /^[1-9]\d*$/.test(attributeOf(element, name) ?? '')
  )
    return expand(name, `${attributeOf(element, name)}px`, false)
  if (name === 'cellPadding' && cellPaddingOf(element)) return []
  const css = hintAsCss(element, name)
  const declarations = css && expand(...css, false)
  return declarations?.every(({doubt}) => !doubt) ? declarations : undefined
}

export function cellPaddingOf(table: Element | undefined): string | undefined {
  const length = table && asLength(attributeOf(table, 'cellPadding') ?? '')
  return length?.endsWith('%') ? undefined : length
}

export function hintDeclarations(element: Element): Declaration[] {
  if (element.tagName === 'param') return []
  const padding =
    hasTag(element, 'td', 'th') && cellPaddingOf(closest(element, (above) => hasTag(above, 'table')))
  const found: Declaration[] = padding ? expand('padding', padding, false) : []
  for (const name in element.properties) {
    const value = hints.has(name) ? attributeOf(element, name)?.toLowerCase() : undefined
    if (value === undefined) continue
    const property = hints.get(name)
    const exact = exactHint(element, name)
    found.push(...(exact ?? none))
    if (exact) continue
    // `align` on a `<div>` also moves blocks, and `dir` isolates its text, so the attribute counts beside its property.
    if (name !== 'vAlign')
      found.push({
        property: `@${name}`,
        value: element.tagName === 'div' ? `${value} on div` : value,
        isImportant: false,
      })
    if (property && !(name === 'align' && /^(table|img|hr)$/.test(element.tagName)))
      found.push({property, value: name === 'noWrap' ? 'nowrap' : value, isImportant: false})
  }
  return found
}
