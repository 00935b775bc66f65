import {isPagePath} from '../documents/paths.ts'
import {idOf} from '../markup/attributes.ts'
import {sampleOf} from './manuscript.ts'
import {depthOf} from './outline/division.ts'
import type {Prepared} from './prepare.ts'
import type {OutlineEntry, RebuildAccount} from './types.ts'
import type {WrittenBook} from './write/index.ts'
import type {WrittenDivision} from './write/pages.ts'

/** What the new book has in another form. */
const isReplaced = /(^|\/)(mimetype|META-INF\/.*)$|\.(opf|ncx|css)$/i

export function accountOf(
  {manuscript, statements}: Prepared,
  {divisions, labels, assets, pageNumbers}: WrittenBook,
): RebuildAccount {
  const {source, ledger, found} = manuscript
  const {book, readings} = source
  const used = new Set([
    ...assets.map(({from}) => from),
    ...[...readings.keys()].map(({path}) => path),
    book.package?.navigationPath,
  ])
  for (const path of book.paths)
    if (
      !used.has(path) &&
      !isReplaced.test(path) &&
      (book.package || (isPagePath(path) && !source.inputs.get(path)?.context))
    )
      ledger.list('unused file', path)
  if (pageNumbers > 0) found.set('page number', pageNumbers)

  function entryOf(written: WrittenDivision): OutlineEntry {
    const {division, block, section, page, children} = written
    const {head, blocks} = division
    const id = idOf(section) ?? ''
    return {
      label: labels.get(written) ?? id,
      heading: head?.line.text,
      depth: depthOf(division),
      path: page?.path,
      id,
      source: sampleOf(head?.line.block ?? blocks[0] ?? division.children[0]?.head?.line.block ?? block),
      children: children.map(entryOf),
    }
  }
  return {
    title: statements.title,
    author: statements.author,
    language: statements.language,
    outline: divisions.map(entryOf),
    otherLines: manuscript.otherLines,
    found: Object.fromEntries(found),
    dropped: ledger.account,
    looks: manuscript.looks,
    warnings: [...manuscript.warnings],
  }
}
