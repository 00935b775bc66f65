import {DocumentError} from 'rehype-xhtml'
import {remember} from '../base/collections.ts'
import {type Refusal, refuse} from '../base/refusal.ts'
import {Book} from '../book/book.ts'
import {type FileChange, fileChangesOf} from '../book/file-changes.ts'
import {type ManifestItem, readPackage} from '../book/package.ts'
import {PathIndex} from '../documents/paths.ts'
import {followMovedLines, isWaiverFile} from '../engine/exceptions/se-lint-ignore.ts'
import {fileOf} from '../engine/messages.ts'
import type {Identity} from '../engine/rule.ts'
import type {Workspace} from '../engine/run-rule.ts'
import {readingOf, whyReadingDiffers} from '../gate/reading.ts'
import {type BookFiles, kindOf, readFiles} from './read-files.ts'
import {type FileKind, type ReadingOptions, type Revision, SourceFile} from './source-file.ts'

/** A book's files in memory. No edit is accepted before it has been written out and read back. */
export class FileWorkspace implements Workspace {
  files: readonly SourceFile[]
  /** Documents that the package file lists, but that are not there. */
  readonly missing: readonly ManifestItem[]
  book: Book
  readonly #packageFile: SourceFile | undefined
  readonly #inputs: BookFiles['inputs']
  #paths: readonly string[]
  readonly #options: ReadingOptions
  /** A rename makes a new list of files. */
  readonly #filesByPath = new WeakMap<readonly SourceFile[], Map<string, SourceFile>>()
  readonly #firstPaths = new Map<string, string>()
  /** By path for files that no rule may change, and by rule and path for the rest. */
  readonly #locks = new Map<string, Refusal>()
  /** Each with the first path of its page. */
  readonly #keptIds = new Set<string>()

  constructor({files, packageFile, inputs, options}: BookFiles) {
    this.#options = options
    this.files = files
    this.#inputs = inputs
    this.#paths = inputs.map(({path}) => path)
    for (const {path, refusal} of files) if (refusal) this.#locks.set(path, refusal)
    this.#packageFile = packageFile
    const present = new PathIndex(files)
    const items = packageFile?.page ? readPackage(packageFile.page).items : []
    this.missing = items.filter(
      ({path, mediaType}) => kindOf(path ?? '', mediaType) === 'page' && !present.get(path),
    )
    this.book = this.#openBook()
  }

  /** The book as it came. It has no cache, since the trees in that are in use. */
  copy(): FileWorkspace {
    return new FileWorkspace(
      readFiles(this.#inputs, {cache: undefined, publicUrls: this.#options.publicUrls}),
    )
  }

  whyLocked(path: string, ruleId: string): Refusal | undefined {
    return this.#locks.size > 0 ? (this.#locks.get(path) ?? this.#locks.get(`${ruleId} ${path}`)) : undefined
  }

  fileAt(path: string): SourceFile | undefined {
    return remember(
      this.#filesByPath,
      this.files,
      (files) => new Map(files.filter(({kind}) => kind !== 'script').map((file) => [file.path, file])),
    ).get(path)
  }

  /** The same for a node before and after any fix, if the files were read with `followsEdits`. */
  identify(subject: Identity): string {
    if (subject.key !== undefined) return `everywhere ${subject.key}`
    const {path} = fileOf(subject)
    return `${this.firstPathOf(path)} ${this.fileAt(path)?.lineage.identify(subject)}`
  }

  firstPathOf(path: string): string {
    return this.#firstPaths.get(path) ?? path
  }

  /** From now on no fix may rename or remove these. */
  keepIds(ids: readonly {path: string; id: string}[]): void {
    for (const {path, id} of ids) this.#keptIds.add(`${this.firstPathOf(path)}#${id}`)
    if (ids.length > 0) this.book = this.#openBook()
  }

  commit(ruleId: string): boolean {
    const changes = fileChangesOf(this.book)
    const rewrites = new Map(
      changes.flatMap((change) => (change.kind === 'rewrite' ? [[change.path, change.rewrite]] : [])),
    )
    const edited = this.files.filter((file) => file.isEdited || rewrites.has(file.path))
    const revisions = new Map<SourceFile, Revision>()
    for (const file of edited) {
      try {
        const [revision, rewrite] = [file.revise(), rewrites.get(file.path)]
        revisions.set(file, rewrite ? file.rewrite(revision, rewrite) : revision)
      } catch (error) {
        if (!(error instanceof DocumentError)) throw error
        this.#locks.set(
          `${ruleId} ${file.path}`,
          refuse('locked', `\`${file.path}\` cannot be rewritten. ${error.message}`),
        )
      }
    }
    if (revisions.size < edited.length) {
      // One file's edit may rely on another's, so none is kept. The rule runs again around the locks.
      for (const file of edited) file.reopen()
      this.book = this.#openBook()
      return false
    }
    if (changes.length > 0) return this.#restructure(ruleId, revisions, changes)
    this.accept(revisions)
    return true
  }

  /** Renames and adds files, and takes all back unless the book still reads the same. */
  #restructure(
    ruleId: string,
    revisions: ReadonlyMap<SourceFile, Revision>,
    changes: readonly FileChange[],
  ): boolean {
    const {files} = this
    const paths = this.#paths
    const undo = files.map((file) => file.remember())
    for (const file of files) file.reopen()
    const moves = new Map(
      changes.flatMap((change) => (change.kind === 'move' ? [[change.path, change.to]] : [])),
    )
    const before = readingOf(this.#openBook())

    const added = changes.flatMap((change) =>
      change.kind === 'add' ? this.#create(change.path, change.text) : [],
    )
    for (const file of files) {
      const revision = revisions.get(file)
      file.path = moves.get(file.path) ?? file.path
      if (revision) file.accept(revision)
      else file.reopen()
    }
    this.files = [...files, ...added]
    this.#paths = [...paths.map((path) => moves.get(path) ?? path), ...added.map(({path}) => path)]
    this.book = this.#openBook()
    const harm = added.some(({failure}) => failure)
      ? refuse('locked', 'the new file would be malformed')
      : whyReadingDiffers(before, readingOf(this.book), moves)
    if (!harm) {
      for (const [from, to] of moves) this.#firstPaths.set(to, this.firstPathOf(from))
      return true
    }
    for (const putBack of undo) putBack()
    this.files = files
    this.#paths = paths
    this.book = this.#openBook()
    this.#locks.set(`${ruleId} ${this.#packageFile?.path}`, harm)
    return false
  }

  #create(path: string, text: string): SourceFile {
    const file = new SourceFile({path, value: text}, 'page', this.#options, 'xml').parse('xml')
    file.firstPath = undefined
    file.output = new TextEncoder().encode(text)
    return file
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
    const [absent] = [
      ...this.missing.map(({href}) => href),
      ...ofKind('page').flatMap((file) => (file.page ? [] : file.path)),
    ]
    const why = `\`${absent}\` could not be read, so what it refers to is unknown`
    return new Book({
      pages: ofKind('page').flatMap((file) => file.page ?? []),
      supportFiles: ofKind('support').flatMap((file) => file.page ?? []),
      stylesheets: ofKind('stylesheet').flatMap((file) => file.sheet ?? []),
      scripts: ofKind('script'),
      otherTexts: [...ofKind('text'), ...ofKind('support').filter((file) => file.failure)],
      gap:
        absent === undefined
          ? undefined
          : refuse('missing', why, `Put \`${absent}\` in the book, or take it out of the package file`),
      paths: this.#paths,
      package: this.#packageFile?.page && readPackage(this.#packageFile.page),
      isWhole: true,
      keepsId: ({path}, id) => this.#keptIds.size > 0 && this.#keptIds.has(`${this.firstPathOf(path)}#${id}`),
    })
  }
}
