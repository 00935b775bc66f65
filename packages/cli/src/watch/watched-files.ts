import {type FSWatcher, readFileSync, realpathSync, type Stats, statSync, watch} from 'node:fs'
import path from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {isCheckablePath, isSkippedName} from 'rehype-xhtml-patterns'
import {rcName} from 'xhtml-patterns-build/configuration'
import {ignoreName} from '../configuration.ts'
import {causeOf} from '../errors.ts'
import {displayPath, entriesOf, isInside} from '../input/folders.ts'

/** One save is several events within a moment. A slower one only costs another check. */
const quietMilliseconds = 4
const longestWait = 50 * quietMilliseconds

const isSetting = (name: string): boolean =>
  name.startsWith(rcName) || [ignoreName, 'package.json', 'se-lint-ignore.xml'].includes(name)
const versionOf = ({ino, size, mtimeMs, ctimeMs}: Stats): string => `${ino} ${size} ${mtimeMs} ${ctimeMs}`

/**
 * Reads files, keeps their bytes until they change, and tells when they do.
 * It watches folders and not files, since many editors save by putting a new file in the old one's place.
 */
export class WatchedFiles {
  readonly #watchers = new Map<string, FSWatcher>()
  readonly #contents = new Map<string, {version: string; real: string; bytes: Uint8Array}>()
  /** The files and folders that this check relies on, and those above them. */
  #used = new Set<string>()
  /** The same for the last check, and all since. */
  #known = new Set<string>()
  /** Where a new file may belong to a book. In the folders above, only settings count. */
  readonly #bookFolders = new Set<string>()
  readonly #failures: string[] = []
  #changes = 0
  #wake = (): void => {}
  #isClosed = false

  /** A file, or a folder and all below it. It need not exist. */
  watchPlace(place: string): void {
    this.#use(place)
    if (!statSync(place, {throwIfNoEntry: false})?.isDirectory()) return
    this.#watchFolder(place)
    this.#bookFolders.add(place)
    for (const entry of entriesOf(place))
      if (entry.isDirectory()) this.watchPlace(path.join(place, entry.name))
  }

  read(file: string): Uint8Array {
    this.#use(file)
    this.#bookFolders.add(path.dirname(file))
    const version = versionOf(statSync(file))
    let content = this.#contents.get(file)
    if (content?.version !== version)
      content = {version, real: realpathSync.native(file), bytes: readFileSync(file)}
    this.#contents.set(file, content)
    this.#use(content.real)
    return content.bytes
  }

  /** After a check, lets go of what it did not ask for. */
  forgetUnused(): void {
    for (const file of this.#contents.keys()) if (!this.#used.has(file)) this.#contents.delete(file)
    this.#known = this.#used
  }

  /** The folders that could not be watched since this was last asked. */
  takeFailures(): string[] {
    return this.#failures.splice(0)
  }

  /** Waits until something has changed since the last check began, and has settled. False once closed. */
  async nextChange(): Promise<boolean> {
    if (this.#changes === 0 && !this.#isClosed) await new Promise<void>((resolve) => (this.#wake = resolve))
    for (let waited = 0; this.#changes > 0 && waited < longestWait; waited += quietMilliseconds) {
      this.#changes = 0
      await setTimeout(quietMilliseconds)
    }
    this.#used = new Set()
    return !this.#isClosed
  }

  close(): void {
    this.#isClosed = true
    for (const folder of this.#watchers.keys()) this.#unwatch(folder)
    this.#wake()
  }

  #use(place: string): void {
    // The root is its own parent, and so ends the loop too.
    for (let step = place; !this.#used.has(step); step = path.dirname(step)) {
      this.#used.add(step)
      this.#known.add(step)
      this.#watchFolder(path.dirname(step))
    }
  }

  #watchFolder(folder: string): void {
    if (this.#watchers.has(folder) || this.#isClosed) return
    try {
      const watcher = watch(folder, (event, name) => this.#notice(folder, event, name))
      this.#watchers.set(folder, watcher)
      watcher.on('error', () => this.#notice(folder, 'rename', null))
    } catch (error) {
      // The folder above tells when a missing one is back, and one that may not be listed holds no book.
      if (!['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'].includes((error as NodeJS.ErrnoException).code ?? ''))
        this.#failures.push(`${displayPath(folder)}: cannot watch: ${causeOf(error)}`)
    }
  }

  #unwatch(folder: string): void {
    this.#watchers.get(folder)?.close()
    this.#watchers.delete(folder)
  }

  #notice(folder: string, event: 'rename' | 'change', name: string | null): void {
    const place = path.join(folder, name ?? '')
    // Writes to other files must not count, or a report that is sent to one would start the next.
    const mayJoinBook =
      this.#bookFolders.has(folder) &&
      !isSkippedName(name ?? '') &&
      (event === 'rename' || isCheckablePath(place))
    if (name !== null && !this.#known.has(place) && !isSetting(name) && !mayJoinBook) return
    // Two writes within one tick of the clock leave the same times on a file.
    this.#contents.delete(place)
    // A watcher stays with a folder that was moved or removed, and not with its path.
    if (event === 'rename')
      for (const watched of this.#watchers.keys()) if (isInside(place, watched)) this.#unwatch(watched)
    this.#changes++
    this.#wake()
  }
}
