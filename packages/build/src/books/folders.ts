import {type Dirent, readdirSync, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {isSkippedName} from 'rehype-xhtml-patterns'
import {foldersUpFrom} from '../configuration.ts'

export {foldersUpFrom}

export function isInside(folder: string, file: string): boolean {
  return file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep)
}

export function commonFolder(folders: readonly string[]): string {
  const [first = process.cwd()] = folders
  return foldersUpFrom(first).find((above) => folders.every((folder) => isInside(above, folder))) ?? first
}

export function isFile(file: string): boolean {
  try {
    return statSync(file).isFile()
  } catch {
    return false
  }
}

/** Without hidden entries and installed packages, in a fixed order. */
export function entriesOf(folder: string): Dirent[] {
  const entries = readdirSync(folder, {withFileTypes: true}).filter(({name}) => !isSkippedName(name))
  return entries.sort((one, other) => (one.name < other.name ? -1 : 1))
}

/** The files below a folder. Links to files count; links to folders are not followed. */
export function filesBelow(folder: string, isSkipped: (folder: string) => boolean = () => false): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const file = path.join(folder, entry.name)
    if (entry.isDirectory()) return isSkipped(file) ? [] : filesBelow(file, isSkipped)
    return entry.isFile() || isFile(file) ? [file] : []
  })
}

/** The folder and those below it. Nothing for anything else. */
export function foldersBelow(folder: string): string[] {
  try {
    const inner = entriesOf(folder).filter((entry) => entry.isDirectory())
    return [folder, ...inner.flatMap(({name}) => foldersBelow(path.join(folder, name)))]
  } catch {
    return []
  }
}

/** Behind all symbolic links, as far as the path exists. */
export function realPathOf(place: string): string {
  try {
    return realpathSync(place)
  } catch {
    const parent = path.dirname(place)
    return parent === place ? place : path.join(realPathOf(parent), path.basename(place))
  }
}

export function toBookPath(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, '/')
}

/** As short as it can be without climbing out of the working folder. */
export function displayPath(file: string): string {
  return isInside(process.cwd(), file) ? toBookPath(process.cwd(), file) || '.' : file
}
