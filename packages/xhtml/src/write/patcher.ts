import type {Element, Parents, Root, RootContent, Text} from 'hast'
import {html, type Schema} from 'property-information'
import {changedProperties, contentSchemaOf, schemaOf} from '../attributes.ts'
import {DocumentError} from '../document-error.ts'
import {lineEndOf} from '../lines.ts'
import {Namespaces} from '../namespaces.ts'
import type {ParsedDocument} from '../parse/index.ts'
import {readStartTag, writtenNameAt} from '../start-tag.ts'
import {childrenOf} from '../tree.ts'
import {editText} from './edit-text.ts'
import {type Dialect, escapeText, type TextContext, textContextOf} from './escape.ts'
import {isVoid, newLeaf, newTags} from './new-markup.ts'
import {comesFrom, endOf, endTagStart, indexOrigins, isUntouched, startOf} from './origins.ts'
import {patchAttributes} from './patch-attributes.ts'
import {applySplices, type Splice} from './splices.ts'
import {findTags, refuseEditsInCutNoscript} from './stray-tags.ts'

/** What a node's parent decides about how it is written. */
interface Surroundings {
  schema: Schema
  context: TextContext
  namespaces: Namespaces
}

const closingPageTags = /<\/(?:body|html)\s*>/gi

/** Compares an edited tree with the parsed one, and expresses each difference as a splice of the source. */
export class Patcher {
  readonly #document: ParsedDocument & Dialect
  readonly #findOrigin: ReturnType<typeof indexOrigins>

  constructor(document: ParsedDocument) {
    this.#document = {...document, lineEnd: lineEndOf(document.text)}
    this.#findOrigin = indexOrigins(document.tree)
  }

  write(tree: Root): string {
    const {text, tree: origin} = this.#document
    const splices: Splice[] = []
    const start = origin.children[0] && startOf(origin.children[0])
    this.#patchChildren(
      tree,
      origin,
      () => start ?? 0,
      {schema: html, context: 'text', namespaces: Namespaces.outermost},
      splices,
    )
    refuseEditsInCutNoscript(this.#document, splices)
    return applySplices(text, 0, text.length, splices)
  }

  #patchChildren(
    parent: Parents,
    origin: Parents,
    contentStart: () => number,
    around: Surroundings,
    out: Splice[],
  ): void {
    const children = childrenOf(parent)
    const originals = childrenOf(origin)
    let next = 0
    let cursor: number | undefined
    let previous: [RootContent, RootContent] | undefined
    let indexes: Map<RootContent, number> | undefined
    const here = (): number => cursor ?? contentStart()

    const indexOf = (child: RootContent): number => {
      const expected = originals[next]
      if (expected && comesFrom(child, expected)) return next
      if (!child.position) return this.#findImplied(child, originals, next)
      indexes ??= new Map(originals.map((node, index) => [node, index]))
      const found = this.#findOrigin(child, origin)
      return (found && indexes.get(found.node)) ?? -1
    }
    // What follows an element decides where HTML ends it, so a new neighbour calls for an end tag.
    const closePrevious = (): void => {
      const text = previous ? this.#missingEndTag(...previous, around.schema) : ''
      if (text) out.push({start: here(), end: here(), text})
      previous = undefined
    }
    const removeUpTo = (index: number): void => {
      for (const node of originals.slice(next, index)) this.#remove(node, out)
    }

    const firstSplice = out.length
    for (const child of children) {
      const index = indexOf(child)
      const original = index >= next ? originals[index] : undefined
      if (index !== next || !original) closePrevious()
      if (original) {
        if (index > next) removeUpTo(index)
        this.#patch(child, original, here, around, out)
        next = index + 1
        cursor = endOf(original) ?? cursor
        previous = [child, original]
      } else {
        out.push({start: here(), end: here(), text: this.#render(child, around, origin)})
      }
    }
    removeUpTo(originals.length)
    if (!previous && next === originals.length) this.#keepPageEndLast(originals.at(-1), out, firstSplice)
  }

  #findImplied(child: RootContent, originals: RootContent[], from: number): number {
    if (child.type !== 'element' || !['html', 'head', 'body', 'tbody', 'colgroup'].includes(child.tagName))
      return -1
    return originals.findIndex((node, index) => index >= from && comesFrom(child, node))
  }

  /** HTML joins the text after `</body>` to the body's last text; what is appended must come before those tags. */
  #keepPageEndLast(last: RootContent | undefined, out: Splice[], from: number): void {
    if (last?.type !== 'text' || this.#document.syntax === 'xml') return
    const range = this.#rangeOf(last)
    const tags = range.text.match(closingPageTags)
    if (!tags) return
    const edit = out.slice(from).find(({start, end}) => start === range.start && end === range.end)
    if (!edit) out.push(range)
    ;(edit ?? range).text = (edit ?? range).text.replace(closingPageTags, '')
    out.push({start: range.end, end: range.end, text: tags.join('')})
  }

  #remove(node: RootContent, out: Splice[]): void {
    if (startOf(node) === undefined) return
    const range = this.#rangeOf(node)
    const isPageEnd = node.type === 'text' && this.#document.syntax === 'html'
    out.push({...range, text: (isPageEnd && range.text.match(closingPageTags)?.join('')) || ''})
  }

  #patch(
    node: RootContent,
    origin: RootContent,
    here: () => number,
    around: Surroundings,
    out: Splice[],
  ): void {
    if (node.type === 'element' && origin.type === 'element') {
      if (!isUntouched(node, origin)) this.#patchElement(node, origin, here, around, out)
    } else if (node.type === 'text' && origin.type === 'text' && node.value !== origin.value) {
      out.push({...this.#rangeOf(origin), text: this.#editText(node, origin, around.context)})
    } else if (node.type === 'comment' && origin.type === 'comment' && node.value !== origin.value) {
      out.push({...this.#rangeOf(origin), text: newLeaf(node, this.#document)})
    }
  }

  #patchElement(
    element: Element,
    origin: Element,
    here: () => number,
    around: Surroundings,
    out: Splice[],
  ): void {
    const {text, syntax} = this.#document
    const schema = schemaOf(element.tagName, around.schema)
    const namespaces = this.#namespacesAt(element, around)
    const inside = this.#inside(element, schema, namespaces)
    const changed = changedProperties(schema, origin.properties, element.properties)
    const start = origin.position?.start.offset
    const insert = (at: number, markup: string): void => void out.push({start: at, end: at, text: markup})

    if (start === undefined) {
      const from = startOf(origin) ?? here()
      const isWanted = changed.length > 0 || element.data?.explicit
      const isOfPage = isWanted && /^(html|head|body)$/.test(origin.tagName)
      // Something before its start tag made the parser imply the element. That tag still gives it its attributes.
      const [lateTag] = isOfPage ? findTags(text, origin.tagName) : []
      if (lateTag !== undefined) {
        const tag = readStartTag(text, lateTag)
        out.push(...patchAttributes({element, origin, tag, changed, schema, namespaces}, this.#document))
      }
      const tags =
        isWanted && lateTag === undefined
          ? newTags(element, false, schema, this.#document, namespaces)
          : undefined
      if (tags) insert(from, tags[0])
      this.#patchChildren(element, origin, () => from, inside, out)
      const hasEndTag = isOfPage && findTags(text, `/${origin.tagName}`).length > 0
      if (tags && !hasEndTag) insert(endOf(origin) ?? from, tags[1])
      return
    }

    const isRenamed = element.tagName !== origin.tagName
    if (isRenamed && syntax === 'html' && this.#kindOf(element, schema) !== this.#kindOf(origin, schema)) {
      out.push({...this.#rangeOf(origin), text: this.#renderNew(element, around)})
      return
    }

    const name = (): string =>
      isRenamed ? namespaces.writtenTagName(element.tagName) : writtenNameAt(text, start)
    const gainsContent = childrenOf(origin).length === 0 && childrenOf(element).length > 0
    if (isRenamed || gainsContent || changed.length > 0) {
      const tag = readStartTag(text, start)
      if (isRenamed) out.push({start: start + 1, end: tag.nameEnd, text: name()})
      out.push(...patchAttributes({element, origin, tag, changed, schema, namespaces}, this.#document))
      if (gainsContent && tag.isSelfClosing && endOf(origin) === tag.end) {
        const content = childrenOf(element).map((child) => this.#render(child, inside))
        out.push({start: tag.attributesEnd, end: tag.end, text: `>${content.join('')}</${name()}>`})
        return
      }
    }
    this.#patchChildren(element, origin, () => readStartTag(text, start).end, inside, out)
    if (isRenamed) {
      const {end} = this.#rangeOf(origin)
      const endTag = endTagStart(origin, text)
      if (endTag !== undefined) out.push({start: endTag, end, text: `</${name()}>`})
      else if (this.#lacksEndTag(origin, schema)) insert(end, `</${name()}>`)
    }
  }

  /** Markup for a node in a new place: its own source if it has any, else new markup. */
  #render(node: RootContent, around: Surroundings, near?: Parents): string {
    const origin = this.#findOrigin(node, near)
    if (!origin) return this.#renderNew(node, around, near)
    if (node.type === 'text' && origin.parent.type === 'element') {
      const context = this.#contextIn(origin.parent, around.schema)
      if (context !== around.context) return this.#renderNew(node, around)
    }
    const {start, end} = this.#rangeOf(origin.node)
    const splices: Splice[] = []
    this.#patch(node, origin.node, () => start, around, splices)
    const markup = applySplices(this.#document.text, start, end, splices)
    if (node.type === 'text' && this.#document.syntax === 'html') return markup.replace(closingPageTags, '')
    return markup + this.#missingEndTag(node, origin.node, around.schema)
  }

  #renderNew(node: RootContent, around: Surroundings, near?: Parents): string {
    if (node.type === 'text') return escapeText(node.value, around.context, this.#document)
    if (node.type === 'comment' || node.type === 'doctype') return newLeaf(node, this.#document)
    if (node.type !== 'element') return renderForeignNode(node)
    const schema = schemaOf(node.tagName, around.schema)
    const namespaces = this.#namespacesAt(node, around)
    const inside = this.#inside(node, schema, namespaces)
    const children = childrenOf(node)
    const [startTag, endTag] = newTags(node, children.length === 0, schema, this.#document, namespaces)
    const content = children.map((child) => this.#render(child, inside, near)).join('')
    const dropsLineEnd =
      this.#document.syntax === 'html' && /^(pre|textarea)$/.test(node.tagName) && /^[\r\n]/.test(content)
    return startTag + (dropsLineEnd ? this.#document.lineEnd : '') + content + endTag
  }

  #editText(node: Text, origin: Text, context: TextContext): string {
    const source = this.#rangeOf(origin).text
    return editText({source, before: origin.value, after: node.value, context}, this.#document)
  }

  #missingEndTag(node: RootContent, origin: RootContent, schema: Schema): string {
    if (node.type !== 'element' || origin.type !== 'element' || node.tagName !== origin.tagName) return ''
    return this.#lacksEndTag(origin, schemaOf(origin.tagName, schema)) ? `</${node.tagName}>` : ''
  }

  #lacksEndTag(origin: Element, schema: Schema): boolean {
    const {text, syntax} = this.#document
    const start = origin.position?.start.offset
    if (syntax === 'xml' || start === undefined || isVoid(origin.tagName, schema)) return false
    const tag = readStartTag(text, start)
    return !(tag.isSelfClosing && tag.end === endOf(origin)) && endTagStart(origin, text) === undefined
  }

  /** In HTML, these kinds of element spell their content differently. */
  #kindOf(element: Element, schema: Schema): string {
    return isVoid(element.tagName, schema) ? 'void' : this.#contextIn(element, schema)
  }

  #inside(element: Element, schema: Schema, namespaces: Namespaces): Surroundings {
    return {
      schema: contentSchemaOf(element.tagName, schema),
      context: this.#contextIn(element, schema),
      namespaces: namespaces.inside(element.tagName),
    }
  }

  #contextIn({tagName}: Element, schema: Schema): TextContext {
    return textContextOf(tagName, schema !== html, this.#document.syntax)
  }

  /** HTML knows no prefixes. */
  #namespacesAt({properties}: Element, {namespaces}: Surroundings): Namespaces {
    return this.#document.syntax === 'xml' ? namespaces.with(properties) : namespaces
  }

  #rangeOf(origin: RootContent): Splice {
    const start = startOf(origin) ?? 0
    const end = endOf(origin) ?? start
    return {start, end, text: this.#document.text.slice(start, end)}
  }
}

/** Plugins add `raw` nodes for markup that they have already written out. */
function renderForeignNode(node: {type: string; value?: unknown}): string {
  if (node.type === 'raw') return String(node.value)
  throw new DocumentError('unwritable', `A node of type \`${node.type}\` cannot be written as markup`)
}
