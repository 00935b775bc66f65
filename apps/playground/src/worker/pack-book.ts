import {zipSync} from 'fflate'
import type {BookResult} from 'rehype-xhtml-patterns'
import {withFixes, writeEpub} from 'rehype-xhtml-patterns/epub'
import type {RebuildResult} from 'rehype-xhtml-patterns/rebuild'
import type {Book} from './open-book.ts'

/** An `.epub` for a book, the file itself for one file, and a `.zip` for several. */
export async function packBook({name, noun, entries}: Book, result: BookResult): Promise<File> {
  const fixed = withFixes(entries, result)
  const [first] = fixed
  if (noun === 'file' && first) {
    // A file's name decides its section's id, so it must not change. The type keeps a browser from showing it.
    return toFile(first.value, first.path.replace(/^\./, 'fixed.'), 'application/octet-stream')
  }
  if (noun === 'book') {
    const fixedName = name.replace(/((\.k?epub)*)$/i, (ending) => `-fixed${ending || '.epub'}`)
    return toFile(await writeEpub(fixed), fixedName, 'application/epub+zip')
  }
  const archive = zipSync(Object.fromEntries(fixed.map(({path, value}) => [path, value])))
  return toFile(archive, `${name.replaceAll(' ', '-')}-fixed.zip`, 'application/zip')
}

export async function packRebuilt({name}: Book, {files}: RebuildResult): Promise<File> {
  const stem = name.replace(/(\.k?epub)+$|\.(docx|x?html?)$/i, '')
  return toFile(await writeEpub(files), `${stem}-rebuilt.epub`, 'application/epub+zip')
}

function toFile(bytes: Uint8Array, name: string, type: string): File {
  return new File([bytes as Uint8Array<ArrayBuffer>], name, {type})
}
