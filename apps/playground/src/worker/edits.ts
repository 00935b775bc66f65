import {compareLines} from 'rehype-xhtml-patterns'

/** Lines that give way to others. */
export interface Edit {
  /** The first line removed, or the one that the added lines go before. */
  line: number
  removed: string[]
  added: string[]
}

export interface FileEdits {
  path: string
  lines: string[]
  edits: Edit[]
}

const linesOf = (text: string): string[] => text.split(/\r\n?|\n/)

export function editsOf(path: string, before: string, after: string): FileEdits {
  const lines = linesOf(before)
  return {path, lines, edits: changedBlocks(lines, linesOf(after)).flatMap(lineByLine)}
}

/** Indentation is left out of account, so that wrapping a long table shows as two new lines. */
function changedBlocks(lines: string[], newLines: string[]): Edit[] {
  const trimmed = (all: string[]): string[] => all.map((text) => text.trimStart())
  const blocks: Edit[] = []
  let block: Edit | undefined
  let [from, to] = [0, 0]
  for (const {added, removed, count} of compareLines(trimmed(lines), trimmed(newLines))) {
    if (!added && !removed) block = undefined
    else if (!block) {
      block = {line: from + 1, removed: [], added: []}
      blocks.push(block)
    }
    if (added) block?.added.push(...newLines.slice(to, to + count))
    if (removed) block?.removed.push(...lines.slice(from, from + count))
    if (!added) from += count
    if (!removed) to += count
  }
  return blocks
}

function lineByLine(block: Edit): Edit[] {
  const {line, removed, added} = block
  if (removed.length !== added.length) return [block]
  return removed.map((text, index) => ({
    line: line + index,
    removed: [text],
    added: added.slice(index, index + 1),
  }))
}
