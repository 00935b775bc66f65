import type {Syntax} from './tree.ts'

export interface SyntaxHints {
  syntax?: Syntax | undefined
  path?: string | undefined
}

const xhtmlDeclaration =
  /^\s*<\?xml\s|<!DOCTYPE[^>]{1,80}XHTML|<([\w.-]{1,40}:)?html[^>]{1,2000}www\.w3\.org\/1999\/xhtml/i

/** Nothing if that is up to the document. */
export function requiredSyntax({syntax, path = ''}: SyntaxHints): Syntax | undefined {
  return syntax ?? (/\.xht(ml)?$/i.test(path) ? 'xml' : undefined)
}

export function declaresXhtml(text: string): boolean {
  return xhtmlDeclaration.test(text.slice(0, 8192))
}
