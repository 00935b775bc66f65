import {configure} from '@zip.js/zip.js/lib/zip-core-native.js'

// Callers already run in a worker where that matters.
configure({useWebWorkers: false})

export {
  type Entry,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js/lib/zip-core-native.js'

export interface EpubEntry {
  /** With forward slashes; a folder's path ends in one. */
  path: string
  value: Uint8Array
  /** The bytes of a name that is not in UTF-8. They are written back as they are, since `path` is only a guess. */
  rawName?: Uint8Array | undefined
  /** The folder that the archive had the whole book in. It is no part of `path`, and is not written back. */
  storedIn?: string | undefined
  modified?: Date | undefined
}
