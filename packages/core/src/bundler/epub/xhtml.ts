// Makes a whole page of XHTML from one of HTML, or from the fragment that Markdown gives.
import type {Element, ElementContent} from 'hast'
import {relativeUrl, stemOf} from '../../documents/paths.ts'
import {ownLanguage} from '../../markup/attributes.ts'
import {isHeading} from '../../markup/semantics.ts'
import {readingText} from '../../markup/text.ts'
import {idFromPath, slugOf, toXmlName} from '../../outline/slug.ts'
import {element, xhtmlNamespaces} from '../../packaging/markup.ts'
import type {Draft} from './draft.ts'

const namespaces: Record<string, Element['properties']> = {
  svg: {xmlns: 'http://www.w3.org/2000/svg', xmlnsXLink: 'http://www.w3.org/1999/xlink'},
  math: {xmlns: 'http://www.w3.org/1998/Math/MathML'},
}

/** Markdown has only headings, so each opens a section that lasts until the next of its rank. */
function inSections(nodes: readonly ElementContent[], path: string): ElementContent[] {
  const top: ElementContent[] = []
  let open: {rank: string; section: Element}[] = []
  const pageId = idFromPath(path) ?? 'page'
  const taken = new Set<string>()
  function idFor(heading: Element): string {
    const base =
      taken.size === 0
        ? pageId
        : toXmlName(`${pageId}-${slugOf(readingText(heading)) ?? 'section'}`, 'section')
    let id = base
    for (let number = 2; taken.has(id); number++) id = `${base}-${number}`
    taken.add(id)
    return id
  }
  for (const node of nodes) {
    if (node.type === 'element' && isHeading(node)) {
      open = open.filter(({rank}) => rank < node.tagName)
      const section = element('section', {id: idFor(node)})
      ;(open.at(-1)?.section.children ?? top).push(section)
      open.push({rank: node.tagName, section})
    } else if (node.type === 'element' && 'dataFootnotes' in node.properties) open = open.slice(0, 1)
    ;(open.at(-1)?.section.children ?? top).push(node)
  }
  return top
}

/** A fragment cannot name its stylesheets, so it gets all those of the build. */
export function completeFragment(draft: Draft, stylesheets: readonly string[]): void {
  const {tree, path} = draft
  const heading = draft.index().elements.find(isHeading)
  const links = stylesheets.map((sheet) =>
    element('link', {href: relativeUrl(path, sheet), rel: ['stylesheet']}),
  )
  const head = element('head', {}, [
    element('title', {}, (heading && readingText(heading)) || stemOf(path)),
    ...links,
  ])
  const body = element('body', {}, inSections(tree.children as ElementContent[], path))
  tree.children = [element('html', {}, [head, body])]
}

/** Supplies what XML needs said, and removes what only a web server or a bundler has use for. */
export function asXhtml(draft: Draft, language: string | undefined): void {
  const page = draft.index()
  const [root] = page.elements
  if (!root || (!draft.isConverted && root.properties.xmlns)) return
  root.properties = {...root.properties, ...xhtmlNamespaces}
  if (!ownLanguage(root)) root.properties.lang = language
  for (const one of page.elements) {
    const {lang, charSet, crossOrigin: _, ...others} = one.properties
    one.properties = {
      ...namespaces[one.tagName],
      ...others,
      ...(lang !== undefined && {lang, xmlLang: lang}),
      ...(charSet && one.tagName === 'meta' && {charSet: 'utf-8'}),
    }
  }
  if (page.head)
    page.head.children = page.head.children.filter(
      (node) => node.type !== 'element' || !node.properties.httpEquiv,
    )
  for (const node of page.otherNodes)
    if (node.type === 'comment') node.value = node.value.replace(/-(?=-|$)/g, '- ')
}
