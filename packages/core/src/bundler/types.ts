import type {InputFile, Options} from '../run/types.ts'

/** What all build plugins accept. */
export interface BuildOptions extends Options {
  /** With `false`, errors that remain are reported as warnings and the build succeeds. */
  failOnError?: boolean | undefined
  /** Globs for the paths in the output to report on and fix; by default all. Other files are only read. */
  include?: string | readonly string[] | undefined
  /** Globs for the paths in the output to leave alone. */
  exclude?: string | readonly string[] | undefined
  /** Log each fix at its place. It costs one more check. */
  listFixes?: boolean | undefined
}

export interface EpubOptions {
  /** In the output; by default `book.epub`. */
  fileName?: string | undefined
  /** These four are for a build that has no package file. */
  title?: string | undefined
  author?: string | undefined
  language?: string | undefined
  /** Paths or globs in the output, in reading order. By default all pages, in the order of their names. */
  pages?: string | readonly string[] | undefined
}

/** What the Vite and Webpack plugins accept. */
export interface BookBuildOptions extends BuildOptions {
  /** Pack the build's pages as a book. */
  epub?: EpubOptions | boolean | undefined
}

export interface CheckOptions {
  /** No rebuild will follow, which saves the cost of keeping what was parsed. */
  isLast?: boolean | undefined
  /** The files are only a part of the build, as in a dev server. */
  isPartial?: boolean | undefined
  /** Routes that have no file, since a server renders them: `/shop/[item]`. Links to them are not dead. */
  routes?: readonly string[] | undefined
}

export interface Origin {
  path: string
  read(): Uint8Array | undefined
  /** It is Markdown or a template, and so shares only pieces with the output. */
  isTemplate?: boolean | undefined
}

/** A file of the build's output. One whose `value` is a function is copied, and so names no hashed file. */
export interface BuildFile extends InputFile {
  /** The hashes in its name, which must change when its content does. */
  hashes?: readonly string[] | undefined
  /** The file that it was made from. Findings point there where they can. */
  origin?: Origin | undefined
  /** Layouts and Markdown files that may have gone into it. One is named only if the markup is found in it and no other. */
  otherSources?: (() => readonly Origin[]) | undefined
  /** The bundler computes its `integrity` value again later, and finds the places by the old one. */
  keepsIntegrity?: boolean | undefined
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
  /** The findings as they are to be shown: what repeats is there once, with a count, and what nobody can act on is not. */
  condensed: Finding[]
  /** Warnings about the options. */
  notices: string[]
  /** How many findings each rule fixed. */
  fixed: Record<string, number>
  /** With `listFixes`, a line for each fix. */
  fixes: string[]
  /** The new content of each file that changed, by the path that it was given with. */
  outputs: Map<string, Uint8Array>
  /** The name or hash, with each hash that went stale replaced. `outputs` already uses the new ones. */
  rehash(name: string): string
  /** Names the preset and counts the fixes. Absent if the build has no pages. */
  summary?: string
  /** With the option `epub`, the packed book. Absent if an error remains. */
  epub?: {fileName: string; value: Uint8Array}
}
