import type {FileResult} from 'rehype-xhtml-patterns'
import type {Finding, FixPreview} from '../types.ts'
import {type Edit, editsOf, type FileEdits} from './edits.ts'
import {hunksOf, type Span} from './hunks.ts'

const mostHunks = 6

/** All that one rule changes in a book, shared out among its findings. */
export class RuleFixes {
  readonly #files: FileEdits[]
  /** By path, the findings that were mended, in order of place. */
  readonly #mended: Map<string, Finding[]>

  constructor(files: readonly FileResult[], mended: readonly Finding[]) {
    this.#files = files.flatMap(({path, renamedFrom = path, original, text, output}) =>
      output ? editsOf(renamedFrom, original, text) : [],
    )
    this.#mended = Map.groupBy(mended, ({path}) => path)
  }

  previewOf(finding: Finding): FixPreview {
    const file = this.#files.find(({path}) => path === finding.path)
    const own = file?.edits.filter((edit) => this.#ownersOf(finding.path, edit).includes(finding.line)) ?? []
    const names = lostNames(file?.lines[finding.line - 1]?.slice(finding.column - 1) ?? '', own)
    // A fix that takes no name away can only be followed by new styles.
    const follows = (path: string, edit: Edit): boolean =>
      names.length > 0
        ? lostReferences(edit).some((reference) => refersTo(reference, path, finding.path, names))
        : this.#ownersOf(path, edit).length === 0 && lostReferences(edit).length === 0

    const isOwn = new Set(own)
    const ownHunks = file ? hunksOf(file, own, this.#spanOf(finding)) : []
    const related = this.#files.flatMap((other) =>
      hunksOf(
        other,
        other.edits.filter((edit) => !isOwn.has(edit) && follows(other.path, edit)),
      ),
    )
    return {
      own: ownHunks.slice(0, mostHunks).map((build) => build()),
      related: related.slice(0, mostHunks).map((build) => build()),
      isShared: names.length === 0 && [...this.#mended.values()].flat().length > 1,
      moreHunks: Math.max(0, ownHunks.length - mostHunks) + Math.max(0, related.length - mostHunks),
    }
  }

  /** Where findings share a line, each has it from its own column up to the next. */
  #spanOf({path, line, column}: Finding): Span {
    const columns = (this.#mended.get(path) ?? []).flatMap((other) =>
      other.line === line ? other.column : [],
    )
    const to = columns.find((other) => other > column) ?? Number.POSITIVE_INFINITY
    return {line, from: columns[0] === column ? 1 : column, to}
  }

  /** The lines of the findings within the edit; or else, unless it follows a renaming, that of the last one above it. */
  #ownersOf(path: string, edit: Edit): number[] {
    const findings = this.#mended.get(path) ?? []
    const above = countAbove(findings, edit.line)
    const within = findings.slice(above, countAbove(findings, edit.line + Math.max(1, edit.removed.length)))
    const owners =
      within.length > 0 || lostReferences(edit).length > 0
        ? within
        : findings.slice(Math.max(0, above - 1), above)
    return owners.map(({line}) => line)
  }
}

function countAbove(findings: readonly Finding[], line: number): number {
  let [low, high] = [0, findings.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((findings[middle] as Finding).line < line) low = middle + 1
    else high = middle
  }
  return low
}

/** The id and classes that the start tag at the head of `source` has now, and no longer has after the edits. */
function lostNames(source: string, edits: readonly Edit[]): string[] {
  const startTag = /^<[^>]*/.exec(source)?.[0] ?? ''
  const lost = new Set(edits.flatMap((edit) => lostMatches(edit, /[^\s"'<>=]+/g)))
  return [...startTag.matchAll(/\s(id|class)\s*=\s*("[^"]*"|'[^']*'|\S+)/gi)].flatMap(([, kind, value]) =>
    (value?.match(/[^\s"']+/g) ?? [])
      .filter((name) => lost.has(name))
      .map((name) => (kind?.toLowerCase() === 'id' ? '#' : '.') + name),
  )
}

/** Links (`file#id`), selectors (`#id`, `.class`) and attributes that list ids, which the edit takes away. */
function lostReferences(edit: Edit): string[] {
  const named = lostMatches(edit, /(?<=href=["']|src=["'])[^"'#]*#[^"']+|[#.][\p{L}_-][\p{L}\d_-]*/gu)
  const listed = lostMatches(edit, /(?<=\s(?:headers|for|data-parent|aria-\w+)=["'])[^"']+/g)
  return [...named, ...listed.flatMap((ids) => ids.split(/\s+/).map((id) => `#${id}`))]
}

function refersTo(reference: string, from: string, path: string, names: readonly string[]): boolean {
  const name = names.find((name) => reference.endsWith(name) || reference.endsWith(encodeURI(name)))
  if (name === undefined) return false
  const [target = ''] = name.startsWith('#') ? reference.split('#') : []
  // The same id may stand in many files, and a link means one of them.
  if (target === '') return from === path || /\.css$/i.test(from)
  const fileName = (address: string): string | undefined => address.split('/').at(-1)
  return [fileName(path), fileName(encodeURI(path))].includes(fileName(target))
}

function lostMatches({removed, added}: Edit, pattern: RegExp): string[] {
  const kept = Map.groupBy(added.join('\n').match(pattern) ?? [], (match) => match)
  return (removed.join('\n').match(pattern) ?? []).filter((match) => kept.get(match)?.pop() === undefined)
}
