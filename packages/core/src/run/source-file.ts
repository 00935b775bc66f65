import type {Root} from 'hast'
import {
  type Decoded,
  DocumentError,
  decode,
  isSameTree,
  type ParsedDocument,
  parseDocument,
  type Syntax,
  type SyntaxHints,
  writeDocument,
} from 'rehype-xhtml'
import {remember} from '../base/collections.ts'
import {InputError} from '../base/errors.ts'
import type {Refusal} from '../base/refusal.ts'
import {flushEmbeddedSheets, styleElementsOf} from '../css/embedded.ts'
import {type Flaw, flawsIn, readLeniently, refusalFor} from '../documents/malformed.ts'
import {Page} from '../documents/page.ts'
import type {ParseCache} from '../documents/parse-cache.ts'
import {type ParsedCss, parseCss} from '../documents/parse-css.ts'
import {Stylesheet} from '../documents/stylesheet.ts'
import {copyElements} from '../markup/nodes.ts'
import {Lineage} from './lineage.ts'
import {cssEscape, isSameCss, misread, readBack} from './read-back.ts'
import type {InputFile} from './types.ts'

export type FileKind = 'page' | 'support' | 'stylesheet' | 'script' | 'text'

export interface ReadingOptions {
  cache: ParseCache | undefined
  /** Whether a node has to keep its identity through fixes. */
  followsEdits?: boolean | undefined
  publicUrls?: readonly string[] | undefined
}

/** A file's edits, written out and checked but not yet accepted. */
export interface Revision {
  text: string
  output: Uint8Array
  parsed: ParsedDocument | ParsedCss
}

/** An open book hands in the same object for as long as a file is unchanged, so it is read and decoded once. */
const contents = new WeakMap<InputFile, Uint8Array | string>()
const decodings = new WeakMap<InputFile, {syntax: Syntax | undefined; decoded: Decoded}>()

function decodeOnce(input: InputFile, content: Uint8Array | string, hints: SyntaxHints | undefined): Decoded {
  const known = decodings.get(input)
  if (known && known.syntax === hints?.syntax) return known.decoded
  const decoded = decode(content, hints)
  decodings.set(input, {syntax: hints?.syntax, decoded})
  return decoded
}

/** One file through a run: its bytes, its current text, and the page or stylesheet that rules see. */
export class SourceFile {
  path: string
  /** Absent for a file that a fix has added. */
  firstPath: string | undefined
  readonly kind: FileKind
  readonly isContext: boolean
  readonly original: string = ''
  text = ''
  output: Uint8Array | undefined
  failure: DocumentError | undefined
  /** The failure, and any others of its kind. */
  flaws: Flaw[] = []
  /** Why the file may not be written, if it could not be read. */
  refusal: Refusal | undefined
  page: Page | undefined
  sheet: Stylesheet | undefined
  readonly lineage = new Lineage()
  readonly #decoded: Decoded | undefined
  /** Absent for a file that came as a string, whose encoding is its caller's affair. */
  readonly #hints: SyntaxHints | undefined
  readonly #options: ReadingOptions
  #parsed: ParsedDocument | ParsedCss | undefined

  constructor(input: InputFile, kind: FileKind, options: ReadingOptions, syntax?: Syntax) {
    const {path, value, context = false} = input
    this.path = this.firstPath = path
    this.kind = kind
    this.isContext = context
    this.#options = options
    const content = typeof value === 'function' ? remember(contents, input, () => value()) : value
    // Only in an HTML page does a `<meta>` declare the encoding.
    if (typeof content !== 'string') this.#hints = {path, syntax: kind === 'page' ? syntax : 'xml'}
    this.#decoded = this.#attempt(() => decodeOnce(input, content, this.#hints))
    // What cannot be decoded can still be searched for names.
    this.text = this.#decoded?.text ?? new TextDecoder().decode(content as Uint8Array)
    this.original = this.#decoded?.text ?? ''
  }

  get isEdited(): boolean {
    return (this.page ?? this.sheet)?.isEdited ?? false
  }

  parse(syntax?: Syntax): this {
    if (this.kind === 'script' || this.kind === 'text') return this
    if (!this.failure) this.#parsed = this.#attempt(() => this.#parseText(this.text, syntax))
    if (this.failure) this.#readAnyway(this.failure)
    else this.reopen()
    return this
  }

  /** A file that cannot be written back still names ids and classes, and styles other pages. */
  #readAnyway(failure: DocumentError): void {
    const {path, text, isContext, kind} = this
    this.flaws = flawsIn(text, failure)
    this.refusal = refusalFor(path, this.flaws)
    const {cache, publicUrls} = this.#options
    const read = (): {tree: Root | undefined} => ({tree: kind === 'page' ? readLeniently(text) : undefined})
    const lenient = cache?.get(path, `malformed ${kind}`, text, read) ?? read()
    const {tree} = lenient
    const source = {path, text, isContext, syntax: 'xml', flaw: this.refusal, publicUrls} as const
    if (tree) this.page = this.#viewOf(lenient, () => new Page({...source, tree}))
    if (kind === 'stylesheet') this.sheet = new Stylesheet({path, text, isContext: true})
  }

  /** Drops any edits that were not accepted. */
  reopen(): void {
    const {path, text, isContext} = this
    const parsed = this.#parsed
    if (!parsed) return
    const {publicUrls} = this.#options
    const opened = this.#viewOf(parsed, (): Page | Stylesheet => {
      if (!('tree' in parsed)) return new Stylesheet({path, text, isContext, parsed})
      // Writing compares the edited tree with the parsed one. Few pages are edited, so the copy waits until then.
      const beforeEdit = (): void => {
        parsed.tree = copyElements(parsed.tree)
      }
      return new Page({
        path,
        text,
        isContext,
        syntax: parsed.syntax,
        publicUrls,
        tree: parsed.tree,
        beforeEdit,
      })
    })
    if (opened instanceof Page) this.page = opened
    else this.sheet = opened
  }

  /** Throws a `DocumentError` unless the edited file reads back as it was meant to. */
  revise(isAcceptable: typeof isSameTree = isSameTree, tree = this.page?.tree): Revision {
    const before = this.#parsed
    if (!before || !this.#decoded) throw new DocumentError('unwritable', 'The file could not be read')
    this.#followSheets()
    if (!('tree' in before && this.page && tree)) {
      const text = this.sheet?.editedText() ?? this.text
      const output = this.#decoded.encode(text, cssEscape)
      if (this.#hints && !isSameCss(text, readBack(output, this.#hints))) throw misread()
      return {text, parsed: this.#parseText(text), output}
    }
    flushEmbeddedSheets(this.page)
    const text = writeDocument(tree, before)
    const parsed = text === this.text ? before : (this.#parseText(text, before.syntax) as ParsedDocument)
    if (!isAcceptable(tree, parsed.tree)) {
      throw new DocumentError('unwritable', 'The markup is too irregular to change this part alone')
    }
    if (this.#options.followsEdits) this.lineage.followElements({text: this.text, tree}, parsed)
    const output = this.#decoded.encode(text)
    const reread = this.#hints ? readBack(output, this.#hints) : text
    // A character reference differs as text, and means the same except in a comment, CDATA or script.
    if (reread !== text && !isSameTree(parsed.tree, parseDocument(reread, before).tree)) throw misread()
    return {text, parsed, output}
  }

  /** A revision with its text changed further, in a way that the tree cannot express. */
  rewrite(revision: Revision | undefined, change: (text: string) => string): Revision {
    const before = this.#parsed
    if (!before || !('tree' in before) || !this.#decoded)
      throw new DocumentError('unwritable', 'The file could not be read')
    const text = change(revision?.text ?? this.text)
    const parsed = this.#parseText(text, before.syntax) as ParsedDocument
    if (this.#options.followsEdits)
      this.lineage.followElements((revision?.parsed ?? before) as ParsedDocument, parsed)
    return {text, parsed, output: this.#decoded.encode(text)}
  }

  /** All that `accept` and a new path change, so that it can be put back. */
  remember(): () => void {
    const [{path, text, output}, parsed] = [this, this.#parsed]
    return () => {
      Object.assign(this, {path, text, output})
      this.#parsed = parsed
      this.reopen()
    }
  }

  accept({text, output, parsed}: Revision): void {
    this.text = text
    this.output = text === this.original && this.firstPath !== undefined ? undefined : output
    this.#parsed = parsed
    this.reopen()
  }

  #viewOf<View extends Page | Stylesheet>(parsed: object, open: () => View): View {
    const {cache, publicUrls} = this.#options
    return cache ? cache.viewOf(parsed, `${this.isContext} ${publicUrls} ${this.path}`, open) : open()
  }

  #followSheets(): void {
    if (!this.#options.followsEdits) return
    const sheets = this.page ? [...styleElementsOf(this.page).values()].flat() : [this.sheet]
    for (const sheet of sheets) if (sheet?.isEdited) this.lineage.followSplices(sheet)
  }

  #parseText(text: string, syntax?: Syntax): ParsedDocument | ParsedCss {
    const {path, kind} = this
    const parse = (): ParsedDocument | ParsedCss =>
      kind === 'stylesheet' ? parseCss(text) : parseDocument(text, {path, syntax})
    return this.#options.cache?.get(path, `${kind} ${syntax}`, text, parse) ?? parse()
  }

  #attempt<Result>(read: () => Result): Result | undefined {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof DocumentError)) throw error
      if (error.kind === 'limit') throw new InputError(this.path, error.message, error)
      this.failure = error
      return undefined
    }
  }
}
