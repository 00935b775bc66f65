import type {Element, Root, RootContent} from 'hast'
import {htmlVoidElements} from 'html-void-elements'

/** How what follows a start tag is read: as markup, not at all, or as text without or with character references. */
export type Content = 'markup' | 'none' | 'code' | 'text'
export type Space = 'html' | 'svg' | 'math'

const samples: Record<Content, string> = {
  markup: '<!--&amp;-->',
  none: '',
  code: '<!--&amp;-->',
  text: '<!--&amp;-->',
}
const readings: Record<Content, string> = {
  markup: 'comment &amp;',
  none: '',
  code: 'text <!--&amp;-->',
  text: 'text <!--&-->',
}
/** What the parser does with these also depends on their attributes, or on the elements before them. */
const unforeseeable = /^(font|annotation-xml|frameset|selectedcontent)$/

const describe = (nodes: readonly RootContent[]): string =>
  nodes.map((node) => `${node.type} ${'value' in node ? node.value : ''}`).join()

/**
 * A place in a page, known by the elements that are open there. While every end tag closes the innermost element,
 * that is all that an HTML parser goes by. So it is asked once for each place, and no rule of HTML is repeated here.
 */
export class Nesting {
  readonly name: string
  readonly content: Content
  readonly depth: number
  /** As hast spells it. */
  tagName = ''
  space: Space = 'html'
  /** Whether text stays where it is written. White space does everywhere. */
  holdsText: boolean
  readonly #parent: Nesting | undefined
  readonly #parse: (text: string) => Root
  readonly #inner = new Map<string, Nesting | undefined>()

  constructor(parse: (text: string) => Root, name: string, content: Content = 'markup', parent?: Nesting) {
    this.#parse = parse
    this.#parent = parent
    this.name = name
    this.content = content
    this.depth = parent ? parent.depth + 1 : 0
    this.holdsText = name === 'body'
  }

  /** The place inside an element that starts here. Nothing unless it simply nests. A self-closed name ends in `/`. */
  enter(tag: string): Nesting | undefined {
    const known = this.#inner.get(tag)
    if (known || this.#inner.has(tag)) return known
    const inner = this.#ask(tag)
    this.#inner.set(tag, inner)
    return inner
  }

  #ask(tag: string): Nesting | undefined {
    const name = tag.replace('/', '')
    if (unforeseeable.test(name)) return undefined
    const likeliest: Content[] = htmlVoidElements.includes(name) ? ['none', 'markup'] : ['markup', 'none']
    const kinds: Content[] = name === tag ? [...likeliest, 'code', 'text'] : ['none']
    // In a table a `<form>` is closed at once, but still keeps out the next one.
    for (const content of kinds.filter((kind) => kind !== 'none' || name !== 'form')) {
      const inner = new Nesting(this.#parse, name, content, this)
      const element = inner.#findElement(name === tag ? '' : '/')
      if (!element) continue
      inner.tagName = element.tagName
      inner.space =
        'viewBox' in element.properties ? 'svg' : 'definitionURL' in element.properties ? 'math' : 'html'
      return inner
    }
    return undefined
  }

  /** This place's element, if its content is read as supposed. Most hold text, so one question settles both. */
  #findElement(slash: string): Element | undefined {
    const {content} = this
    if (content === 'markup') {
      const element = this.#elementIn(`x${samples.markup}`)
      this.holdsText = describe(element?.children ?? []) === `text x,${readings.markup}`
      if (this.holdsText) return element
    }
    const element = this.#elementIn(samples[content], slash)
    return element && describe(element.children) === readings[content] ? element : undefined
  }

  /** The innermost element of a page that has only this place, if each element there is where its tags put it. */
  #elementIn(sample: string, slash = ''): Element | undefined {
    // The parser spells each of these attributes differently in one kind of element.
    let markup = `<${this.name} viewbox definitionurl ${slash}>${sample}${this.content === 'none' ? '' : `</${this.name}>`}`
    let outermost: Nesting = this
    for (let outer = this.#parent; outer; outer = outer.#parent) {
      markup = `<${outer.name}>${markup}<!----></${outer.name}>`
      outermost = outer
    }
    const parts = (this.#parse(`<!doctype html>${markup}`).children[1] as Element).children as Element[]
    let element = parts.find(({tagName}) => tagName === outermost.name)
    if (parts.some((part) => part !== element && part.children?.length !== 0)) return undefined
    for (let depth = 0; element && depth < this.depth; depth++)
      element =
        describe(element.children) === 'element ,comment ' ? (element.children[0] as Element) : undefined
    return element
  }
}
