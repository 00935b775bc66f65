import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {decodePercent, type InputFile, isManuscriptPath} from 'rehype-xhtml-patterns'
import {
  displayPath,
  findBooks,
  isFile,
  isInside,
  readBook,
  realPathOf,
  type StoredBook,
  toBookPath,
} from 'xhtml-patterns-build/books'
import {CliError, causeOf} from '../errors.ts'

export interface StoredSource {
  name: string
  inputs: InputFile[]
  /** Where the search for configuration starts. */
  home: string
  /** The folder that is the source, if one is. */
  folder: string | undefined
  nameOf(bookPath: string): string
}

const namedFile = /(?:\b(?:src|href|poster|data)\s*=\s*|url\(\s*)(?:"([^"#?]+)|'([^'#?]+)|([^\s"'#?)>]+))/gi
const isMarkup = /\.(x?html?|xht|css|m?js|xml|opf|ncx)$/i

/** Loose pages have no manifest, so their pictures and fonts are found by their names. */
function picturesOf({root, inputs}: StoredBook): InputFile[] {
  const files = inputs.flatMap(({path: bookPath, value}) => {
    const text =
      isMarkup.test(bookPath) && typeof value === 'function'
        ? new TextDecoder().decode(value()).replaceAll('\0', '')
        : ''
    return Array.from(text.matchAll(namedFile), ([, ...spellings]) => {
      const url = decodePercent(spellings.find(Boolean) ?? '').replaceAll('&amp;', '&')
      return path.join(root, url.startsWith('/') ? '' : path.dirname(bookPath), url)
    })
  })
  const known = new Set(inputs.map((input) => input.path))
  return [...new Set(files)]
    .filter(
      (file) =>
        !isMarkup.test(file) && isInside(root, file) && !known.has(toBookPath(root, file)) && isFile(file),
    )
    .map((file) => ({path: toBookPath(root, file), value: () => readFileSync(file)}))
}

function readManuscript(file: string): StoredSource {
  const name = displayPath(file)
  try {
    const inputs = [{path: path.basename(file), value: readFileSync(file)}]
    return {name, inputs, home: path.dirname(file), folder: undefined, nameOf: () => name}
  } catch (error) {
    throw new CliError(`${name}: ${causeOf(error)}`)
  }
}

export async function readSource(paths: readonly string[]): Promise<StoredSource> {
  const [only = '', another] = paths
  if (!another && isManuscriptPath(only) && isFile(only)) return readManuscript(path.resolve(only))
  const [source, ...others] = await findBooks(paths)
  if (!source || others.length > 0)
    throw new CliError(`\`--rebuild\` takes one book, but there are ${others.length + 1}`)
  const [named = source.root] = source.named
  const book = await readBook(source, undefined)
  if (!book) throw new CliError(`${displayPath(named)}: the ignore file leaves all of it out`)
  const {root, home} = book
  // No path in a book leads outside it, not even through a symbolic link.
  const isOwn = (input: InputFile): boolean =>
    source.kind === 'archive' ||
    source.named.includes(path.join(root, input.path)) ||
    isInside(realPathOf(root), realPathOf(path.join(root, input.path)))
  return {
    name: displayPath(source.kind === 'loose' && source.named.length > 1 ? home : source.root || named),
    inputs: [...book.inputs, ...(source.kind === 'loose' ? picturesOf(book) : [])].filter(isOwn),
    home,
    folder: source.kind === 'package' ? root : source.named.find((place) => statSync(place).isDirectory()),
    nameOf: (bookPath) => displayPath(path.join(root, bookPath)),
  }
}
