// The navigation document of a new book, and the NCX that says the same to older reading systems.
import type {Element, Properties} from 'hast'
import {relativeUrl} from '../documents/paths.ts'
import {container, element, leafElement, type PageFrame, pageElement, toXml} from './markup.ts'

export interface Destination {
  /** From the book's root. */
  path: string
  id?: string | undefined
}

export interface NavigationEntry extends Destination {
  label: string
  /** Of a landmark. */
  type?: string
  children?: NavigationEntry[]
}

export interface Navigation {
  /** The heading of the contents, if there is a word for it. */
  heading: string | undefined
  contents: NavigationEntry[]
  landmarks: NavigationEntry[]
  pages: NavigationEntry[]
  /** Further lists, such as one of illustrations. They are hidden from the page. */
  others?: {type: string; heading: string | undefined; entries: NavigationEntry[]}[]
}

export const urlOf = (from: string, {path, id}: Destination): string =>
  id
    ? `${relativeUrl(from, path)}#${encodeURIComponent(id)}`
    : relativeUrl(from, path) || path.replace(/^.*\//, '')

/** @param untitled Its `<title>` if it has no heading. */
export function navigationDocument(
  path: string,
  {heading, contents, landmarks, pages, others = []}: Navigation,
  untitled: string,
  frame: PageFrame,
): string {
  const listOf = (entries: readonly NavigationEntry[]): Element =>
    container(
      'ol',
      {},
      entries.map(({children = [], ...entry}) => {
        const link = element('a', {href: urlOf(path, entry), 'epub:type': entry.type}, entry.label)
        return children.length > 0 ? container('li', {}, [link, listOf(children)]) : element('li', {}, [link])
      }),
    )
  const nav = (
    id: string,
    properties: Properties,
    entries: readonly NavigationEntry[],
    title?: string,
  ): Element[] =>
    entries.length > 0
      ? [
          container('nav', {id, 'epub:type': id, ...properties}, [
            ...(title ? [element('h2', {'epub:type': 'title'}, title)] : []),
            listOf(entries),
          ]),
        ]
      : []
  const body = container('body', {'epub:type': 'frontmatter'}, [
    ...nav('toc', {role: 'doc-toc'}, contents, heading),
    ...nav('landmarks', {hidden: 'hidden'}, landmarks),
    ...nav('page-list', {role: 'doc-pagelist', hidden: 'hidden'}, pages),
    ...others.flatMap((list) =>
      nav(list.type, {id: undefined, hidden: 'hidden'}, list.entries, list.heading || untitled),
    ),
  ])
  return toXml(pageElement(frame, element('title', {}, heading ?? untitled), body))
}

export function ncxDocument(
  path: string,
  {contents}: Navigation,
  bookTitle: string,
  identifier: string,
): string {
  let count = 0
  const labelled = (tagName: string, text: string): Element =>
    element(tagName, {}, [element('text', {}, text)])
  const pointOf = ({children = [], ...entry}: NavigationEntry): Element =>
    container('navPoint', {id: `navpoint-${++count}`}, [
      labelled('navLabel', entry.label),
      leafElement('content', {src: urlOf(path, entry)}),
      ...children.map(pointOf),
    ])
  return toXml(
    container('ncx', {xmlns: 'http://www.daisy.org/z3986/2005/ncx/', version: '2005-1'}, [
      container('head', {}, [leafElement('meta', {name: 'dtb:uid', content: identifier})]),
      labelled('docTitle', bookTitle),
      container('navMap', {}, contents.map(pointOf)),
    ]),
  )
}
