import {DocumentError} from '../document-error.ts'
import type {Syntax} from '../tree.ts'

/** Where a piece of text stands: in an element, in `<style>` or `<script>`, or between these quotes. */
export type TextContext = 'text' | 'code' | '"' | "'"

const references: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'}
const special: Record<TextContext, RegExp> = {
  text: /[&<>\r]/g,
  // `a > b` in a stylesheet has to survive in XHTML that is served as HTML.
  code: /[&<\r]|(?<=\]\])>/g,
  '"': /[&<"\t\n\r]/g,
  "'": /[&<'\t\n\r]/g,
}
const illegalInXml = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u

export interface Dialect {
  syntax: Syntax
  lineEnd: string
}

export function escapeText(value: string, context: TextContext, {syntax, lineEnd}: Dialect): string {
  const illegal = syntax === 'xml' && illegalInXml.exec(value)?.[0]
  if (illegal) {
    const code = illegal.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
    throw new DocumentError('unwritable', `XML cannot hold the character U+${code}`)
  }
  const escaped =
    syntax === 'html' && context === 'code'
      ? value
      : value.replace(
          special[context],
          (character) => references[character] ?? `&#${character.charCodeAt(0)};`,
        )
  return lineEnd === '\n' ? escaped : escaped.replaceAll('\n', lineEnd)
}

const xmlCodeTags = new Set(['script', 'style'])
const htmlCodeTags = new Set([...xmlCodeTags, 'xmp', 'iframe', 'noembed', 'noframes', 'plaintext'])

export function textContextOf(tagName: string, isSvg: boolean, syntax: Syntax): TextContext {
  const isCode = syntax === 'xml' ? xmlCodeTags.has(tagName) : !isSvg && htmlCodeTags.has(tagName)
  return isCode ? 'code' : 'text'
}
