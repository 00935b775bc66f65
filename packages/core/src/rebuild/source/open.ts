// Opens the files of a source, and reads its pages into blocks.
import {InputError} from '../../base/errors.ts'
import {type PageReading, readPage} from '../../blocks/read.ts'
import type {Book} from '../../book/book.ts'
import {baseOf} from '../../book/links.ts'
import type {Page} from '../../documents/page.ts'
import {PathIndex, resolveUrl} from '../../documents/paths.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {FileWorkspace} from '../../run/file-workspace.ts'
import {readFiles} from '../../run/read-files.ts'
import type {InputFile} from '../../run/types.ts'
import type {RebuildOptions} from '../types.ts'
import {refuseUnfit} from './refusals.ts'

export interface Source {
  book: Book
  inputs: PathIndex<InputFile>
  /** In reading order. */
  readings: Map<Page, PageReading>
  /** The number of places in all pages. */
  length: number
  /** What is wrong with the source, or was left out in reading it. */
  warnings: string[]
}

function linkedPagesOf(book: Book, from: Page): Page[] {
  return from.all('a').flatMap((link) => {
    const url = attributeOf(link, 'href')
    const page = url ? book.markupByPath.get(resolveUrl(baseOf(from), url)?.path) : undefined
    return page?.body && page !== from ? page : []
  })
}

/** The spine and the pages that it links to. A folder of pages is read from its index, in the order of its links. */
function readingOrderOf(book: Book, inputs: PathIndex<InputFile>): Page[] {
  const {package: found} = book
  const own = book.pages.filter(({path, body}) => body && (found || !inputs.get(path)?.context))
  const isIndex = ({path}: Page): boolean => /(^|\/)index\.x?html?$/i.test(path)
  const depthOf = ({path}: Page): number => path.split('/').length
  const [index] = own.filter(isIndex).sort((one, other) => depthOf(one) - depthOf(other))
  const spine = [...(found?.spine.values() ?? [])].flatMap((path) => book.markupByPath.get(path) ?? [])
  const allowed = new Set(own)
  const order = new Set(found ? spine.filter((page) => allowed.has(page)) : index ? [index] : [])
  for (const page of order)
    for (const linked of linkedPagesOf(book, page))
      if (allowed.has(linked) && linked.path !== found?.navigationPath) order.add(linked)
  return [...(found && order.size > 0 ? order : new Set([...order, ...own]))]
}

export function openSource(files: readonly InputFile[], onProgress: RebuildOptions['onProgress']): Source {
  // A file is decoded once for each object, and the caller may change these.
  const copies = files.map((file) => ({...file}))
  const total = 2 * files.length
  const workspace = new FileWorkspace(
    readFiles(copies, {cache: undefined}, (done) => onProgress?.({stage: 'read', done, total})),
  )
  const {book} = workspace
  const inputs = new PathIndex(copies)
  const pages = readingOrderOf(book, inputs)
  const unreadable = workspace.files.find(
    ({failure, kind, page, path}) =>
      failure &&
      (kind === 'page'
        ? !page || (failure.kind !== 'malformed' && pages.includes(page))
        : !book.package && /\.opf$/i.test(path)),
  )
  if (unreadable?.failure)
    throw new InputError(unreadable.path, unreadable.failure.message, unreadable.failure)
  if (pages.length === 0) throw new InputError(files[0]?.path ?? '', 'There is no page to rebuild')
  const warnings = refuseUnfit(book, pages, inputs)
  for (const {href} of workspace.missing) warnings.push(`The page \`${href}\` is listed, but is not there.`)
  for (const {
    path,
    flaws: [flaw],
  } of workspace.files.filter(({kind}) => kind === 'page'))
    if (flaw)
      warnings.push(`\`${path}\` is malformed at line ${flaw.line}, and was read as a browser would read it.`)

  const readings = new Map<Page, PageReading>()
  let length = 0
  for (const page of pages) {
    onProgress?.({stage: 'read', done: files.length * (1 + readings.size / pages.length), total})
    const reading = readPage(book, page, length)
    readings.set(page, reading)
    length = reading.end
  }

  return {book, inputs, readings, length, warnings}
}
