import type {Comment, Element, Text} from 'hast'
import type {AtRule, Node, Root} from 'postcss'
import {applySplices, createLocator, lineEndOf, type Place, type Splice} from 'rehype-xhtml'
import {remember} from '../base/collections.ts'
import {perform} from '../markup/journal.ts'
import {type CssContent, contentOf, sharedContentOf} from './css-content.ts'
import type {Page} from './page.ts'
import type {CssFault, ParsedCss} from './parse-css.ts'

export interface Embedding {
  page: Page
  /** Absent for a `<style>` that is made only if a fix puts something in it. */
  element: Element | undefined
  /** The child that holds the CSS, if the element has comments too. */
  node?: Text | Comment | undefined
}

export interface StylesheetSource {
  /** The file that holds the CSS: for a `<style>`, its page. */
  path: string
  text: string
  parsed?: ParsedCss | undefined
  isContext: boolean
  embedding?: Embedding | undefined
}

/** A stylesheet or `<style>`. Edits are splices of its text, so the author's formatting cannot be disturbed. */
export class Stylesheet {
  readonly path: string
  readonly text: string
  readonly root: Root
  readonly isContext: boolean
  readonly embedding: Embedding | undefined
  readonly faults: readonly CssFault[]
  readonly content: CssContent
  readonly #splices: Splice[] = []
  #live: {sheet?: Stylesheet} = {sheet: this}
  #locate: ((offset: number) => Place) | undefined

  constructor({path, text, parsed, isContext, embedding}: StylesheetSource) {
    this.path = path
    this.text = text
    this.content = embedding ? sharedContentOf(text) : contentOf(text, parsed)
    this.root = this.content.root
    this.faults = this.content.faults
    this.isContext = isContext
    this.embedding = embedding
  }

  get lineEnd(): string {
    return lineEndOf(this.text)
  }

  get isEdited(): boolean {
    return this.#splices.length > 0
  }

  /** The sheet as a browser would read it with the edits made so far. */
  get live(): Stylesheet {
    const {path, isContext, embedding} = this
    this.#live.sheet ??= new Stylesheet({path, isContext, embedding, text: this.editedText()})
    return this.#live.sheet
  }

  /** Whether two splices claim the same text, so that one has to wait until the other is written. */
  get hasClash(): boolean {
    const sorted = this.#splices.toSorted((one, other) => one.start - other.start || one.end - other.end)
    return sorted.some(({start}, index) => start < (sorted[index - 1]?.end ?? 0))
  }

  /** The at-rules of this name that stand at the top level. */
  atRules(name: string): AtRule[] {
    return this.root.nodes.filter(
      (node): node is AtRule => node.type === 'atrule' && node.name.toLowerCase() === name,
    )
  }

  /** The offsets are those of the unedited text. Several fixes may ask for the same splice; it is made once. */
  splice(start: number, end: number, text: string): void {
    if (this.#splices.some((other) => other.start === start && other.end === end && other.text === text))
      return
    const [before, after] = [this.#live, {}]
    perform({
      kind: 'other',
      subject: this,
      redo: () => {
        this.#splices.push({start, end, text})
        this.#live = after
      },
      undo: () => {
        this.#splices.pop()
        this.#live = before
      },
    })
  }

  editedText(): string {
    // What is inserted at an offset goes before what replaces the text from there on.
    const ordered = this.#splices.toSorted((one, other) => one.start - other.start || one.end - other.end)
    return applySplices(this.text, 0, this.text.length, ordered)
  }

  /** Where an offset lies in the edited text. Nothing if a splice took away what began there. */
  editedOffsetOf(offset: number): number | undefined {
    let edited = offset
    for (const {start, end, text} of this.#splices) {
      if (end <= offset) edited += text.length - (end - start)
      else if (start < offset || (start === offset && text === '')) return undefined
    }
    return edited
  }

  /** The place in the file of an offset in the CSS. */
  placeAt(offset: number): Place {
    this.#locate ??= createLocator(this.text)
    return placeInFile(this.#locate(offset), this.embedding)
  }
}

/** Computes a fact once for all the sheets that share their CSS. It must not depend on a sheet's file or page. */
export function memoizeByContent<Value>(compute: (sheet: Stylesheet) => Value): (sheet: Stylesheet) => Value {
  const known = new WeakMap<CssContent, Value>()
  return (sheet) => known.get(sheet.content) ?? remember(known, sheet.content, () => compute(sheet))
}

function placeInFile({line, column}: Place, embedding: Embedding | undefined): Place {
  const start = (embedding?.node ?? embedding?.element?.children[0])?.position?.start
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
