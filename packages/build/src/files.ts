import {readFileSync, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {isPagePath} from 'rehype-xhtml-patterns'
import type {BuildFile, Origin} from 'rehype-xhtml-patterns/bundler'
import {globSync} from 'tinyglobby'

export interface DiskOrigin extends Origin {
  location: string
}

export interface DiskFile extends BuildFile {
  /** Where it is on disk. */
  location: string
  value: () => Uint8Array
  origin?: DiskOrigin | undefined
}

function readIfPresent(location: string): Uint8Array | undefined {
  return statSync(location, {throwIfNoEntry: false})?.isFile() ? readFileSync(location) : undefined
}

/** Reads the file when it is first needed, and only then. */
function readerOf(location: string): () => Uint8Array {
  let bytes: Uint8Array | undefined
  return () => (bytes ??= readFileSync(location))
}

export function relativePath(folder: string, file: string): string {
  return path.relative(folder, path.resolve(folder, file)).replaceAll(path.sep, '/')
}

export function originAt(root: string, file: string, isTemplate = false): DiskOrigin {
  const location = path.resolve(root, file)
  return {path: relativePath(root, location), location, read: () => readIfPresent(location), isTemplate}
}

function filesIn(folder: string, ignore: readonly string[] = []): DiskFile[] {
  return globSync('**', {cwd: folder, dot: true, ignore}).map((name) => {
    const location = path.resolve(folder, name)
    return {path: name, location, value: readerOf(location)}
  })
}

/** The Markdown files and templates in these folders. They are listed when a finding first needs them. */
export function sourcesIn(root: string, folders: readonly string[]): () => DiskOrigin[] {
  const endings = 'md,mdx,mdoc,markdown,svx,html,njk,liquid,hbs,mustache,ejs,webc,vto,astro,svelte,vue'
  const search = {absolute: true, ignore: '**/node_modules/**'}
  let sources: DiskOrigin[] | undefined
  return () => {
    sources ??= [
      ...new Set(
        folders.flatMap((folder) =>
          globSync(`**/*.{${endings}}`, {...search, cwd: path.resolve(root, folder)}),
        ),
      ),
    ].map((file) => originAt(root, file, true))
    return sources
  }
}

/** The files of a folder that a generator copies and serves as they are. */
export function copiedFiles(root: string, folder: string): DiskFile[] {
  return filesIn(folder).map((file) => ({...file, origin: originAt(root, file.location)}))
}

/**
 * A finished site, of which only the pages may change. By now the name or digest of a stylesheet may be anywhere,
 * as in a server's bundle, and pages that are rendered later may share it.
 */
export function readOutput(folder: string): DiskFile[] {
  if (!statSync(folder, {throwIfNoEntry: false})?.isDirectory())
    throw new Error(`Cannot check \`${folder}\`: there is no such folder`)
  const real = realpathSync.native(folder)
  // A symbolic link may lead back to the sources.
  const isOwn = ({location}: DiskFile): boolean => realpathSync.native(location).startsWith(real + path.sep)
  return filesIn(folder, ['node_modules/**', '.git/**']).map((file) => ({
    ...file,
    context: !isPagePath(file.path) || !isOwn(file),
  }))
}
