import {diffArrays} from 'diff'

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

// A diff's time grows with the square of its length, so a file is compared a stretch at a time.
const stretch = 600

export function editsOf(path: string, before: string, after: string): FileEdits {
  const [lines = [], newLines = []] = [before, after].map((text) => text.split(/\r\n?|\n/))
  return {path, lines, edits: changedBlocks(lines, newLines).flatMap(lineByLine)}
}

/** Indentation is left out of account, so that wrapping a long table shows as two new lines. */
function changedBlocks(lines: string[], newLines: string[]): Edit[] {
  const stretchOf = (all: string[], start: number): string[] =>
    all.slice(start, start + stretch).map((text) => text.trimStart())
  const blocks: Edit[] = []
  let block: Edit | undefined
  for (let from = 0, to = 0; from < lines.length || to < newLines.length; ) {
    const middle = from + stretch / 2
    for (const {added, removed, count} of diffArrays(stretchOf(lines, from), stretchOf(newLines, to))) {
      if (!added && !removed) block = undefined
      else if (!block) {
        block = {line: from + 1, removed: [], added: []}
        blocks.push(block)
      }
      if (added) block?.added.push(...newLines.slice(to, to + count))
      if (removed) block?.removed.push(...lines.slice(from, from + count))
      if (!added) from += count
      if (!removed) to += count
      // Near its end, a stretch differs only because it was cut off there.
      if (!block && from >= middle) break
    }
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
