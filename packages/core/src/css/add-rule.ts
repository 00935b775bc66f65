import type {Element} from 'hast'
import type {Rule} from 'postcss'
import type {Page} from '../book/page.ts'
import {referencesOf} from '../book/references.ts'
import {memoize} from '../collections.ts'
import {childElements, createElement, setChildren} from '../markup/family.ts'
import {indentOf, indentStep, withInsertedAfter} from '../markup/indentation.ts'
import type {RuleContext} from '../rule.ts'
import {sheetsOf} from './sheets.ts'
import {endOf, type Stylesheet, startOf} from './stylesheet.ts'
import {anchorFor, selectorFrom} from './unique-selector.ts'

export type Declarations = readonly (readonly [property: string, value: string])[]

/** A place for new CSS about one element. */
export interface Destination {
  /** Absent if the page gets a new `<style>`. */
  sheet: Stylesheet | undefined
  /** Matches only the element, wherever that CSS applies. */
  selector: string
  add(selectors: readonly string[], declarations: Declarations): void
}

/** The page's last sheet that always applies. By custom that is the book's own, such as `local.css`. */
export function ownSheetOf({book}: RuleContext, page: Page): Stylesheet | undefined {
  const applied = sheetsOf(book).appliedTo(page)
  return applied.findLast(({condition, isImported}) => !condition.text && !isImported)?.sheet
}

/** Returns why there is no place, if there is none. */
export function destinationFor(context: RuleContext, page: Page, element: Element): Destination | string {
  const {book} = context
  const sheet = ownSheetOf(context, page)
  const isPrivate = sheet && book.isWhole && sheetsOf(book).pagesUsing(sheet).length === 1
  const anchor = anchorFor(book, page, element, sheet ? [sheet] : [])
  const start = anchor ?? page.body
  if (sheet && start && (anchor || isPrivate || sheet.embedding)) {
    const add: Destination['add'] = (selectors, declarations) => appendRule(sheet, selectors, declarations)
    return (
      (!sheet.embedding && book.whyIncomplete) ||
      context.whyLocked(sheet) || {sheet, selector: selectorFrom(start, element), add}
    )
  }
  const {head} = page
  if (!head || !start) return 'there is no stylesheet or `<head>` to add CSS to'
  const add: Destination['add'] = (selectors, declarations) =>
    appendToNewStyle(page, head, selectors, declarations)
  return referencesOf(book).whyFrozen(head) ?? {sheet: undefined, selector: selectorFrom(start, element), add}
}

interface Layout {
  indent: string
  beforeBrace: string
  beforeDeclaration: string
  beforeEnd: string
}

function formatRule(
  selectors: readonly string[],
  declarations: Declarations,
  layout: Layout,
  lineEnd: string,
): string {
  const body = declarations
    .map(([property, value]) => `${layout.beforeDeclaration}${property}: ${value};`)
    .join('')
  return `${selectors.join(`,${lineEnd}${layout.indent}`)}${layout.beforeBrace}{${body}${layout.beforeEnd}}`
}

/** Copies the layout of the sheet's last plain rule. */
const layoutOf = memoize((sheet: Stylesheet): Layout => {
  const model = sheet.root.nodes.findLast(
    (node): node is Rule => node.type === 'rule' && node.first?.type === 'decl',
  )
  const lastLine = (space: string | undefined): string => /(\r\n|[\r\n])?[\t ]*$/.exec(space ?? '')?.[0] ?? ''
  return {
    indent: /[\r\n]([\t ]*)$/.exec(model?.raws.before ?? '')?.[1] ?? '',
    beforeBrace: model ? lastLine(model.raws.between) : '',
    beforeDeclaration: model ? lastLine(model.first?.raws.before) : `${sheet.lineEnd}\t`,
    beforeEnd: model ? lastLine(model.raws.after) : sheet.lineEnd,
  }
})

/** Where new CSS goes: after the last rule, and so inside any CDATA or comment wrapper. */
const endOfRules = memoize((sheet: Stylesheet): {offset: number; separator: string} => {
  const last = sheet.root.nodes.findLast((node) => node.type !== 'comment')
  if (!last) return {offset: sheet.text.trimEnd().length, separator: sheet.text.trim() ? sheet.lineEnd : ''}
  const remark = last.next()
  const offset = endOf(
    remark && remark.source?.start?.line === last.source?.end?.line && !String(remark).includes(']]>')
      ? remark
      : last,
  )
  const semicolon = /[;}]/.test(sheet.text[endOf(last) - 1] ?? '') ? '' : ';'
  const isSpaced =
    last === sheet.root.first ? String(last).includes('\n') : /\n\s*\n/.test(last.raws.before ?? '')
  return {offset, separator: semicolon + sheet.lineEnd.repeat(isSpaced ? 2 : 1)}
})

export function appendRule(
  sheet: Stylesheet,
  selectors: readonly string[],
  declarations: Declarations,
): void {
  const layout = layoutOf(sheet)
  const {offset, separator} = endOfRules(sheet)
  sheet.splice(
    offset,
    offset,
    separator + layout.indent + formatRule(selectors, declarations, layout, sheet.lineEnd),
  )
}

/** `@namespace` only counts after `@charset` and `@import`, and before any other rule. */
export function addNamespace(sheet: Stylesheet, prefix: string, uri: string): void {
  const statement = `@namespace ${prefix} "${uri}";`
  const rules = sheet.root.nodes.filter((node) => node.type !== 'comment')
  const firstOther = rules.findIndex(
    (node) => node.type !== 'atrule' || !/^(charset|import|namespace)$/i.test(node.name),
  )
  const last = firstOther < 0 ? rules.at(-1) : rules[firstOther - 1]
  const {indent} = layoutOf(sheet)
  const offset = last ? endOf(last) : rules[0] ? startOf(rules[0]) : 0
  const before = sheet.text[offset - 1] === ';' ? '' : ';'
  sheet.splice(
    offset,
    offset,
    last ? before + sheet.lineEnd + indent + statement : statement + sheet.lineEnd.repeat(2) + indent,
  )
}

const newStyles = new WeakMap<Page, Element>()

function appendToNewStyle(
  page: Page,
  head: Element,
  selectors: readonly string[],
  declarations: Declarations,
): void {
  const last = childElements(head).at(-1)
  let style = newStyles.get(page)
  if (!style) {
    style = createElement('style', [], page.syntax === 'xml' ? {type: 'text/css'} : {})
    setChildren(head, last ? withInsertedAfter(head, last, style) : [...head.children, style])
    newStyles.set(page, style)
  }
  const outer = indentOf(style)
  const indent = (outer ?? '') + indentStep(style)
  const rule = formatRule(
    selectors,
    declarations,
    {indent, beforeBrace: ' ', beforeDeclaration: ' ', beforeEnd: ' '},
    '\n',
  )
  const [existing] = style.children
  const before = existing?.type === 'text' ? existing.value.trimEnd() : ''
  style.children = [
    {type: 'text', value: outer === undefined ? before + rule : `${before}\n${indent}${rule}\n${outer}`},
  ]
  page.isEdited = true
}
