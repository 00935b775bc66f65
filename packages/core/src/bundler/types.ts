import type {InputFile, Options} from '../types.ts'

/** What both build plugins accept. */
export interface BuildOptions extends Options {
  /** With `false`, errors that remain are reported as warnings and the build succeeds. */
  failOnError?: boolean | undefined
}

/** A file of the build's output. One whose `value` is a function is copied, and so names no hashed file. */
export interface BuildFile extends InputFile {
  /** The hashes in its name, which must change when its content does. */
  hashes?: readonly string[] | undefined
  /** The file that it was made from. Findings point there where they can. */
  origin?: {path: string; read(): Uint8Array | undefined} | undefined
}

export interface Finding {
  path: string
  line: number
  column: number
  /** Whether it fails the build. */
  isError: boolean
  /** One line, with the place and the rule's id. */
  text: string
}

export interface BuildResult {
  findings: Finding[]
  /** The new content of each file that changed, by the path that it was given with. */
  outputs: Map<string, Uint8Array>
  /** The name or hash, with each hash that went stale replaced. `outputs` already uses the new ones. */
  rehash(name: string): string
  /** Names the preset and counts the fixes. Absent if the build has no pages. */
  summary?: string
}
