// The check on edits that rename, add or rewrite whole files, which the gate cannot try out on a tree.
import {type Refusal, refuse} from '../base/refusal.ts'
import type {Book} from '../book/book.ts'
import {fileUrlsIn} from '../book/file-urls.ts'
import {sheetsOf} from '../css/sheets.ts'
import {textOf} from '../markup/text.ts'

/** A book as a reader goes through it. */
export interface Reading {
  spine: string[]
  /** By path. */
  files: Map<string, {text: string; sheets: string; targets: string[]}>
}

export function readingOf(book: Book): Reading {
  const pathOf = (path: string): string => book.markupByPath.get(path)?.path ?? path
  const files = [...book.pages, ...book.supportFiles].map((file) => {
    const text = file.body ? textOf(file.body).replace(/\s+/g, '') : ''
    const sheets = sheetsOf(book)
      .usedBy(file)
      .flatMap(({path, embedding}) => (embedding ? [] : path))
      .join()
    return [file.path, {text, sheets, targets: fileUrlsIn(file).map(({path}) => pathOf(path))}] as const
  })
  return {spine: [...(book.package?.spine.values() ?? [])].map(pathOf), files: new Map(files)}
}

/** `moves` gives the new path of each file that was renamed. */
export function whyReadingDiffers(
  before: Reading,
  after: Reading,
  moves: ReadonlyMap<string, string>,
): Refusal | undefined {
  const moved = (path: string): string => moves.get(path) ?? path
  if (String(before.spine.map(moved)) !== String(after.spine))
    return refuse('text', 'it would change the reading order')
  for (const [path, old] of before.files) {
    const now = after.files.get(moved(path))
    if (now?.text !== old.text) return refuse('text', `it would change the text of \`${path}\``)
    if (now.sheets !== old.sheets) return refuse('look', `\`${path}\` would lose a stylesheet`)
    const reached = new Set(now.targets)
    const lost = old.targets.find((target) => !reached.has(moved(target)))
    if (lost !== undefined) return refuse('link', `\`${path}\` would no longer lead to \`${lost}\``)
  }
  return undefined
}
