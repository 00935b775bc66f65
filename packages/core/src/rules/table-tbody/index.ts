import type {Element, ElementContent} from 'hast'
import type {Book} from '../../book/book.ts'
import type {Page} from '../../book/page.ts'
import {referencesOf} from '../../book/references.ts'
import {Cascade} from '../../css/cascade.ts'
import {whyWrapperBreaksCss} from '../../css/lost-rules.ts'
import {childElements, createElement, hasTag, setChildren} from '../../markup/family.ts'
import {indentLines, indentOf, indentStep, lineBreak} from '../../markup/indentation.ts'
import {cellsOf} from '../../markup/tables.ts'
import {isBlankText} from '../../markup/text.ts'
import {toPlugin} from '../../plugin.ts'
import type {Plan, Rule} from '../../rule.ts'

export const rule: Rule = {
  id: 'table-tbody',
  presets: {'1.0': 'error', '1.9': 'error', site: 'error'},
  fixes: ['safe'],
  check({book, pages, preset, report}) {
    for (const page of pages) {
      for (const table of page.all('table')) {
        const bodies = childElements(table, 'tbody')
        const isOpaque = table.children.some(({type}) => !/^(element|text|comment)$/.test(type))
        if (isOpaque || bodies.some((body) => !isImplied(page, table, body))) continue
        const hasRows = bodies.length > 0 || childElements(table, 'tr').length > 0
        // On a site, scripts fill a table that has no rows.
        if (!hasRows && preset === 'site') continue
        const plan = (): Plan => (hasRows ? planBody(book, page, table) : 'it has no rows to put in one')
        report({page, node: table, reason: 'The `<table>` has no `<tbody>`', fix: {level: 'safe', plan}})
      }
    }
  },
}

/** The HTML parser supplies a `<tbody>` silently. Other tools make whole tables without positions, or from Markdown. */
function isImplied(page: Page, table: Element, body: Element): boolean {
  const start = table.position?.start.offset
  const isFromMarkup = start !== undefined && (page.text === undefined || page.text[start] === '<')
  return isFromMarkup && !body.position && !body.data?.explicit
}

function planBody(book: Book, page: Page, table: Element): Plan {
  const source = page.text?.slice(table.position?.start.offset ?? 0, table.position?.end.offset ?? 0) ?? ''
  if (/(\{%|\{\{|<%|<\?php)[^<]*<tr\b/i.test(source)) return 'a template tag stands among its rows'
  const cascade = new Cascade(book, page)
  const wrap = (): void => wrapRows(table, cascade)
  const rows = childElements(table, 'tr')
  // HTML has the element in its tree already, so nothing moves.
  if (rows.length === 0) return wrap
  const watched = [...rows.slice(0, 2), ...rows.slice(-1)].flatMap((row) => [row, ...cellsOf(row)])
  return referencesOf(book).whyFrozen(table) ?? whyWrapperBreaksCss(cascade, table, watched, wrap) ?? wrap
}

/** Wraps each run of rows; `<caption>`, `<colgroup>`, `<thead>` and `<tfoot>` stay outside. */
function wrapRows(table: Element, cascade: Cascade): void {
  const [firstRow] = [table, ...childElements(table, 'tbody')].flatMap((parent) =>
    childElements(parent, 'tr'),
  )
  const indent = firstRow && indentOf(firstRow)
  const step = firstRow ? indentStep(firstRow) : ''
  const nodes = table.children.flatMap((child) =>
    child.type === 'element' && child.tagName === 'tbody' ? child.children : child,
  )
  const children: ElementContent[] = []

  for (let start = 0; start < nodes.length; ) {
    let end = start + 1
    if (hasTag(nodes[start], 'tr')) {
      for (
        let next = end;
        next < nodes.length && !hasTag(nodes[next], 'caption', 'colgroup', 'col', 'thead', 'tfoot');
        next++
      ) {
        if (!isBlankText(nodes[next]) && nodes[next]?.type !== 'comment') end = next + 1
      }
    }
    const run = nodes.slice(start, end)
    start = end
    if (!hasTag(run[0], 'tr')) {
      children.push(...run)
      continue
    }
    if (indent !== undefined) indentLines(run, step, (element) => cascade.isPreformatted(element))
    const body = createElement(
      'tbody',
      indent === undefined ? run : [lineBreak(indent + step), ...run, lineBreak(indent)],
    )
    children.push(Object.assign(body, {data: {explicit: true}}))
  }
  setChildren(table, children)
}

export default toPlugin(rule)
