import type {Element} from 'hast'
import type {Page} from '../book/page.ts'
import {referencesOf} from '../book/references.ts'
import {scriptsOf} from '../book/scripts.ts'
import {mentionsOf, opaqueMentionOf, replaceParts, whyTested} from '../css/mentions.ts'
import {escapeIdentifier} from '../css/selector.ts'
import {sheetsOf} from '../css/sheets.ts'
import {attributeOf, idOf, removeAttributes, setId} from '../markup/attributes.ts'
import {hasTag} from '../markup/family.ts'
import type {RuleContext} from '../rule.ts'

export interface Rename {
  page: Page
  element: Element
  /** `undefined` removes the id. */
  to: string | undefined
}

/** Why the element's id cannot change, whatever happens to other ids. */
export function whyIdIsFixed(context: RuleContext, {page, element, to}: Rename): string | undefined {
  const {book} = context
  const from = idOf(element)
  const obstacle =
    context.whyLocked(page) ??
    book.whyIncomplete ??
    sheetsOf(book).whyUnknown(page) ??
    whyTested(book, page, 'id', from, to)
  if (obstacle || from === undefined) return obstacle

  const opaque = opaqueMentionOf(book, page, `#${from}`)
  if (opaque) return `\`${opaque.path}\` names the id in a way that cannot be updated`
  for (const link of referencesOf(book).landingOn(page, element)) {
    const whyNot =
      context.whyLocked(link.from) ??
      whyTested(
        book,
        link.from,
        link.property,
        attributeOf(link.element, link.property),
        link.valueWith(to ?? ''),
      )
    if (whyNot) return whyNot
  }
  const locks = mentionsOf(book, page, `#${from}`).map(({rule}) => context.whyLocked(rule.sheet))
  return locks.find(Boolean) ?? scriptsOf(book).whyNeeded(page, from)
}

/** Changes the id, and every link and selector that names it. */
export function applyRename({book}: RuleContext, {page, element, to}: Rename): void {
  const from = idOf(element)
  page.isEdited = true
  if (to === undefined) {
    removeAttributes(element, 'id')
    return
  }
  if (from !== undefined) {
    for (const link of referencesOf(book).landingOn(page, element)) link.retarget(to)
    for (const {rule, node} of mentionsOf(book, page, `#${from}`))
      replaceParts(rule, node, node, `#${escapeIdentifier(to)}`)
    // XHTML 1 wants the two to agree, and `usemap` goes by the name.
    if (hasTag(element, 'a', 'map') && attributeOf(element, 'name') === from) element.properties.name = to
  }
  setId(element, to)
}
