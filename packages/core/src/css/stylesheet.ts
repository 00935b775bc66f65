import type {Element} from 'hast'
import {type AtRule, type Container, CssSyntaxError, type Node, parse, type Root} from 'postcss'
import {createLocator, DocumentError, limitReasons, limits, lineEndOf, type Place} from 'rehype-xhtml'
import type {Page} from '../book/page.ts'
import {textOf} from '../markup/text.ts'

export interface Embedding {
  page: Page
  element: Element
}

export interface StylesheetSource {
  /** The file that holds the CSS: for a `<style>`, its page. */
  path: string
  text: string
  root: Root
  isContext: boolean
  embedding?: Embedding | undefined
}

/** Throws a `DocumentError` if the CSS is broken. */
export function parseCss(text: string): Root {
  // CSS allows these old wrappers around a stylesheet; postcss does not.
  const css = text.replace(/<!--|(?<![\w-])-->/g, (marker) => ' '.repeat(marker.length))
  try {
    const root = parse(css, {map: false})
    refuseDeepNesting(root, 0)
    return root
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error
    throw new DocumentError('malformed', `Broken CSS: ${error.reason.slice(0, 200)}`, {
      line: error.line ?? 1,
      column: error.column ?? 1,
    })
  }
}

function refuseDeepNesting(container: Container, depth: number): void {
  if (depth > limits.nesting) throw new DocumentError('limit', limitReasons.nesting, container.source?.start)
  for (const node of container.nodes ?? []) if ('nodes' in node) refuseDeepNesting(node, depth + 1)
}

/** A stylesheet or `<style>`. Edits are splices of its text, so the author's formatting cannot be disturbed. */
export class Stylesheet {
  readonly path: string
  readonly text: string
  readonly root: Root
  readonly isContext: boolean
  readonly embedding: Embedding | undefined
  readonly lineEnd: string
  readonly #splices: {start: number; end: number; text: string}[] = []
  #locate: ((offset: number) => Place) | undefined

  constructor({path, text, root, isContext, embedding}: StylesheetSource) {
    this.path = path
    this.text = text
    this.root = root
    this.isContext = isContext
    this.embedding = embedding
    this.lineEnd = lineEndOf(text)
  }

  get isEdited(): boolean {
    return this.#splices.length > 0
  }

  /** The at-rules of this name that stand at the top level. */
  atRules(name: string): AtRule[] {
    return this.root.nodes.filter(
      (node): node is AtRule => node.type === 'atrule' && node.name.toLowerCase() === name,
    )
  }

  splice(start: number, end: number, text: string): void {
    this.#splices.push({start, end, text})
    if (this.embedding) this.embedding.page.isEdited = true
  }

  editedText(): string {
    let result = ''
    let cursor = 0
    for (const {start, end, text} of this.#splices.toSorted((one, other) => one.start - other.start)) {
      // Two fixes may ask for the same edit of a selector that they share.
      if (start < cursor) continue
      result += this.text.slice(cursor, start) + text
      cursor = end
    }
    return result + this.text.slice(cursor)
  }

  /** The place in the file of an offset in the CSS. */
  placeAt(offset: number): Place {
    this.#locate ??= createLocator(this.text)
    return placeInFile(this.#locate(offset), this.embedding)
  }
}

export function placeInFile({line, column}: Place, embedding: Embedding | undefined): Place {
  const start = embedding?.element.children[0]?.position?.start
  return start
    ? {line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column}
    : {line, column}
}

export function startOf(node: Node): number {
  return node.source?.start?.offset ?? 0
}

export function endOf(node: Node): number {
  return node.source?.end?.offset ?? 0
}

/** Throws a `DocumentError` if the CSS is broken. */
export function embeddedStylesheet(page: Page, element: Element): Stylesheet {
  const text = textOf(element)
  return new Stylesheet({
    path: page.path,
    text,
    root: parseCss(text),
    isContext: page.isContext,
    embedding: {page, element},
  })
}
