import {existsSync} from 'node:fs'
import path from 'node:path'
import type {TextEdit} from 'rehype-xhtml-patterns'
import type {FileRename} from 'vscode-languageserver/node'
import {filesBelow, isFile, isInside} from 'xhtml-patterns-build/books'
import type {EditedBook} from './edited-book.ts'
import type {Library} from './library.ts'
import {fileOf} from './protocol.ts'

/** The new place of each file that is renamed, or is in a folder that is. */
function movesIn(renames: readonly {from: string; to: string}[]): Map<string, string> {
  return new Map(
    renames.flatMap(({from, to}) => {
      const files = isFile(from) ? [from] : existsSync(from) ? filesBelow(from) : []
      return files.map((file) => [file, path.join(to, path.relative(from, file))] as const)
    }),
  )
}

/** For each book that has one of the files, the edits that keep its package and links right. */
export async function editsForRenames(
  renames: readonly FileRename[],
  library: Library,
  onRefusal: (why: string) => void,
): Promise<[EditedBook, TextEdit[]][]> {
  const places = renames.flatMap(({oldUri, newUri}) => {
    const [from, to] = [fileOf(oldUri), fileOf(newUri)]
    return from === undefined || to === undefined ? [] : {from, to}
  })
  const moves = movesIn(places)
  const kindsTried = new Set<string>()
  const all: [EditedBook, TextEdit[]][] = []
  // A map's iterator skips what is deleted on the way.
  for (const first of moves.keys()) {
    // A folder of thousands of files that are no book's is not searched once for each.
    const kind = path.join(path.dirname(first), path.extname(first))
    if (kindsTried.has(kind)) continue
    kindsTried.add(kind)
    await library.borrow(first, async (book) => {
      const own = [...moves].filter(([from]) => book.holds(from))
      for (const [from] of own) moves.delete(from)
      // A book that moves as a whole needs no edit, and its root goes with it.
      if (places.some(({from}) => isInside(from, book.whereabouts.folder))) return
      const {edits, whyNot} = await book.book.moveEdits(
        new Map(own.map(([from, to]) => [book.pathOf(from), book.pathOf(to)])),
      )
      if (whyNot) onRefusal(whyNot)
      all.push([book, edits])
    })
  }
  return all
}
