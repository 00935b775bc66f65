import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import Watchpack from 'watchpack'
import {causeOf, rcName} from '../configuration.ts'
import {entriesOf, foldersBelow, foldersUpFrom, realPathOf} from './folders.ts'
import {ignoreName} from './ignored.ts'

type Watcher = InstanceType<typeof Watchpack>

/** One save is several events within a moment. A slower one only costs another check. */
const quietMilliseconds = 4
const settingNames = [
  ...['', '.json', '.cjs', '.mjs', '.js', '.yaml', '.yml'].map((ending) => rcName + ending),
  ignoreName,
  'package.json',
  'se-lint-ignore.xml',
]

function orAbsent(describe: () => string): string {
  try {
    return describe()
  } catch {
    return 'absent'
  }
}

const inodeOf = (place: string): string => orAbsent(() => String(statSync(place).ino))
const listingOf = (folder: string): string => orAbsent(() => `${entriesOf(folder).map(({name}) => name)}`)
const versionOf = (file: string): string =>
  orAbsent(() => {
    const {ino, size, mtimeMs, ctimeMs} = statSync(file)
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  })

/** Places, each as it was when a check first relied on it. */
class Seen extends Map<string, string> {
  readonly #describe: (place: string) => string

  constructor(describe: (place: string) => string) {
    super()
    this.#describe = describe
  }

  note(place: string): void {
    if (!this.has(place)) this.set(place, this.#describe(place))
  }

  get isStale(): boolean {
    return [...this].some(([place, seen]) => this.#describe(place) !== seen)
  }
}

/**
 * Reads files, keeps their bytes until they change, and tells when something that a check relied on has.
 * An event only prompts a look: writes to other files must not count, or a report that is sent to one would start the next.
 */
export class WatchedFiles {
  readonly #files = new Seen(versionOf)
  /** Where a new file may belong to a book. */
  readonly #listings = new Seen(listingOf)
  /** Every folder on the way to what is watched. */
  readonly #folders = new Seen(inodeOf)
  readonly #contents = new Map<string, {version: string | undefined; bytes: Buffer}>()
  readonly #failures: string[] = []
  #watcher: Watcher | undefined
  #startTime = Date.now()
  #wake = (): void => {}
  #isClosed = false

  /** A file, or a folder and all below it. It need not exist. */
  watchPlace(place: string): void {
    const folders = foldersBelow(place)
    if (folders.length === 0) this.watchFile(place)
    for (const folder of folders) this.watchListing(folder)
  }

  /** Which files a folder has, without those below it. */
  watchListing(folder: string): void {
    this.#listings.note(folder)
    this.#watchWayTo(folder)
  }

  /** It need not exist. */
  watchFile(file: string): void {
    this.#files.note(file)
    this.#watchWayTo(path.dirname(file))
  }

  read(file: string): Uint8Array {
    if (!this.#files.has(file)) this.watchFile(realPathOf(file))
    this.watchFile(file)
    this.watchListing(path.dirname(file))
    const version = this.#files.get(file)
    const known = this.#contents.get(file)
    const content = known && known.version === version ? known : {version, bytes: readFileSync(file)}
    this.#contents.set(file, content)
    return content.bytes
  }

  /** Why folders could not be watched since this was last asked. */
  takeFailures(): string[] {
    return this.#failures.splice(0)
  }

  /** Waits until something that was read or named since the last call has changed. False once closed. */
  async nextChange(): Promise<boolean> {
    for (const file of this.#contents.keys()) if (!this.#files.has(file)) this.#contents.delete(file)
    if (!this.#isClosed) this.#startWatching()
    while (!this.#isClosed && !this.#hasChanged())
      await new Promise<void>((resolve) => (this.#wake = resolve))
    // A system's watcher stays with a folder that was moved, and not with its path.
    if (this.#folders.isStale) this.#stopWatching()
    for (const seen of [this.#files, this.#listings, this.#folders]) seen.clear()
    this.#startTime = Date.now()
    return !this.#isClosed
  }

  /** Whether something has changed. If so, `nextChange` does not wait for the system to say it. */
  lookNow(): boolean {
    const hasChanged = !this.#isClosed && this.#hasChanged()
    if (hasChanged) this.#wake()
    return hasChanged
  }

  close(): void {
    this.#isClosed = true
    this.#stopWatching()
    this.#wake()
  }

  #hasChanged(): boolean {
    return this.#files.isStale || this.#listings.isStale || this.#folders.isStale
  }

  #watchWayTo(folder: string): void {
    for (const above of this.#folders.has(folder) ? [] : foldersUpFrom(folder)) {
      this.#folders.note(above)
      for (const name of settingNames) this.#files.note(path.join(above, name))
    }
  }

  #startWatching(): void {
    this.#watcher ??= this.#createWatcher()
    const places = [...this.#files, ...this.#folders].filter(([place]) => place !== path.dirname(place))
    this.#watcher.watch({
      files: places.flatMap(([place, seen]) => (seen === 'absent' ? [] : place)),
      missing: places.flatMap(([place, seen]) => (seen === 'absent' ? place : [])),
      directories: [...this.#listings.keys()],
      startTime: this.#startTime,
    })
  }

  #stopWatching(): void {
    this.#watcher?.close()
    this.#watcher = undefined
  }

  #createWatcher(): Watcher {
    const watcher = new Watchpack({aggregateTimeout: quietMilliseconds, depth: 0})
    watcher.on('change', (file) => this.#compareBytes(file))
    watcher.on('aggregated', () => this.#wake())
    watcher.on('error', (error) => this.#failures.push(`cannot watch: ${causeOf(error)}`))
    return watcher
  }

  /** Two writes within one tick of the clock leave the same times on a file. */
  #compareBytes(file: string): void {
    const known = this.#contents.get(file)
    if (!known || known.version !== versionOf(file)) return
    if (orAbsent(() => String(known.bytes.equals(readFileSync(file)))) === 'true') return
    this.#contents.delete(file)
    this.#files.set(file, 'changed')
  }
}
