import {isManuscriptPath} from '../run/file-names.ts'
import type {InputFile} from '../run/types.ts'
import {accountOf} from './account.ts'
import {validateRebuildOptions} from './options.ts'
import {prepare} from './prepare.ts'
import {verifyPromise} from './promise/index.ts'
import {recognisers} from './recognisers/index.ts'
import type {RebuildOptions, RebuildResult} from './types.ts'
import {writeBook} from './write/index.ts'
import {stylesheetPath} from './write/paths.ts'

/**
 * Writes a new EPUB 3 in the manual's markup from the files of an EPUB, from pages of HTML, or from one Word file.
 * Throws an `InputError` if the source cannot be rebuilt, or if the result would lose anything of it.
 */
export async function rebuildBook(
  files: readonly InputFile[],
  options: RebuildOptions = {},
): Promise<RebuildResult> {
  validateRebuildOptions(options)
  const [only, another] = files
  if (!only || another || !isManuscriptPath(only.path)) return rebuildPages(files, options)
  const {rebuildWord} = await import('./word/index.ts')
  return rebuildWord(only, (pages) => rebuildPages(pages, options))
}

function rebuildPages(files: readonly InputFile[], options: RebuildOptions): RebuildResult {
  const {onProgress, stylesheet} = options
  const prepared = prepare(files, options)
  const {tree, manuscript, languages, statements} = prepared
  for (const [done, recognise] of recognisers.entries()) {
    onProgress?.({stage: 'recognise', done, total: recognisers.length})
    recognise(tree, manuscript)
  }
  onProgress?.({stage: 'write', done: 0, total: 1})
  const written = writeBook(tree.children, manuscript, languages, statements)
  onProgress?.({stage: 'verify', done: 0, total: 1})
  verifyPromise(prepared, written)

  const encoder = new TextEncoder()
  const texts = written.texts.map(({path, text}) => ({
    path,
    value: encoder.encode(
      path === stylesheetPath && stylesheet !== undefined ? stylesheet + written.stylesheet.own : text,
    ),
  }))
  const assets = written.assets.flatMap(({path, value}) => (value ? {path, value} : []))
  return {files: [...texts, ...assets], account: accountOf(prepared, written)}
}
