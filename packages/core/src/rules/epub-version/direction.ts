// EPUB 3 forbids `direction` and `unicode-bidi` in CSS, and has the attribute `dir` for them.
import type {Element} from 'hast'
import {isRefusal, type Refusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {Cascade} from '../../css/cascade.ts'
import {findDeclarations} from '../../css/declarations.ts'
import type {Page} from '../../documents/page.ts'
import {parseCss} from '../../documents/parse-css.ts'
import {endOf, startOf} from '../../documents/stylesheet.ts'
import {attributeOf, removeAttributes, setAttribute} from '../../markup/attributes.ts'
import {parentOf} from '../../markup/family.ts'
import {isForeign} from '../../markup/semantics.ts'

const forbidden = /^(direction|unicode-bidi)$/i
const inStyleAttribute = /(^|[\s;])(direction|unicode-bidi)\s*:/i

const styledInline = (page: Page): Element[] =>
  page.having('style').filter((element) => inStyleAttribute.test(attributeOf(element, 'style') ?? ''))

function whyNoAttribute(page: Page, element: Element, declaration: string): Refusal {
  const what = `\`${declaration}\` on the \`<${element.tagName}>\` at ${page.path}:${element.position?.start.line}`
  return refuse(
    'look',
    `EPUB 3 forbids ${what}, and \`dir\` would not do the same`,
    `Replace ${what} with \`dir\` or \`<bdo>\` in the markup`,
  )
}

/** The `dir` that each element needs once the CSS has gone. */
function directionsIn(book: Book, page: Page): Map<Element, string> | Refusal {
  const cascade = new Cascade(book, page)
  const needed = new Map<Element, string>()
  const inForce = new Map<Element | undefined, string>([[undefined, 'ltr']])
  for (const element of page.elements) {
    const declared = ['direction', 'unicode-bidi']
      .flatMap((property) => cascade.applied(element, property))
      .filter(({origin}) => origin !== 'browser' && origin !== 'hint')
    const [direction, bidi] = [cascade.value(element, 'direction'), cascade.value(element, 'unicode-bidi')]
    const odd = declared.find(({property, value, condition, pseudoElement}) =>
      property === 'direction'
        ? value !== direction && /^(ltr|rtl)$/.test(value) && Boolean(condition.text || pseudoElement)
        : /override|plaintext/.test(value) && element.tagName !== 'bdo',
    )
    if (odd) return whyNoAttribute(page, element, `${odd.property}: ${odd.value}`)
    const own = attributeOf(element, 'dir')?.toLowerCase()
    const without = own ?? inForce.get(parentOf(element))
    // On an inline element, `direction` does nothing until `unicode-bidi` sets its text apart.
    const isInline = cascade.value(element, 'display') === 'inline'
    const isSetApart = isInline && /embed|isolate/.test(bidi) && declared.length > 0
    const isNeeded = direction === without ? isSetApart && !own : !isInline || isSetApart || own !== undefined
    if (isNeeded && isForeign(element)) return whyNoAttribute(page, element, `direction: ${direction}`)
    if (isNeeded) needed.set(element, direction)
    inForce.set(element, isNeeded ? direction : (without ?? direction))
  }
  return needed
}

function removeFromStyle(element: Element): void {
  const {first} = parseCss(`a{${attributeOf(element, 'style')}}`).root.clone()
  if (first?.type !== 'rule') return
  first.walkDecls(forbidden, (node) => void node.remove())
  const rest = String(first).slice(2, -1).trim()
  if (rest) setAttribute(element, 'style', rest)
  else removeAttributes(element, 'style')
}

/** The step that moves every direction from CSS to markup; nothing if the CSS has none. */
export function planDirections(book: Book): (() => void) | Refusal | undefined {
  const [declarations, inline] = [findDeclarations(book, forbidden), book.pages.flatMap(styledInline)]
  if (declarations.length + inline.length === 0) return undefined
  const needed: [Element, string][] = []
  for (const page of book.pages) {
    const found = directionsIn(book, page)
    if (isRefusal(found)) return found
    for (const entry of found) needed.push(entry)
  }
  return () => {
    for (const [element, direction] of needed) setAttribute(element, 'dir', direction)
    for (const element of inline) removeFromStyle(element)
    for (const {sheet, node} of declarations) {
      const written = sheet.text.slice(startOf(node), endOf(node)).trimEnd()
      sheet.splice(startOf(node) - (node.raws.before?.length ?? 0), startOf(node) + written.length, '')
    }
  }
}
