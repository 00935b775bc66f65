import type {Element, ElementContent} from 'hast'
import {parseDocument} from 'rehype-xhtml'
import {remember} from '../../base/collections.ts'
import type {Book} from '../../book/book.ts'
import {changeFile} from '../../book/file-changes.ts'
import type {Page} from '../../documents/page.ts'
import {attributeOf, idOf, removeAttributes, setAttribute} from '../../markup/attributes.ts'
import {
  childElements,
  createElement,
  renameElement,
  replaceElement,
  setChildren,
} from '../../markup/family.ts'
import {unwrap} from '../../markup/indentation.ts'
import {createText} from '../../markup/nodes.ts'
import {isForeign} from '../../markup/semantics.ts'
import {textOf, tidy} from '../../markup/text.ts'

/** By tag, attributes that EPUB 3 lacks and that style nothing. What they say is kept, under `data-`. */
const retired: Record<string, string | undefined> = {
  a: 'charSet coords rev shape',
  area: 'noHref',
  head: 'profile',
  iframe: 'longDesc',
  img: 'longDesc',
  link: 'charSet rev',
  meta: 'scheme',
  object: 'archive classId codeType standby',
  param: 'type valueType',
  script: 'charSet',
  table: 'summary',
  td: 'abbr axis scope char charOff',
  th: 'abbr axis char charOff',
  ...Object.fromEntries(
    ['col', 'colgroup', 'thead', 'tbody', 'tfoot', 'tr'].map((tag) => [tag, 'char charOff']),
  ),
}

/** Those that HTML allows only beside another, without which they do nothing. */
function idleAttributesOf(element: Element): string[] {
  const {tagName, properties} = element
  if (tagName === 'area' && !('href' in properties)) return ['alt', 'target']
  if (tagName === 'script' && !('src' in properties)) return ['defer']
  return tagName === 'colgroup' && childElements(element).length > 0 ? ['span'] : []
}

function retireAttributes(element: Element): void {
  const ignored = element.tagName === 'area' && element.properties.shape === 'default' ? ['coords'] : []
  for (const name of [
    ...(retired[element.tagName]?.split(' ') ?? []),
    ...idleAttributesOf(element),
    ...ignored,
  ]) {
    const value = attributeOf(element, name)
    if (value === undefined) continue
    removeAttributes(element, name)
    // A DTD gives every link `shape="rect"`, and converters write that out.
    if (value && name !== 'shape')
      setAttribute(element, `data${name[0]?.toUpperCase()}${name.slice(1).toLowerCase()}`, value)
  }
}

function upgradeMeta(meta: Element, page: Page): void {
  const pragma = attributeOf(meta, 'httpEquiv')?.toLowerCase()
  const isUtf8 = !/^<\?xml[^>]*encoding=["'](?!utf-?8)/i.test(page.text ?? '')
  const isFirst =
    page.all('meta').find((other) => attributeOf(other, 'httpEquiv')?.toLowerCase() === pragma) === meta
  if (pragma === 'content-type' && isUtf8 && isFirst && page.having('charSet').length === 0) {
    if (!/^text\/html; ?charset=utf-8$/i.test(attributeOf(meta, 'content') ?? ''))
      setAttribute(meta, 'content', 'text/html; charset=utf-8')
  } else if (pragma && /^content-(type|style-type|script-type)$/.test(pragma)) unwrap(meta)
  else if (pragma && !/^(default-style|refresh)$/.test(pragma)) {
    removeAttributes(meta, 'httpEquiv')
    setAttribute(meta, 'name', pragma)
  }
}

/** XHTML 1.1 finds an image map by its id, and HTML by `#` and its name. */
function nameMaps(page: Page): void {
  for (const map of page.all('map')) if (!('name' in map.properties)) setAttribute(map, 'name', idOf(map))
  for (const user of page.having('useMap')) {
    const name = attributeOf(user, 'useMap') ?? ''
    if (page.byId.has(name)) setAttribute(user, 'useMap', `#${name}`)
  }
}

/** HTML wants columns in a group, which makes no box of its own. */
function groupColumns(table: Element): void {
  const columns = childElements(table, 'col')
  const [first] = columns
  if (!first) return
  const [start, end] = [table.children.indexOf(first), table.children.indexOf(columns.at(-1) ?? first) + 1]
  const run: ElementContent[] = table.children.slice(start, end)
  setChildren(table, table.children.toSpliced(start, end - start, createElement('colgroup', run)))
}

/** HTML wants a term before each definition, and a definition after each term. An empty one takes no room. */
function completeGroups(list: Element): void {
  const items = childElements(list, 'dt', 'dd')
  const [first, last] = [items[0], items.at(-1)]
  const children = list.children.flatMap((node) => [
    ...(node === first && first.tagName === 'dd' ? [createElement('dt', [])] : []),
    node,
    ...(node === last && last.tagName === 'dt' ? [createElement('dd', [])] : []),
  ])
  if (children.length > list.children.length) setChildren(list, children)
}

const knownToXml = /^&(amp|lt|gt|quot|apos);$/
const doctype = /<!DOCTYPE[^[>]*(\[[^\]]*\]\s*)?>/i
const entityOrVerbatim = /<!\[CDATA\[[\s\S]*?\]\]>|<!--[\s\S]*?-->|&[\w.-]+;/g

/** Without the old DTD, `&nbsp;` means nothing. What cannot be seen stays a reference. */
function withoutDtd(text: string, newDoctype: string): string {
  const declaration = doctype.exec(text)?.[0] ?? ''
  const known = new Map<string, string>()
  const spell = (entity: string): string =>
    textOf(parseDocument(`${declaration}<html>${entity}</html>`, {syntax: 'xml'}).tree).replace(
      /[\p{Z}\p{C}&<>"']/gu,
      (character) => (character === ' ' ? character : `&#${character.codePointAt(0)};`),
    )
  return text
    .replace(doctype, newDoctype)
    .replace(entityOrVerbatim, (found) =>
      found[0] !== '&' || knownToXml.test(found) ? found : remember(known, found, spell),
    )
}

export function upgradePage(book: Book, page: Page): void {
  for (const element of page.all(...Object.keys(retired))) if (!isForeign(element)) retireAttributes(element)
  for (const meta of page.all('meta')) upgradeMeta(meta, page)
  nameMaps(page)
  for (const param of page.all('param')) if (!('value' in param.properties)) setAttribute(param, 'value', '')
  // Where they differ, `xml:lang` is the one that counts.
  for (const element of page.having('lang')) {
    const tag = attributeOf(element, 'xmlLang')
    if (tag !== undefined && tag.toLowerCase() !== attributeOf(element, 'lang')?.toLowerCase())
      setAttribute(element, 'lang', tag)
  }
  for (const element of page.having('required-modules')) removeAttributes(element, 'required-modules')
  for (const table of page.all('table')) groupColumns(table)
  for (const list of page.all('dl')) completeGroups(list)
  for (const acronym of page.all('acronym')) renameElement(acronym, 'abbr')
  for (const root of page.all('html')) if ('version' in root.properties) removeAttributes(root, 'version')
  for (const title of page.all('title').filter((one) => !tidy(textOf(one)) && !isForeign(one)))
    replaceElement(title, [createElement('title', [createText(book.package?.title ?? page.path)])])
  replaceDoctype(book, page, '<!DOCTYPE html>')
}

export function replaceDoctype(book: Book, {path, text = ''}: Page, newDoctype: string): void {
  const rewrite = (given: string): string => withoutDtd(given, newDoctype)
  if (rewrite(text) !== text) changeFile(book, {kind: 'rewrite', path, rewrite})
}

const svgDtd = /(<!DOCTYPE\s+svg)\s+(PUBLIC|SYSTEM)(\s*("[^"]*"|'[^']*'))+/

/** The entities that the file declares itself stay, as Illustrator's drawings need them. */
export function detachSvgDtd(book: Book, {path, text = '', isContext}: Page): void {
  if (!isContext && svgDtd.test(text))
    changeFile(book, {
      kind: 'rewrite',
      path,
      rewrite: (given) => given.replace(svgDtd, '$1').replace(/<!DOCTYPE\s+svg\s*>\s*/, ''),
    })
}
