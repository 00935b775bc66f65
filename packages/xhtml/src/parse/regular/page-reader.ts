import {decodeHTML} from 'entities/decode'
import type {Element, ElementContent, Root, RootContent} from 'hast'
import type {Point, Position} from 'unist'
import {createLocator} from '../../lines.ts'
import {cloneProperties} from '../../tree.ts'
import type {Nesting, Space} from './nesting.ts'
import {type StartTag, type StartTags, startTagAt} from './start-tags.ts'

/** What the parser has answered so far. */
export interface Knowledge {
  head: Nesting
  body: Nesting
  startTags: Record<Space, StartTags>
}

const comment = /<!--(?!-?>)(.*?)--(!?)>/sy
const doctype = /<!doctype html>/iy
const whiteSpace = /[\t\n\f ]*/y
const pageEnd = /([\t\n\f ]*)<\/html>([\t\n\f ]*)$/y
const notWhiteSpace = /[^\t\n\f ]/
const dropsLineEnd = /^(pre|listing|textarea)$/
const deepest = 64

/** Reads one page. Each method gives nothing at the first thing that is not regular. */
export class PageReader {
  readonly #text: string
  readonly #known: Knowledge
  readonly #mayAsk: () => boolean
  readonly #locate: (offset: number) => Point
  /** The children of all open elements, which saves growing an array for each. */
  readonly #nodes: ElementContent[] = []
  #cursor = 0

  constructor(text: string, known: Knowledge, mayAsk: () => boolean) {
    this.#text = text
    this.#known = known
    this.#mayAsk = mayAsk
    this.#locate = createLocator(text)
  }

  read(): Root | undefined {
    const start = this.#locate(0)
    const children: RootContent[] = []
    this.#readFiller(children)
    if (!this.#peek(doctype)) return undefined
    children.push({type: 'doctype', position: this.#take(doctype.lastIndex)})
    this.#readFiller(children)
    const page = this.#openPart('html')
    const body = page && this.#readPart('head', page) && this.#readPart('body', page)
    const rest = this.#peek(pageEnd)
    if (!page || !body || !rest) return undefined
    this.#addSpace(body, rest[1])
    this.#close(page, 'html')
    this.#addSpace(body, rest[2])
    children.push(page)
    return {
      type: 'root',
      children,
      data: {quirksMode: false},
      position: {start, end: this.#locate(this.#cursor)},
    }
  }

  #peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#cursor
    return pattern.exec(this.#text)
  }

  #take(end: number): Position {
    const position = {start: this.#locate(this.#cursor), end: this.#locate(end)}
    this.#cursor = end
    return position
  }

  #open({attributes, length}: StartTag, tagName: string, space: Space): Element | undefined {
    const known = attributes ? this.#known.startTags[space].propertiesOf(attributes) : {}
    const position = this.#take(this.#cursor + length)
    return known && {type: 'element', tagName, properties: cloneProperties(known), children: [], position}
  }

  /** To be called at a `</`. */
  #close({position}: Element, name: string): boolean {
    const end = this.#cursor + name.length + 3
    if (!this.#text.startsWith(name, this.#cursor + '</'.length) || this.#text[end - 1] !== '>') return false
    this.#cursor = end
    if (position) position.end = this.#locate(end)
    return true
  }

  #readElement(outer: Nesting): Element | undefined {
    const tag = outer.depth < deepest && this.#mayAsk() ? startTagAt(this.#text, this.#cursor) : undefined
    const place = tag && outer.enter(tag.kind)
    if (!place) return undefined
    const element = this.#open(tag, place.tagName, place.space)
    if (!element || place.content === 'none') return element
    const next = this.#text[this.#cursor]
    if ((next === '\n' || next === '&') && dropsLineEnd.test(place.name)) return undefined
    const children = place.content === 'markup' ? this.#readMarkup(place) : this.#readUnparsed(place)
    if (!children || !this.#close(element, tag.name)) return undefined
    element.children = children
    return element
  }

  #readMarkup(place: Nesting): ElementContent[] | undefined {
    const text = this.#text
    const nodes = this.#nodes
    const first = nodes.length
    for (let end = text.indexOf('<', this.#cursor); end >= 0; end = text.indexOf('<', this.#cursor)) {
      if (end > this.#cursor) {
        const source = text.slice(this.#cursor, end)
        if (!place.holdsText && notWhiteSpace.test(source)) return undefined
        const value = source.includes('&') ? decodeHTML(source) : source
        nodes.push({type: 'text', value, position: this.#take(end)})
      }
      if (text[end + 1] === '/') return nodes.splice(first)
      const child = text[end + 1] === '!' ? this.#readComment() : this.#readElement(place)
      if (!child) return undefined
      nodes.push(child)
    }
    return undefined
  }

  #readComment(): ElementContent | undefined {
    const match = this.#peek(comment)
    if (!match || match[2]) return undefined
    return {type: 'comment', value: match[1] ?? '', position: this.#take(comment.lastIndex)}
  }

  #readUnparsed({name, content}: Nesting): ElementContent[] | undefined {
    const end = this.#text.indexOf(`</${name}`, this.#cursor)
    const source = this.#text.slice(this.#cursor, end)
    // A `<!--` moves the end of a script, and markup in a `<title>` may mean that its end tag is missing.
    const isDoubtful =
      source.includes('<') && (content === 'text' || new RegExp(`<!--|</${name}`, 'i').test(source))
    if (end < 0 || isDoubtful) return undefined
    const value = content === 'text' ? decodeHTML(source) : source
    return value ? [{type: 'text', value, position: this.#take(end)}] : []
  }

  #openPart(tagName: string): Element | undefined {
    const tag = startTagAt(this.#text, this.#cursor)
    return tag?.name === tagName ? this.#open(tag, tagName, 'html') : undefined
  }

  #readPart(name: 'head' | 'body', page: Element): Element | undefined {
    this.#readFiller(page.children, name === 'body')
    const part = this.#openPart(name)
    const children = part && this.#readMarkup(this.#known[name])
    if (!part || !children || !this.#close(part, name)) return undefined
    part.children = children
    page.children.push(part)
    return part
  }

  /** Around the parts of a page, the parser keeps comments, and white space only after the head. */
  #readFiller(into: RootContent[], keepsSpace = false): void {
    for (;;) {
      const value = this.#peek(whiteSpace)?.[0] ?? ''
      const position = this.#take(this.#cursor + value.length)
      if (value && keepsSpace) into.push({type: 'text', value, position})
      const remark = this.#readComment()
      if (!remark) return
      into.push(remark)
    }
  }

  /** White space after the body goes into it. */
  #addSpace({children}: Element, value = ''): void {
    if (!value) return
    const last = children.at(-1)
    const position = this.#take(this.#cursor + value.length)
    if (last?.type !== 'text' || !last.position) children.push({type: 'text', value, position})
    else {
      last.value += value
      last.position.end = position.end
    }
  }
}
