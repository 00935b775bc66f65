import {lstatSync, readFileSync, readlinkSync, statSync} from 'node:fs'
import path from 'node:path'
import type {BookResult} from 'rehype-xhtml-patterns'
import type {EpubEntry} from 'rehype-xhtml-patterns/epub'
import {
  type BookSource,
  commonFolder,
  displayPath,
  filesBelow,
  filesOfPackage,
  isFile,
  isInside,
  realPathOf,
  type StoredBook,
  toBookPath,
} from 'xhtml-patterns-build/books'
import {CliError} from '../errors.ts'
import type {Write} from './write-files.ts'
import {digestOf} from './write-record.ts'

const intoInput = '`--output` would write into the input; use `--fix` to change it in place'

async function pack(entries: readonly EpubEntry[], result: BookResult): Promise<Uint8Array> {
  const {withFixes, writeEpub} = await import('rehype-xhtml-patterns/epub')
  return writeEpub(withFixes(entries, result))
}

/** The files that changed, each in its own place. */
export async function planFixInPlace(
  {root, entries, contents}: StoredBook,
  result: BookResult,
): Promise<Write[]> {
  if (entries) {
    return result.files.some(({output, renamedFrom}) => output ?? renamedFrom)
      ? [{file: root, value: await pack(entries, result), expected: contents.get(root)}]
      : []
  }
  return result.files.flatMap(({path: bookPath, output, renamedFrom}): Write[] => {
    const [file, old] = [path.join(root, bookPath), path.join(root, renamedFrom ?? bookPath)]
    const expected = result.added.includes(bookPath) ? null : contents.get(old)
    if (!renamedFrom) return output ? [{file, value: output, expected}] : []
    const removal = {file: old, value: null, expected}
    if (!lstatSync(old).isSymbolicLink())
      return [{file, value: output ?? expected ?? readFileSync(old), expected: null, like: old}, removal]
    // A page keeps its folder, so a relative link still holds.
    return [
      ...(output ? [{file: realPathOf(old), value: output, expected}] : []),
      {file, value: {linkTo: readlinkSync(old)}, expected: null},
      removal,
    ]
  })
}

/** The digests of the book's files as they were read. If another run was writing then, some will have changed since. */
export function reliedOn({kind, root, files}: BookSource, {contents}: StoredBook): Map<string, string> {
  const loose = new Set(files)
  const own = [...contents].filter(([file]) => (kind === 'loose' ? loose.has(file) : isInside(root, file)))
  return new Map(own.map(([file, content]) => [file, digestOf(content)]))
}

/** Every file that a copy of the package needs. */
function filesToCopy(root: string): string[] {
  const {files, linked} = filesOfPackage(root)
  const outside = linked.find((file) => !isInside(realPathOf(root), realPathOf(file)))
  if (outside)
    throw new CliError(
      `${displayPath(outside)}: the package lists it, but its folder links out of the book; put the folder itself there`,
    )
  return [...files, ...linked]
}

/** All that was named, changed or not, under `--output`. */
export async function planOutput(
  source: BookSource,
  book: StoredBook,
  result: BookResult,
  flag: string,
): Promise<Write[]> {
  const writes = await planCopy(source, book, result, flag)
  const {root, entries, inputs} = book
  const read = new Set(
    (entries ? [root] : inputs.map((input) => path.join(root, input.path))).map(realPathOf),
  )
  const isIntoBook = (file: string): boolean =>
    source.kind === 'package' && !/\.epub$/i.test(flag) && isInside(realPathOf(root), file)
  const targets = writes.map(({file}) => realPathOf(file))
  if (entries && targets.some((file) => read.has(file)))
    throw new CliError('`--output` names the input; use `--fix` to change it in place')
  // A package's folder may hold the `.epub` that an earlier run packed it into.
  const isInput = (file: string): boolean => read.has(file) && isFile(file) && !/\.epub$/i.test(file)
  if (targets.some((file) => isInput(file) || isIntoBook(file))) throw new CliError(intoInput)
  return writes
}

/** Where `--output` puts each file of the book. An archive counts as a folder. */
export function placesInOutput(
  {named}: BookSource,
  {root, entries, contents}: StoredBook,
  flag: string,
): (file: string) => string {
  const output = path.resolve(flag)
  if (entries || /\.epub$/i.test(flag)) return (file) => path.join(output, path.relative(root, file))
  const isNamedFile = (place: string): boolean => contents.has(place) || isFile(place)
  const from = commonFolder(named.map((place) => (isNamedFile(place) ? path.dirname(place) : place)))
  const isFolder = /[\\/]$/.test(flag) || statSync(output, {throwIfNoEntry: false})?.isDirectory()
  const isOneFile = named.length === 1 && named.every(isNamedFile) && !isFolder
  return (file) => (isOneFile ? output : path.join(output, path.relative(from, file)))
}

async function planCopy(
  source: BookSource,
  book: StoredBook,
  result: BookResult,
  flag: string,
): Promise<Write[]> {
  const output = path.resolve(flag)
  const {root, entries, contents} = book
  const outputs = new Map(
    result.files.map((file) => [path.join(root, file.renamedFrom ?? file.path), file.output]),
  )
  const moves = new Map(result.renamed.map(({from, to}) => [path.join(root, from), path.join(root, to)]))
  const contentOf = (file: string): Uint8Array =>
    outputs.get(file) ?? contents.get(file) ?? readFileSync(file)

  if (/\.epub$/i.test(output)) {
    if (source.kind === 'loose')
      throw new CliError('Only a book with a package file can be packed into an `.epub`')
    const packed =
      entries ??
      filesToCopy(root)
        .filter((file) => !/\.epub$/i.test(file))
        .map((file) => ({path: toBookPath(root, file), value: contentOf(file)}))
    if (!packed.some((entry) => entry.path === 'META-INF/container.xml'))
      throw new CliError('The book has no `META-INF/container.xml`, so it cannot be packed')
    return [{file: output, value: await pack(packed, result)}]
  }
  if (entries) {
    const files = entries.filter((entry) => !entry.path.endsWith('/'))
    for (const entry of files.filter(({rawName}) => rawName))
      book.notices.push(
        `${displayPath(root)}: the name of \`${entry.path}\` is not in UTF-8, so it was unpacked under a guess; check it`,
      )
    const {withFixes} = await import('rehype-xhtml-patterns/epub')
    return withFixes(files, result).map((entry) => ({
      file: path.join(output, entry.path),
      value: entry.value,
    }))
  }

  const isNamedFile = (place: string): boolean => contents.has(place) || isFile(place)
  const ofPackage = source.kind === 'package' && !source.named.every(isNamedFile) ? filesToCopy(root) : []
  const filesIn = (place: string): string[] => [
    ...filesBelow(place, (folder) => realPathOf(folder) === realPathOf(output)),
    ...ofPackage.filter((file) => isInside(place, file)),
  ]
  const files = [...new Set(source.named.flatMap((place) => (isNamedFile(place) ? place : filesIn(place))))]
  const placeOf = placesInOutput(source, book, flag)
  const writes = [...files, ...result.added.map((added) => path.join(root, added))].map((file) => ({
    file: placeOf(moves.get(file) ?? file),
    value: contentOf(file),
  }))
  const copied = new Set(files.filter(isFile).map(realPathOf))
  if (writes.some(({file}) => copied.has(realPathOf(file)))) throw new CliError(intoInput)
  return writes
}
