import type {ChildNode, Rule} from 'postcss'
import {memoize} from '../base/collections.ts'
import type {Editing} from '../book/book.ts'
import type {Page} from '../documents/page.ts'
import {endOf, type Stylesheet, startOf} from '../documents/stylesheet.ts'
import {sides, wideKeyword} from './properties.ts'
import {sheetsOf} from './sheets.ts'

export type Declarations = readonly (readonly [property: string, value: string])[]

/** With the four sides of a margin or padding in one. */
export function withShorthands(declarations: Declarations): Declarations {
  return declarations.flatMap((one): Declarations => {
    const box = /^(margin|padding)-/.exec(one[0])?.[1]
    const own = declarations.filter(([name]) => name.startsWith(`${box}-`))
    const values = sides.map((side) => own.find(([name]) => name === `${box}-${side}`)?.[1])
    if (!box || own.length !== 4 || values.some((value) => !value || wideKeyword.test(value))) return [one]
    while (values.length > 1 && values.at(-1) === values[Math.max(0, values.length - 3)]) values.pop()
    return one === own[0] ? [[box, values.join(' ')]] : []
  })
}

/**
 * Where new CSS for a page goes: its last linked sheet that always applies, which by custom is the book's own;
 * else its last `<style>`; else a new one. Nothing if the page has no `<head>` either.
 */
export function ownSheetOf({book, whyLocked}: Editing, page: Page): Stylesheet | undefined {
  const sheets = sheetsOf(book)
    .appliedTo(page)
    .filter(
      ({sheet, condition, isImported}) =>
        !condition.text && condition.layer === undefined && !isImported && !whyLocked(sheet),
    )
    .map(({sheet}) => sheet)
  return (
    // calibre links a last sheet that holds only `@page`.
    sheets.findLast((sheet) => !sheet.embedding && sheet.root.some(({type}) => type === 'rule')) ??
    sheets.findLast(({embedding}) => !embedding) ??
    sheets.findLast(({embedding}) => embedding?.element) ??
    sheets.at(-1)
  )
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
  if (sheet.embedding && !sheet.text.trim())
    return {indent: '', beforeBrace: ' ', beforeDeclaration: ' ', beforeEnd: ' '}
  const model = sheet.root.nodes.findLast(
    (node): node is Rule =>
      node.type === 'rule' && node.first?.type === 'decl' && endOf(node) <= sheet.text.length,
  )
  const lastLine = (space: string | undefined): string => /(\r\n|[\r\n])?[\t ]*$/.exec(space ?? '')?.[0] ?? ''
  return {
    indent: /[\r\n]([\t ]*)$/.exec(model?.raws.before ?? '')?.[1] ?? '',
    beforeBrace: model ? lastLine(model.raws.between).replace(/^[\t ]+$/, ' ') : '',
    beforeDeclaration: model ? lastLine(model.first?.raws.before) : `${sheet.lineEnd}\t`,
    beforeEnd: model ? lastLine(model.raws.after) : sheet.lineEnd,
  }
})

/** Where new CSS goes: after the last rule, and so inside any CDATA or comment wrapper. */
const endOfRules = memoize((sheet: Stylesheet): {offset: number; separator: string} => {
  // A last block that is never closed would swallow it.
  const last = sheet.root.nodes.findLast(
    (node) => node.type !== 'comment' && endOf(node) <= sheet.text.length,
  )
  if (!last)
    return {offset: sheet.faults.length > 0 ? 0 : sheet.text.trimEnd().length, separator: sheet.lineEnd}
  const remark = last.next()
  const offset = endOf(
    remark && remark.source?.start?.line === last.source?.end?.line && !String(remark).includes(']]>')
      ? remark
      : last,
  )
  const semicolon = /[;}]/.test(sheet.text[endOf(last) - 1] ?? '') ? '' : ';'
  return {offset, separator: semicolon + gapBetweenRules(sheet, last)}
})

function gapBetweenRules(sheet: Stylesheet, model: ChildNode): string {
  const isSpaced =
    model === sheet.root.first ? String(model).includes('\n') : /\n\s*\n/.test(model.raws.before ?? '')
  return sheet.lineEnd.repeat(isSpaced ? 2 : 1)
}

export interface NewRule {
  selectors: readonly string[]
  declarations: Declarations
}

/** Puts rules after a top-level node; or, with none, before the sheet's first rule. */
export function insertRules(
  sheet: Stylesheet,
  after: ChildNode | undefined,
  rules: readonly NewRule[],
): void {
  const {nodes} = sheet.root
  const first = nodes.findIndex((node) => node.type === 'rule')
  const anchor = after ?? nodes.slice(0, Math.max(0, first)).at(-1)
  if (first < 0 || (anchor && endOf(anchor) >= endOfRules(sheet).offset) || sheet.faults.length > 0) {
    for (const {selectors, declarations} of rules) appendRule(sheet, selectors, declarations)
    return
  }
  const layout = layoutOf(sheet)
  const gap = gapBetweenRules(sheet, nodes.at(-1) as ChildNode) + layout.indent
  const texts = rules.map(({selectors, declarations}) =>
    formatRule(selectors, declarations, layout, sheet.lineEnd),
  )
  const offset = anchor ? endOf(anchor) : startOf(nodes[first] as ChildNode)
  if (texts.length > 0) sheet.splice(offset, offset, anchor ? gap + texts.join(gap) : texts.join(gap) + gap)
}

/** `atRule` is the head of one to put around it, such as `@media print`. Asking twice adds the rule once. */
export function appendRule(
  sheet: Stylesheet,
  selectors: readonly string[],
  declarations: Declarations,
  atRule?: string,
): void {
  const layout = layoutOf(sheet)
  const {offset, separator} = endOfRules(sheet)
  const rule = formatRule(selectors, declarations, layout, sheet.lineEnd)
  const text = atRule ? `${atRule}${layout.beforeBrace}{ ${rule} }` : rule
  sheet.splice(offset, offset, offset === 0 ? text + sheet.lineEnd : separator + layout.indent + text)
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
