import type {Element, Properties, Root, RootContent} from 'hast'
import {html, type Schema} from 'property-information'
import {type SaxesAttributePlain, SaxesParser} from 'saxes'
import type {Position} from 'unist'
import {contentSchemaOf, findXmlAttribute, schemaOf, toPropertyValue} from '../attributes.ts'
import {DocumentError} from '../document-error.ts'
import {limitReasons, limits} from '../limits.ts'
import {createLocator} from '../lines.ts'
import {Namespaces} from '../namespaces.ts'
import {childrenOf} from '../tree.ts'
import {Entities, type Refuse} from './entities.ts'
import {explainXmlError} from './explain-xml-error.ts'

interface Scope {
  element: Element | undefined
  children: RootContent[]
  schema: Schema
  namespaces: Namespaces
}

// After a `>`, a stretch of characters that are legal and stand for themselves in both versions of XML.
const plainStretch = />[\t\n -%'-;=?-\\^-~\u00a0-\u2027\u2029-\ud7ff\ue000-\ufffd]{32,}/g

const isDeclaration = ({name}: SaxesAttributePlain): boolean => name.startsWith('xmlns')

/** The XML declaration and the white space around the root element stay out of the tree; writing keeps them. */
export function parseXml(text: string, fragment: boolean): {tree: Root; entities: Entities} {
  const parser = new SaxesParser({fragment, position: false, xmlns: false} as const)
  const locate = createLocator(text)
  const tree: Root = {type: 'root', children: []}
  const outerScopes: Scope[] = []
  let scope: Scope = {
    element: undefined,
    children: tree.children,
    schema: html,
    namespaces: Namespaces.outermost,
  }
  let closed: Element | undefined
  let cursor = 0
  let previousCursor = 0
  let bypassed = 0
  const position = (): number => parser.position + bypassed

  const refuse: Refuse = (kind, reason) => {
    throw new DocumentError(kind, reason, locate(Math.max(cursor, text.lastIndexOf('&', position() - 1))))
  }
  const entities = new Entities(refuse)
  parser.ENTITIES = new Proxy({}, {get: (_, name) => entities.use(String(name))})

  function advance(end: number): void {
    previousCursor = cursor
    cursor = end
  }

  /** Moves past a token, and returns its position. */
  function take(end: number, start = cursor): Position {
    advance(end)
    return {start: locate(start), end: locate(end)}
  }

  // The parser reports no event for white space at the start of a file.
  const takeMarkup = (end = position()): Position => take(end, cursor || text.indexOf('<'))

  function addText(value: string, end: number): void {
    const last = scope.children[scope.children.length - 1]
    if (!scope.element && !fragment) {
      advance(end)
    } else if (last?.type === 'text' && last.position) {
      last.value += value
      last.position.end = locate(end)
      advance(end)
    } else {
      scope.children.push({type: 'text', value, position: take(end)})
    }
  }

  function requireDeclared(name: string, namespaces: Namespaces): void {
    const colon = name.indexOf(':')
    if (colon < 0 || fragment || namespaces.declares(name.slice(0, colon))) return
    const reason = `The prefix of \`${name}\` is not declared; add \`xmlns:${name.slice(0, colon)}\` to the root element`
    throw new DocumentError('malformed', reason, locate(text.indexOf(name, cursor)))
  }

  // The tag's own `attributes` is a hash table, which is slow to go through.
  let listed: SaxesAttributePlain[] = []
  parser.on('attribute', (attribute) => listed.push(attribute))
  parser.on('opentag', ({name: writtenName, attributes}) => {
    if (outerScopes.length >= limits.nesting)
      throw new DocumentError('limit', limitReasons.nesting, locate(cursor))
    const namespaces = listed.some(isDeclaration) ? scope.namespaces.with(attributes) : scope.namespaces
    requireDeclared(writtenName, namespaces)
    const name = namespaces.usualTagName(writtenName)
    const schema = schemaOf(name, scope.schema)
    const properties: Properties = {}
    for (const {name: attribute, value} of listed) {
      requireDeclared(attribute, namespaces)
      const usual = namespaces.usualAttributeName(attribute, (other) => other in attributes)
      const {info, property} = findXmlAttribute(schema, usual)
      properties[property] = toPropertyValue(info, value)
    }
    if (listed.length > 0) listed = []

    const element: Element = {
      type: 'element',
      tagName: name,
      properties,
      children: [],
      position: takeMarkup(),
    }
    if (name === 'template' && schema === html) element.content = {type: 'root', children: []}
    scope.children.push(element)
    outerScopes.push(scope)
    scope = {element, children: childrenOf(element), schema: contentSchemaOf(name, schema), namespaces}
  })
  parser.on('closetag', () => {
    closed = scope.element
    advance(position())
    if (closed?.position) closed.position.end = locate(cursor)
    // An array that grew by pushing keeps room for 16 more, which adds up over a book.
    if (closed && !closed.content && scope.children.length > 0) closed.children = closed.children.slice()
    scope = outerScopes.pop() ?? scope
  })
  parser.on('text', (value) => {
    const end = text.indexOf('<', cursor)
    addText(value, end < 0 ? text.length : end)
  })
  parser.on('cdata', (value) => addText(value, position()))
  parser.on('comment', (value) =>
    scope.children.push({type: 'comment', value, position: takeMarkup(position() + '>'.length)}),
  )
  parser.on('processinginstruction', ({target, body}) => {
    const value = body ? `?${target} ${body}?` : `?${target}?`
    scope.children.push({type: 'comment', value, data: {instruction: true}, position: takeMarkup()})
  })
  parser.on('xmldecl', () => advance(position()))
  parser.on('doctype', (doctype) => {
    entities.readDoctype(doctype)
    scope.children.push({type: 'doctype', position: takeMarkup()})
  })
  parser.on('error', ({message}) => {
    // A mismatched end tag is reported only after it has closed the element.
    const isMismatch = message.startsWith('unexpected close tag')
    const {reason, offset} = explainXmlError({
      message,
      text,
      from: isMismatch ? previousCursor : cursor,
      to: Math.min(position(), text.length),
      open: isMismatch ? closed : scope.element,
    })
    throw new DocumentError('malformed', reason, locate(offset))
  })

  // A book is mostly prose, which the parser would step through many times slower than a pattern does.
  let written = 0
  for (const match of text.matchAll(plainStretch)) {
    const start = match.index + 1
    parser.write(text.slice(written, start))
    written = start
    const followsMarkup = cursor === start
    if (!followsMarkup || !scope.element) continue
    written = match.index + match[0].length
    bypassed += written - start
    addText(text.slice(start, written), written)
  }
  parser.write(text.slice(written)).close()
  tree.position = {start: {line: 1, column: 1, offset: 0}, end: locate(text.length)}
  return {tree, entities}
}
