import {mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

export const exampleBook = fileURLToPath(new URL('../../apps/example-ebook/src', import.meta.url))

export function writeFolder(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), {recursive: true})
    writeFileSync(path.join(folder, name), content)
  }
  return folder
}

/** Every file below a folder, as `{path: content}`. */
export function readFolder(folder, encoding) {
  const files = readdirSync(folder, {recursive: true, withFileTypes: true}).filter(
    (entry) => !entry.isDirectory(),
  )
  const paths = files.map((entry) => path.join(entry.parentPath, entry.name)).sort()
  return Object.fromEntries(
    paths.map((file) => [
      path.relative(folder, file).replaceAll(path.sep, '/'),
      readFileSync(file, encoding),
    ]),
  )
}

/** A new folder with these files. `whenDone` gets the function that removes it. */
export function scratchFolder(files, whenDone) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'xhtml-patterns-')))
  whenDone(() => rmSync(folder, {recursive: true, force: true}))
  return writeFolder(folder, files)
}
