import {isatty} from 'node:tty'
import {formatPatch, OMIT_HEADERS, type StructuredPatchHunk} from 'diff'
import {compareLines, type FileResult} from 'rehype-xhtml-patterns'
import {printable} from './terminal.ts'

interface Line {
  mark: ' ' | '-' | '+'
  text: string
  oldNumber: number
  newNumber: number
}

const contextLines = 3

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

/** One character for each byte, so that any encoding passes through unchanged. */
const asBinary = (content: Uint8Array | string): string => Buffer.from(content).toString('latin1')

/** A person at a terminal gets text. Anything else gets the file's own bytes, which is what `patch` compares. */
export function patchFor(
  name: string,
  input: Uint8Array | undefined,
  {original, text, output}: FileResult,
  from?: string | null,
): string {
  if (isatty(1)) return createPatch(name, original, text, from)
  const before = input ?? original
  return createPatch(asBinary(name), asBinary(before), asBinary(output ?? before), from && asBinary(from))
}

export function printPatch(patch: string): void {
  if (isatty(1)) process.stdout.write(patch.replace(/[^\t\r\n]+/g, printable))
  else if (patch) process.stdout.write(patch, 'latin1')
}

/** As git writes it: `patch` ends a name at a space unless a tab follows, and reads escapes only between quotes. */
function headerName(name: string): string {
  const escaped = name.replace(
    /[^ -~\x80-\uffff]|["\\]/g,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  )
  if (escaped !== name || name.startsWith(' ')) return `"${escaped}"`
  return name.includes(' ') ? `${name}\t` : name
}

function gitHeader(name: string, from: string | null, hasHunks: boolean): string {
  const quoted = (one: string): string => headerName(one).replace(/\t$/, '')
  const lines = [
    `diff --git ${quoted(`a/${from ?? name}`)} ${quoted(`b/${name}`)}`,
    ...(from === null
      ? ['new file mode 100644']
      : from === name
        ? []
        : [`rename from ${quoted(from)}`, `rename to ${quoted(name)}`]),
    ...(hasHunks
      ? [`--- ${from === null ? '/dev/null' : headerName(`a/${from}`)}`, `+++ ${headerName(`b/${name}`)}`]
      : []),
  ]
  return `${lines.join('\n')}\n`
}

/**
 * A unified diff. The library's own takes minutes on a long file in which many lines change.
 * With `from`, the file's former name or `null` for a new file, it is in git's form, which can say that.
 */
export function createPatch(name: string, before: string, after: string, from?: string | null): string {
  const lines = markLines(linesOf(before), linesOf(after))
  const isShown = (index: number): boolean =>
    lines.slice(Math.max(0, index - contextLines), index + contextLines + 1).some(({mark}) => mark !== ' ')
  const hunks: StructuredPatchHunk[] = []
  let hunk: StructuredPatchHunk | undefined
  for (const [index, {mark, text, oldNumber, newNumber}] of lines.entries()) {
    if (!isShown(index)) {
      hunk = undefined
      continue
    }
    if (!hunk) {
      hunk = {oldStart: oldNumber, oldLines: 0, newStart: newNumber, newLines: 0, lines: []}
      hunks.push(hunk)
    }
    if (mark !== '+') hunk.oldLines++
    if (mark !== '-') hunk.newLines++
    if (text.endsWith('\n')) hunk.lines.push(mark + text.slice(0, -1))
    else hunk.lines.push(mark + text, '\\ No newline at end of file')
  }
  const header =
    from === undefined
      ? `--- ${headerName(name)}\n+++ ${headerName(name)}\n`
      : gitHeader(name, from, hunks.length > 0)
  const unnamed = {oldFileName: name, newFileName: name, oldHeader: undefined, newHeader: undefined, hunks}
  return header + (hunks.length > 0 ? formatPatch(unnamed, OMIT_HEADERS) : '')
}

function markLines(before: string[], after: string[]): Line[] {
  const lines: Line[] = []
  let [from, to] = [0, 0]
  for (const {added, removed, value} of compareLines(before, after)) {
    for (const text of value) {
      lines.push({mark: added ? '+' : removed ? '-' : ' ', text, oldNumber: from + 1, newNumber: to + 1})
      if (!added) from++
      if (!removed) to++
    }
  }
  return lines
}
