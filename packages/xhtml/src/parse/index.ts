import type {Root} from 'hast'
import {DocumentError} from '../document-error.ts'
import {limitReasons, limits} from '../limits.ts'
import {declaresXhtml, requiredSyntax} from '../syntax.ts'
import type {Syntax} from '../tree.ts'
import {parseHtml} from './html.ts'
import {parseXml} from './xml.ts'

export interface ParseOptions {
  /** When left out, it follows from `path` and from what the document declares. */
  syntax?: Syntax | undefined
  path?: string | undefined
  /** Parse a piece of markup rather than a whole document. */
  fragment?: boolean | undefined
  /** @deprecated It has no effect: each element has its own `properties`. */
  sharesProperties?: boolean | undefined
}

/** A text and its tree. Writing compares against `tree`, so make edits to a `cloneTree` of it. */
export interface ParsedDocument {
  text: string
  syntax: Syntax
  fragment: boolean
  tree: Root
  /** XML only: what `&name;` stands for. */
  resolveEntity?: (name: string) => string | undefined
}

export function parseDocument(
  text: string,
  {syntax, path, fragment = false}: ParseOptions = {},
): ParsedDocument {
  if (text.length > limits.documentBytes) throw new DocumentError('limit', limitReasons.documentBytes)
  const required = requiredSyntax({syntax, path})
  if (required === 'xml' || (!required && declaresXhtml(text))) {
    try {
      const {tree, entities} = parseXml(text, fragment)
      return {text, syntax: 'xml', fragment, tree, resolveEntity: (name) => entities.resolve(name)}
    } catch (error) {
      if (required || !(error instanceof DocumentError) || error.kind === 'limit') throw error
    }
  }
  return {text, syntax: 'html', fragment, tree: parseHtml(text, fragment)}
}
