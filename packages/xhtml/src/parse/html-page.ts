// A short way to the tree that rehype-parse gives, through the two libraries that it is made of.
// It leans on parse5's inner parts, so that version is pinned, and a property test compares the two ways.
import type {Element, ElementContent, Root, RootContent} from 'hast'
import {fromParse5} from 'hast-util-from-parse5'
import {
  type DefaultTreeAdapterMap,
  type DefaultTreeAdapterTypes as Dom,
  defaultTreeAdapter,
  Parser,
  type Token,
  type TreeAdapter,
} from 'parse5'
import type {Point, Position} from 'unist'
import {createLocator} from '../lines.ts'
import {cloneProperties} from '../tree.ts'
import {guardingDepth} from './html-depth.ts'
import {LineTokeniser} from './html-tokeniser.ts'

export const isOrdinaryPage = (text: string): boolean => !/<(template|frameset)/i.test(text)

/** Only for a text that `isOrdinaryPage`. */
export function parseOrdinaryPage(text: string): Root {
  const treeAdapter = guardingDepth(inPlaceAdapter)
  const parser = new PageParser({treeAdapter, sourceCodeLocationInfo: true, scriptingEnabled: false})
  parser.tokenizer = new LineTokeniser(parser.options, parser)
  parser.tokenizer.write(text, true)
  return toHast(parser.document, text)
}

// parse5 copies a location with a spread at each step, which gives V8 a new shape each time.
const inPlaceAdapter: TreeAdapter<DefaultTreeAdapterMap> = {
  ...defaultTreeAdapter,
  setNodeSourceCodeLocation(node, from) {
    node.sourceCodeLocation = from && {
      startLine: from.startLine,
      startCol: from.startCol,
      startOffset: from.startOffset,
      endLine: from.endLine,
      endCol: from.endCol,
      endOffset: from.endOffset,
      endTag: undefined,
    }
  },
  updateNodeSourceCodeLocation(node, end) {
    Object.assign(node.sourceCodeLocation ?? {}, end)
  },
}

type DomParser = Parser<DefaultTreeAdapterMap>

class PageParser extends Parser<DefaultTreeAdapterMap> {
  override _attachElementToTree(
    ...[element, location, place]: Parameters<DomParser['_attachElementToTree']>
  ): void {
    super._attachElementToTree(element, null, place)
    this.treeAdapter.setNodeSourceCodeLocation(element, location)
  }
}

function toHast(document: Dom.Document, text: string): Root {
  let last: Point | undefined

  /** One node ends where the next starts, and they share that point. */
  function pointAt(line: number, column: number, offset: number): Point {
    if (last?.offset !== offset || last.column !== column || last.line !== line) last = {line, column, offset}
    return last
  }
  const startOf = (at: Token.Location): Point => pointAt(at.startLine, at.startCol, at.startOffset)
  const endOf = (at: Token.Location): Point => pointAt(at.endLine, at.endCol, at.endOffset)

  function convert(node: Dom.ChildNode): RootContent {
    if ('tagName' in node) return convertElement(node)
    const at = node.sourceCodeLocation
    const position: Position | undefined = at ? {start: startOf(at), end: endOf(at)} : undefined
    if ('value' in node) return {type: 'text', value: node.value, position}
    return 'data' in node ? {type: 'comment', value: node.data, position} : {type: 'doctype', position}
  }

  function convertElement(node: Dom.Element): Element {
    const at = node.sourceCodeLocation
    const start = at && startOf(at)
    const {tagName, properties} = startTagOf(node)
    const children = node.childNodes.map(convert) as ElementContent[]
    if (!at || !start) return {type: 'element', tagName, properties: cloneProperties(properties), children}
    const end = (at.endTag ? undefined : children.at(-1)?.position?.end) ?? endOf(at)
    return {
      type: 'element',
      tagName,
      properties: cloneProperties(properties),
      children,
      position: {start, end},
    }
  }

  const children = document.childNodes.map(convert)
  const root: Root = {type: 'root', children, data: {quirksMode: document.mode !== 'no-quirks'}}
  if (last) root.position = {start: {line: 1, column: 1, offset: 0}, end: createLocator(text)(text.length)}
  return root
}

const recentStartTags = new Map<string, Element>()

/** The pages of a site repeat most of their tags, so each is converted once. */
function startTagOf({nodeName, tagName, namespaceURI, attrs}: Dom.Element): Element {
  const isHtml = namespaceURI.endsWith('xhtml')
  let key = isHtml ? tagName : `${namespaceURI} ${tagName}`
  for (const {prefix = '', name, value} of attrs) key += `\0${prefix} ${name} ${value}`
  let element = recentStartTags.get(key)
  if (!element) {
    element = fromParse5({
      nodeName,
      tagName,
      namespaceURI,
      attrs,
      childNodes: [],
      parentNode: null,
    }) as Element
    if (recentStartTags.size > 2000) recentStartTags.clear()
    if (key.length < 1000) recentStartTags.set(key, element)
  }
  return element
}
