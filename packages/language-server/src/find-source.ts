import {existsSync} from 'node:fs'
import path from 'node:path'
import {isDocumentPath} from 'rehype-xhtml-patterns'
import {
  type BookSource,
  enclosingPackage,
  entriesOf,
  findBooks,
  isInside,
  PathError,
} from 'xhtml-patterns-build/books'

/** Says where a book's files are now. It is asked again whenever files come or go. */
export interface Whereabouts {
  /** The folder to watch, which tells the book from any other. */
  folder: string
  kind: 'package' | 'workspace' | 'folder'
}

async function looseBookIn(folder: string): Promise<BookSource | undefined> {
  try {
    return (await findBooks([folder])).find(({kind}) => kind === 'loose')
  } catch (error) {
    if (error instanceof PathError) return undefined
    throw error
  }
}

/** The package around a file; else the loose pages of its workspace, as `xhtml-patterns .` takes them; else those beside it. */
export async function whereaboutsOf(
  file: string,
  workspaces: readonly string[],
): Promise<Whereabouts | undefined> {
  const folder = path.dirname(file)
  if (!existsSync(folder)) return undefined
  // A new file is not in the manifest yet, but its folder may be the package's.
  const root =
    enclosingPackage(file, false) ?? (existsSync(file) ? undefined : enclosingPackage(folder, true))
  if (root) return {folder: root, kind: 'package'}
  if (!isDocumentPath(file)) return undefined
  const workspace = workspaces.find((above) => isInside(above, file))
  const isInWorkspace = workspace !== undefined && (await looseBookIn(workspace))?.files.includes(file)
  return isInWorkspace ? {folder: workspace, kind: 'workspace'} : {folder, kind: 'folder'}
}

export async function sourceAt({folder, kind}: Whereabouts): Promise<BookSource> {
  if (kind === 'package') return {kind, root: folder, named: [folder], files: []}
  const beside = (): string[] =>
    entriesOf(folder).flatMap((entry) =>
      !entry.isDirectory() && isDocumentPath(entry.name) ? path.join(folder, entry.name) : [],
    )
  const files = kind === 'workspace' ? ((await looseBookIn(folder))?.files ?? []) : beside()
  return {kind: 'loose', root: '', named: [folder], files}
}
