// What XHTML 1.1 allows and EPUB 3 does not. Markup that was invalid before is not the upgrade's concern.
import type {Element} from 'hast'
import {type Refusal, refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {cellPaddingOf, hintAsCss, isEmbedding, isIgnoredSize} from '../../css/user-agent.ts'
import type {Page} from '../../documents/page.ts'
import type {Fix, RuleContext} from '../../engine/rule.ts'
import {attributeOf, removeAttributes} from '../../markup/attributes.ts'
import {closest, descendants, hasTag} from '../../markup/family.ts'
import {isForeign} from '../../markup/semantics.ts'
import type {Draft} from '../../restyle/draft.ts'
import {often} from '../../restyle/faults.ts'
import {pagesToReshape, reportReshaping} from '../../restyle/reshaping.ts'

const cells = 'align vAlign'
const styling: Record<string, string | undefined> = {
  table: 'width cellPadding cellSpacing border frame rules',
  col: `width ${cells}`,
  colgroup: `width ${cells}`,
  img: 'width height',
  object: 'width height',
  iframe: 'width height frameBorder marginWidth marginHeight scrolling',
  ...Object.fromEntries(['thead', 'tbody', 'tfoot', 'tr', 'td', 'th'].map((tag) => [tag, cells])),
}
const successors: Record<string, string | undefined> = {big: 'span', tt: 'code'}

function obsoleteAttributesOf(element: Element): string[] {
  return (styling[element.tagName]?.split(' ') ?? []).filter((name) => {
    const value = attributeOf(element, name)
    if (value === undefined || (name === 'border' && /^1?$/.test(value))) return false
    return !(isEmbedding(element) && /^(width|height)$/.test(name) && /^\d+$/.test(value))
  })
}

const isObsolete = (element: Element): boolean =>
  (element.tagName in successors || obsoleteAttributesOf(element).length > 0) && !isForeign(element)

const candidatesIn = (page: Page): Element[] =>
  page.all(...Object.keys(styling), ...Object.keys(successors)).filter(isObsolete)

function whyKept(page: Page, element: Element, name: string): Refusal {
  const place = `${page.path}:${element.position?.start.line ?? 1}`
  const what = `\`${name.toLowerCase()}\` at ${place}`
  return refuse(
    'look',
    `${what} is invalid in EPUB 3, and no CSS is known to do just what it does`,
    `Replace ${what} with CSS`,
  )
}

function canBeCss(element: Element, name: string): boolean {
  if (isIgnoredSize(element, name)) return true
  if (name === 'border') return attributeOf(element, name) === '0'
  return name === 'cellPadding'
    ? cellPaddingOf(element) !== undefined
    : hintAsCss(element, name) !== undefined
}

function modernise(draft: Draft, page: Page): void {
  for (const element of candidatesIn(page)) {
    const names = obsoleteAttributesOf(element)
    const shown =
      names.length > 0
        ? `\`${names.join('`, `').toLowerCase()}\` on \`<${element.tagName}>\``
        : `\`<${element.tagName}>\``
    const kept = names.find((name) => !canBeCss(element, name))
    const describe = (count: number): string => `EPUB 3 does not allow ${shown}${often(count)}`
    if (
      !draft.step(
        page,
        element,
        {key: shown + kept, describe},
        kept ? whyKept(page, element, kept) : undefined,
      )
    )
      continue
    const successor = successors[element.tagName]
    if (successor) draft.retag(element, successor)
    else removeAttributes(element, ...names)
    draft.restyle(element)
    if (!names.includes('cellPadding')) continue
    for (const cell of descendants(element))
      if (hasTag(cell, 'td', 'th') && closest(cell, (above) => hasTag(above, 'table')) === element)
        draft.restyle(cell)
  }
}

/** Returns the fixes that have to be made before the upgrade. */
export function reportObsoleteMarkup(context: RuleContext): Fix[] {
  const pages = pagesToReshape(context).filter((page) => candidatesIn(page).length > 0)
  return reportReshaping(context, {pages, level: 'restructure', isWorthAClass: true, reshape: modernise})
}

/** For markup that no fix is offered for, as in a page whose stylesheet is missing. */
export function whyStillObsolete({pages}: Book): Refusal | undefined {
  for (const page of pages)
    for (const element of candidatesIn(page))
      return whyKept(page, element, obsoleteAttributesOf(element)[0] ?? element.tagName)
  return undefined
}
