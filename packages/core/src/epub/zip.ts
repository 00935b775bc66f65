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
  modified?: Date | undefined
}
