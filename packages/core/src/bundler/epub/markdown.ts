// What remark writes for the web, as a book has it.
import type {Element, ElementContent} from 'hast'
import type {Page} from '../../documents/page.ts'
import {decodePercent, stemOf} from '../../documents/paths.ts'
import {attributeOf, idOf, tokensOf} from '../../markup/attributes.ts'
import {childElements, descendants} from '../../markup/family.ts'
import {isHeading} from '../../markup/semantics.ts'
import {idFromPath} from '../../outline/slug.ts'
import {element, xhtmlNamespaces} from '../../packaging/markup.ts'

const remarkClass =
  /^(footnotes|sr-only|data-footnote-backref|contains-task-list|task-list-item|language-.+)$/
const alignments: Record<string, string | undefined> = {left: 'initial', center: 'center', right: 'right'}

function change(one: Element, added: Element['properties'], ...removed: string[]): void {
  const kept = Object.entries(one.properties).filter(([name]) => !removed.includes(name))
  one.properties = {...Object.fromEntries(kept), ...added}
}

/** remark's output has `data-footnote-ref` without a value, which XML spells in several ways. */
const marked = (page: Page, property: string): Element[] =>
  page.elements.filter((one) => property in one.properties)

export const provisionalNoteId = /^markdown-note-\d+$/

/** Gives footnotes their semantics, and ids that are unique in the book. Returns whether there are any. */
export function markFootnotes(pages: readonly Page[]): boolean {
  let count = 0
  for (const page of pages) {
    const renamed = new Map<string, string>()
    const rename = (one: Element, id: string): void => {
      renamed.set(decodePercent(idOf(one) ?? ''), id)
      change(one, {id})
    }
    const targetOf = (link: Element): string =>
      decodePercent(/^#(.+)/.exec(attributeOf(link, 'href') ?? '')?.[1] ?? '#')
    const sections = marked(page, 'dataFootnotes')
    const [root] = page.elements
    if (!root || sections.length === 0) continue
    change(root, xhtmlNamespaces)
    const notes = new Map<string, Element>()
    for (const section of sections) {
      const id = idOf(section) ?? `${idFromPath(page.path) ?? stemOf(page.path)}-footnotes`
      change(section, {id, 'epub:type': 'footnotes'}, 'dataFootnotes')
      for (const heading of childElements(section).filter(isHeading)) change(heading, {}, 'id')
      for (const note of childElements(section, 'ol').flatMap((list) => childElements(list, 'li')))
        notes.set(decodePercent(idOf(note) ?? ''), note)
    }
    const repeated = new Set<string>()
    for (const mark of marked(page, 'dataFootnoteRef')) {
      change(mark, {'epub:type': 'noteref', role: 'doc-noteref'}, 'dataFootnoteRef', 'ariaDescribedBy')
      const note = notes.get(targetOf(mark))
      if (!note) continue
      if (renamed.has(targetOf(mark))) {
        // A note in a book has one way back, to its first mark.
        repeated.add(decodePercent(idOf(mark) ?? ''))
        change(mark, {}, 'id')
        continue
      }
      rename(mark, `markdown-noteref-${++count}`)
      rename(note, `markdown-note-${count}`)
      change(note, {'epub:type': 'footnote'})
    }
    const isSpare = (node: ElementContent): boolean =>
      node.type === 'element' && 'dataFootnoteBackref' in node.properties && repeated.has(targetOf(node))
    for (const holder of sections.flatMap((section) => descendants(section)))
      holder.children = holder.children.filter((node) => !isSpare(node))
    for (const link of marked(page, 'dataFootnoteBackref'))
      change(link, {'epub:type': 'backlink', role: 'doc-backlink'}, 'dataFootnoteBackref')
    for (const link of page.all('a'))
      if (renamed.has(targetOf(link))) change(link, {href: `#${renamed.get(targetOf(link))}`})
  }
  return count > 0
}

/** EPUB has no `align`. The CSS that stands for it comes first, so that the author's own overrides it as before. */
export function styleTables(page: Page, isFromMarkdown: boolean): void {
  const rules = new Set<string>()
  for (const cell of page.all('td', 'th')) {
    const side = attributeOf(cell, 'align')?.toLowerCase() ?? ''
    if (!alignments[side]) continue
    change(cell, {dataAlign: side}, 'align')
    rules.add(`[data-align="${side}"] { text-align: ${alignments[side]}; }`)
  }
  if (isFromMarkdown && page.all('table').length > 0) rules.add('table { margin: 1em auto; }')
  if (rules.size === 0 || !page.head) return
  const css = ['table { font-variant-numeric: tabular-nums; }', ...rules].join('\n')
  const {children} = page.head
  const first = children.findIndex((node) => node.type === 'element' && /^(link|style)$/.test(node.tagName))
  page.head.children = children.toSpliced(first < 0 ? children.length : first, 0, element('style', {}, css))
}

/** The author did not write these classes, and so cannot remove them. One that the book's CSS or scripts name stays. */
export function dropIdleClasses(page: Page, code: string): void {
  for (const one of page.having('className')) {
    const names = tokensOf(one, 'className')
    const kept = names.filter(
      (name) =>
        !remarkClass.test(name) ||
        code.includes(`.${name}`) ||
        (name.startsWith('language-') && code.includes('language-')),
    )
    if (kept.length < names.length) change(one, kept.length > 0 ? {className: kept} : {}, 'className')
  }
}
