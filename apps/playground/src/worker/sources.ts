// A file before and after, compared tag by tag. In a converted chapter every line changes, but few words do.
import {compareLines, type FileResult} from 'rehype-xhtml-patterns'
import type {Change, SourceVersion} from '../types.ts'

/** Tags, runs of text, and line breaks with the indentation after them. */
const piecesOf = (text: string): string[] => text.match(/<[^<>]*>|\n[ \t]*|<|[^<\n]+/g) ?? []

/** How far the comparison has come in one version. */
class Reader {
  readonly changes: Change[] = []
  line = 1
  #offset = 0

  pass(text: string, isChanged: boolean): void {
    const from = this.#offset
    this.#offset += text.length
    this.line += text.split('\n').length - 1
    if (isChanged) this.changes.at(-1)?.ranges.push({from, to: this.#offset})
  }
}

export function sourcesOf({path, renamedFrom = path, original, text}: FileResult): SourceVersion[] {
  // The editor that shows them counts any line end as one character.
  const [old = '', fixed = ''] = [original, text].map((version) => version.replace(/\r\n?/g, '\n'))
  const [before, after] = [new Reader(), new Reader()]
  let isOnNewLine = true
  for (const {added, removed, value} of compareLines(piecesOf(old), piecesOf(fixed))) {
    const piece = value.join('')
    const isChanged = (added || removed) && piece.trim() !== ''
    if (isChanged && isOnNewLine)
      for (const reader of [before, after]) reader.changes.push({line: reader.line, ranges: []})
    isOnNewLine = !isChanged && (isOnNewLine || piece.includes('\n'))
    if (!added) before.pass(piece, isChanged)
    if (!removed) after.pass(piece, isChanged)
  }
  return [
    {path: renamedFrom, text: old, changes: before.changes},
    {path, text: fixed, changes: after.changes},
  ]
}
