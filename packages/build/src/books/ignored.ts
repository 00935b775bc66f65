import {readFileSync} from 'node:fs'
import path from 'node:path'
import ignore from 'ignore'
import {foldersUpFrom, isFile, toBookPath} from './folders.ts'

export const ignoreName = '.xhtmlpatternsignore'

/** The test of the nearest ignore file, whose patterns start from its own folder. */
function ignoreTestFor(folder: string): (file: string) => boolean {
  const home = foldersUpFrom(folder).find((above) => isFile(path.join(above, ignoreName)))
  if (home === undefined) return () => false
  const patterns = ignore({allowRelativePaths: true, ignorecase: false}).add(
    readFileSync(path.join(home, ignoreName), 'utf8'),
  )
  return (file) => patterns.ignores(toBookPath(home, file))
}

/** Those of the files that an ignore file covers. */
export function findIgnored(files: readonly string[]): Set<string> {
  const folders = new Set(files.map((file) => path.dirname(file)))
  const tests = new Map([...folders].map((folder) => [folder, ignoreTestFor(folder)]))
  return new Set(files.filter((file) => tests.get(path.dirname(file))?.(file)))
}
