// Makes and writes new documents.
import type {Element, ElementContent, Properties, Root} from 'hast'
import {writeDocument} from 'rehype-xhtml'
import {createText} from '../markup/nodes.ts'

export const xhtmlNamespaces = {
  xmlns: 'http://www.w3.org/1999/xhtml',
  'xmlns:epub': 'http://www.idpf.org/2007/ops',
}

export function element(
  tagName: string,
  properties: Properties = {},
  content: ElementContent[] | string = [],
): Element {
  return {
    type: 'element',
    tagName,
    properties,
    children: typeof content === 'string' ? [createText(content)] : content,
  }
}

/** An empty element that is written as one tag. */
export const leafElement = (tagName: string, properties: Properties): Element =>
  Object.assign(element(tagName, properties), {data: {closesItself: true}})

const withLines = new WeakSet<Element>()

/** An element whose children each get a line, since white space between them means nothing. */
export function container(tagName: string, properties: Properties, children: ElementContent[]): Element {
  const made = element(tagName, properties, children)
  withLines.add(made)
  return made
}

function indented(parent: Element, indent: string): Element {
  if (!withLines.has(parent) || parent.children.length === 0) return parent
  const inner = `${indent}\t`
  const children = parent.children.flatMap((child) => [
    createText(inner),
    child.type === 'element' ? indented(child, inner) : child,
  ])
  return {...parent, children: [...children, createText(indent)]}
}

export function toXml(root: Element): string {
  const empty: Root = {type: 'root', children: []}
  const markup = writeDocument(
    {...empty, children: [indented(root, '\n')]},
    {text: '', tree: empty, syntax: 'xml', fragment: false},
  )
  return `<?xml version="1.0" encoding="utf-8"?>\n${root.tagName === 'html' ? '<!DOCTYPE html>\n' : ''}${markup}\n`
}

export interface PageFrame {
  language: string | undefined
  direction: 'ltr' | 'rtl'
  /** Its URL from the page. */
  stylesheet?: string | undefined
}

export function pageElement(
  {language, direction, stylesheet}: PageFrame,
  title: Element,
  body: Element,
): Element {
  const link = stylesheet ? [element('link', {href: stylesheet, rel: ['stylesheet'], type: 'text/css'})] : []
  const properties = {
    ...xhtmlNamespaces,
    lang: language,
    xmlLang: language,
    ...(direction === 'rtl' && {dir: direction}),
  }
  return container('html', properties, [container('head', {}, [title, ...link]), body])
}
