// A run holds the system's own lock on the record of its write. Unlike a process id or a heartbeat, that lasts while
// the run is suspended, ends when it is killed, and means the same in every container.
import fs from 'node:fs'
import {createRequire} from 'node:module'

/** A write takes well under a second, so one that lasts longer is more likely suspended than about to end. */
const longestWait = 2000
const pause = 20
/** On Windows a lock bars readers too, so it covers a byte far past the end. macOS only locks whole files. */
const [offset, length] = process.platform === 'win32' ? [2 ** 30, 1] : [0, 0]

/** The package's version is pinned, since 1.6 crashes Node 20 as it loads. */
interface Locks {
  tryLock(descriptor: number, offset: number, length: number, options: {shared: boolean}): boolean
}

function tryLock(descriptor: number, shared: boolean): boolean {
  try {
    const locks: Locks = createRequire(import.meta.url)('fs-native-extensions')
    return locks.tryLock(descriptor, offset, length, {shared})
  } catch (error) {
    // Some platforms and file systems have no locks. No step of a write relies on them to keep a text.
    return (error as NodeJS.ErrnoException).code !== 'EBUSY'
  }
}

/** Whether it came to pass in time. */
export function waitUntil(isSo: () => boolean): boolean {
  for (let waited = 0; !isSo(); waited += pause) {
    if (waited >= longestWait) return false
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause)
  }
  return true
}

/** Takes the lock, which lasts until the descriptor is closed. False if another run keeps it. */
export const lock = (descriptor: number): boolean => waitUntil(() => tryLock(descriptor, false))

/** Whether a live run holds the file. */
export function isLocked(file: string): boolean {
  let descriptor: number
  try {
    descriptor = fs.openSync(file, 'r')
  } catch {
    return false
  }
  const isFree = tryLock(descriptor, true)
  fs.closeSync(descriptor)
  return !isFree
}

export const busy = 'another run is writing to this book'
