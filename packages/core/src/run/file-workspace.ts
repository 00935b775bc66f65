import {DocumentError} from 'rehype-xhtml'
import {Book, type TextFile} from '../book/book.ts'
import {type ManifestItem, readPackage} from '../book/package.ts'
import {PathIndex} from '../book/paths.ts'
import {remember} from '../collections.ts'
import {followMovedLines, isWaiverFile} from '../exceptions/se-lint-ignore.ts'
import {type BookFiles, kindOf} from './read-files.ts'
import type {Workspace} from './run-rules.ts'
import type {FileKind, Revision, SourceFile} from './source-file.ts'

/** A book's files in memory. Every edit is written out and read back before the next rule sees it. */
export class FileWorkspace implements Workspace {
  book: Book
  readonly files: readonly SourceFile[]
  /** Documents that the package file lists, but that are not there. */
  readonly missing: readonly ManifestItem[]
  /** By path, how many findings each rule fixed. */
  readonly fixed = new Map<string, Record<string, number>>()
  readonly #packageFile: SourceFile | undefined
  readonly #locks = new Map<string, string>()

  constructor({files, packageFile}: BookFiles) {
    this.files = files
    this.#packageFile = packageFile
    const present = new PathIndex(files)
    const items = packageFile?.page ? readPackage(packageFile.page).items : []
    this.missing = items.filter(
      ({path, mediaType}) => kindOf(path ?? '', mediaType) === 'page' && !present.get(path),
    )
    this.book = this.#openBook()
  }

  whyLocked(path: string, ruleId: string): string | undefined {
    return this.#locks.size > 0 ? this.#locks.get(`${ruleId} ${path}`) : undefined
  }

  commit(ruleId: string, fixedPaths: readonly string[]): void {
    const edited = this.files.filter((file) => file.isEdited)
    const revisions = new Map<SourceFile, Revision>()
    for (const file of edited) {
      try {
        revisions.set(file, file.revise())
      } catch (error) {
        if (!(error instanceof DocumentError)) throw error
        this.#locks.set(`${ruleId} ${file.path}`, `\`${file.path}\` cannot be rewritten. ${error.message}`)
      }
    }
    if (revisions.size < edited.length) {
      // One file's edit may rely on another's, so none is kept. The rule runs again around the locks.
      for (const file of edited) file.reopen()
      this.book = this.#openBook()
      return
    }
    this.accept(revisions)
    for (const path of fixedPaths) {
      const counts = remember(this.fixed, path, (): Record<string, number> => ({}))
      counts[ruleId] = (counts[ruleId] ?? 0) + 1
    }
  }

  accept(revisions: ReadonlyMap<SourceFile, Revision>): void {
    for (const [file, revision] of revisions) {
      followMovedLines(this.book, file.path, file.text, revision.text)
      file.accept(revision)
    }
    for (const file of this.files) if (isWaiverFile(file.path) && file.isEdited) file.accept(file.revise())
    this.book = this.#openBook()
  }

  #openBook(): Book {
    const ofKind = (kind: FileKind): SourceFile[] => this.files.filter((file) => file.kind === kind)
    const unreadable: TextFile[] = [...ofKind('page'), ...ofKind('support')].filter((file) => file.failure)
    return new Book({
      pages: ofKind('page').flatMap((file) => file.page ?? []),
      supportFiles: ofKind('support').flatMap((file) => file.page ?? []),
      stylesheets: ofKind('stylesheet').flatMap((file) => file.sheet ?? []),
      scripts: ofKind('script'),
      unreadable: [...unreadable, ...this.missing.map(({href}) => ({path: href, text: ''}))],
      package: this.#packageFile?.page && readPackage(this.#packageFile.page),
      isWhole: true,
    })
  }
}
