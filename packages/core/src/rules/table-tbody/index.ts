import type {Element, ElementContent} from 'hast'
import {refuse} from '../../base/refusal.ts'
import type {Book} from '../../book/book.ts'
import {isStandardEbooksSource} from '../../book/dialect.ts'
import {Cascade} from '../../css/cascade.ts'
import {sheetsOf} from '../../css/sheets.ts'
import type {Page} from '../../documents/page.ts'
import {toPlugin} from '../../engine/plugin.ts'
import type {Plan, Rule} from '../../engine/rule.ts'
import {childElements, createElement, hasTag, setChildren, updateElement} from '../../markup/family.ts'
import {indentLines, indentOf, indentStep, lineBreak} from '../../markup/indentation.ts'
import {isBlankText} from '../../markup/text.ts'

const templateTagBeforeRow = /(\{%|\{\{|<%|<\?php)[^<]*<tr\b/i
const bareRowSelector = /table\S*\s*>\s*tr\b/i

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
        const plan = (): Plan =>
          hasRows ? planBody(book, page, table) : refuse('unclear', 'it has no rows to put in one')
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
  if (templateTagBeforeRow.test(source)) return refuse('unclear', 'a template tag stands among its rows')
  const apply = (): void => wrapRows(table, new Cascade(book, page))
  const expectsBody =
    isStandardEbooksSource(book) &&
    !sheetsOf(book)
      .usedBy(page)
      .some(({text}) => bareRowSelector.test(text))
  return {apply, mayChange: expectsBody ? 'styles' : undefined}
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
  // HTML has the element in its tree already, so that nothing moves.
  const implied = childElements(table, 'tbody')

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
    const lines = (): ElementContent[] => indentLines(run, step, (element) => cascade.isPreformatted(element))
    const body = implied.shift() ?? createElement('tbody', [])
    setChildren(body, indent === undefined ? run : [lineBreak(indent + step), ...lines(), lineBreak(indent)])
    updateElement(body, {data: {explicit: true}})
    children.push(body)
  }
  setChildren(table, children)
}

export default toPlugin(rule)
