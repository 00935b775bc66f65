import type {Root} from 'hast'
import type {Plugin, Processor} from 'unified'
import type {Parent} from 'unist'
import {VFile} from 'vfile'
import {DocumentError} from './document-error.ts'
import {type Decoded, decode} from './encoding/index.ts'
import {type ParsedDocument, parseDocument} from './parse/index.ts'
import {declaresXhtml} from './syntax.ts'
import {cloneTree, type Syntax} from './tree.ts'
import {writeDocument} from './write/index.ts'

export interface Options {
  /**
   * By default XML. A file whose name ends in `.html` or `.htm` is HTML unless it is well-formed XHTML, and so is
   * a text that starts with `<!doctype html>` and is neither named nor declared as XHTML.
   */
  syntax?: Syntax | undefined
  /** Parse a piece of markup rather than a whole document. */
  fragment?: boolean | undefined
}

interface Source {
  decoded: Decoded
  document: ParsedDocument
}

declare module 'unified' {
  interface CompileResultMap {
    Uint8Array: Uint8Array
  }
}

// Keyed by position, which copies of a tree tend to share, so that `stringify(tree)` works without the file.
const sources = new WeakMap<object, Source>()

/** Parses XHTML or HTML, and writes it back with only the edits changed. After remark-parse, it only writes. */
export const rehypeXhtml: Plugin<[(Options | null | undefined)?], string, Root> = function (
  this: Processor,
  options,
) {
  function read(file: VFile): Source {
    const syntax = options?.syntax ?? (mayBeHtml(file) ? undefined : 'xml')
    const decoded = decode(file.value ?? '', {syntax})
    return {decoded, document: parseDocument(decoded.text, {syntax, fragment: options?.fragment})}
  }

  function write(tree: Root, file: VFile): string | Uint8Array {
    const source = sources.get(file) ?? sources.get(tree.position ?? tree)
    // A tree from another parser has no source to reuse.
    const blank: ParsedDocument = {
      text: '',
      syntax: options?.syntax ?? 'xml',
      fragment: true,
      tree: {type: 'root', children: []},
    }
    if (!source) return writeDocument(tree, blank)

    const text = writeDocument(tree, source.document)
    if (text !== source.document.text && source.document.syntax === 'xml')
      parseDocument(text, source.document)
    const bytes = source.decoded.encode(text)
    return asUtf8(bytes, text) ?? bytes
  }

  function parse(_: string, file: VFile): Root {
    return reportingErrors(file, () => {
      const source = read(file)
      const tree = cloneTree(source.document.tree)
      sources.set(file, source).set(tree.position ?? tree, source)
      return tree
    })
  }

  if (!readsMarkdown(this.parser)) this.parser = parse
  this.compiler = (tree, file) => reportingErrors(file, () => write(tree as Root, file))
}

/** A parser of HTML is replaced, as in `rehype()`. One of Markdown has to stay, and is known by the tree that it gives. */
function readsMarkdown(parser: Processor['parser']): boolean {
  try {
    const tree = parser?.('a', new VFile('a')) as Partial<Parent> | undefined
    return tree?.children?.[0]?.type === 'paragraph'
  } catch {
    return false
  }
}

/** Only white space and comments may come before it. */
const htmlDoctype = /^\s*(?:<!--(?:(?!-->).)*-->\s*)*<!doctype\s+html\s*>/is

function mayBeHtml({path = '', value = ''}: VFile): boolean {
  if (/\.html?$/i.test(path)) return true
  if (/\.(xht|xhtml|xml)$/i.test(path)) return false
  const start = value.slice(0, 4096)
  const text = typeof start === 'string' ? start : new TextDecoder().decode(start)
  // XHTML may have this doctype too, and its faults must not go unreported.
  return htmlDoctype.test(text) && !declaresXhtml(text)
}

/** unified takes strings to be UTF-8, so only other encodings have to stay bytes. */
function asUtf8(bytes: Uint8Array, text: string): string | undefined {
  const read = new TextDecoder('utf-8', {ignoreBOM: true}).decode(bytes)
  return read === text || read === `\ufeff${text}` ? read : undefined
}

function reportingErrors<Result>(file: VFile, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof DocumentError)) throw error
    const place = {line: error.line, column: error.column}
    return file.fail(error.message, {place, ruleId: 'parse', source: 'rehype-xhtml', cause: error})
  }
}
