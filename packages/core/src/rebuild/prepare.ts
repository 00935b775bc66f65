// From the files of a source to the tree that the recognisers start with.

import {InputError} from '../base/errors.ts'
import {leavesOf} from '../blocks/block.ts'
import {entriesOf} from '../blocks/headings/listed.ts'
import {Mark} from '../blocks/marks.ts'
import {isBlankRun} from '../blocks/runs.ts'
import {isRebuilt} from '../book/dialect.ts'
import {pageOf} from '../documents/page.ts'
import type {Statements} from '../packaging/metadata.ts'
import type {InputFile} from '../run/types.ts'
import {fillerTitle} from '../titles/vocabulary.ts'
import {MissingMetadataError} from './errors.ts'
import {Ledger} from './ledger.ts'
import type {Manuscript, Tree} from './manuscript.ts'
import type {Promised} from './promise/comparison.ts'
import {landingOf} from './source/landings.ts'
import {languagesOf} from './source/languages.ts'
import {statementsOf, usableTag} from './source/metadata.ts'
import {openSource} from './source/open.ts'
import {traitsOf, usualLookOf} from './traits.ts'
import type {RebuildOptions} from './types.ts'
import {hrefOf} from './write/anchors.ts'

export interface Prepared extends Promised {
  tree: Tree
  statements: Statements
}

export function prepare(files: readonly InputFile[], options: RebuildOptions): Prepared {
  const source = openSource(files, options.onProgress)
  const {book, readings} = source
  const tree: Tree = {type: 'root', children: [...readings.values()].flatMap(({blocks}) => blocks)}
  const path = book.package?.file.path ?? [...readings.keys()][0]?.path ?? ''
  // In a book that we wrote, the body text is what has no role, however little there is of it.
  const bare = isRebuilt(book)
    ? tree.children.filter(
        ({source: {tagName}, look}) =>
          tagName === 'p' && look.classes.length === 0 && look.alignment === 'start' && look.marks === 0,
      )
    : []
  const usual = source.length > 0 ? usualLookOf(bare.length > 0 ? bare : tree.children) : undefined
  if (!usual) throw new InputError(path, 'The book has no text or picture to rebuild')
  // A book of pictures and captions has no body text to centre.
  const body = {...usual, alignment: 'start' as const, marks: usual.marks & ~Mark.hidden}

  const said = statementsOf(source)
  const languages = languagesOf(source, said.language, usableTag(options.language))
  const title = options.title?.trim() ?? said.title
  if (!title) throw new MissingMetadataError(path, languages.main ? ['title'] : ['title', 'language'])
  const {main: language = 'und'} = languages
  if (fillerTitle.test(title))
    source.warnings.push(`The source gives its title as \`${title}\`; name it with \`--title\`.`)
  if (!languages.main)
    source.warnings.push('The source does not say what language it is in; name it with `--language`.')

  const ledger = new Ledger()
  const apart: number[] = []
  for (const {pageNumbers, emptyBlocks} of readings.values()) {
    for (const extent of pageNumbers) ledger.dropped.push(extent)
    ledger.list('empty paragraph', '', emptyBlocks)
  }
  for (const leaf of leavesOf(tree.children)) {
    if (body.marks) leaf.children = ledger.waive(leaf.children, body.marks)
    const first = leaf.children.find((run) => !isBlankRun(run))
    if (first && traitsOf({...leaf, box: undefined}, body).length > 0) apart.push(first.start)
  }
  const manuscript: Manuscript = {
    source,
    options,
    ledger,
    body,
    language,
    title,
    entries: entriesOf(book, readings),
    contentsTitle: undefined,
    notes: [],
    divisions: new Map(),
    styles: new Map(),
    looks: [],
    otherLines: [],
    found: new Map(),
    warnings: new Set(source.warnings),
    targetOf(link) {
      const from = pageOf(link)
      const landing = from && landingOf(source, from, hrefOf(link))
      return typeof landing === 'number' ? landing : undefined
    },
  }
  const statements = {
    title,
    author: options.author?.trim() ?? said.author,
    language: usableTag(options.language) ?? (book.package && said.language) ?? language,
    now: options.now ?? new Date(),
  }
  return {tree, manuscript, languages, apart, statements}
}
