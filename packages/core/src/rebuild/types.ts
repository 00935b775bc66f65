import type {InputFile} from '../run/types.ts'

export interface RebuildOptions {
  /** These three override what the source says. */
  title?: string | undefined
  author?: string | undefined
  language?: string | undefined
  /** CSS to use in place of ours. Rules for the book's own looks are added to it. */
  stylesheet?: string | undefined
  /** By a line's words: its depth in the outline, from 1, or `false` if it is no heading. */
  headings?: Readonly<Record<string, number | false>> | undefined
  /** By a look, as the account describes it: a role, a class name, or `body`. */
  looks?: Readonly<Record<string, string>> | undefined
  /** The time of the package's `dcterms:modified`. */
  now?: Date | undefined
  onProgress?: ((progress: RebuildProgress) => void) | undefined
}

export interface RebuildProgress {
  stage: 'read' | 'recognise' | 'write' | 'verify'
  done: number
  total: number
}

export interface RebuiltFile {
  /** From the book's root. */
  path: string
  value: Uint8Array
}

/** A passage of the source. */
export interface Sample {
  path: string
  /** Of its element's start tag, if the source is markup. */
  line?: number | undefined
  column?: number | undefined
  text: string
}

export interface OutlineEntry {
  /** As the contents give it. */
  label: string
  /** The key of the option `headings` for it; absent if it has no heading. */
  heading?: string | undefined
  /** From 1. */
  depth: number
  /** The file that it opens; absent for a subsection. */
  path?: string | undefined
  id: string
  source: Sample
  children: OutlineEntry[]
}

/** A look that stands apart from the body text, and that no recogniser knew. */
export interface LookQuestion {
  /** Its key in the option `looks`, such as `centred, italic`. */
  look: string
  /** The answer that was given, if one was. */
  answer?: string | undefined
  /** Why some of its blocks did not follow the answer. */
  whyNot?: string | undefined
  /** The class that its blocks have, if they have one. */
  className?: string | undefined
  count: number
  /** CSS declarations that show it. */
  style: string
  samples: Sample[]
}

export interface Dropped {
  /** In the singular: `typed bullet`. */
  what: string
  count: number
  examples: string[]
}

export interface RebuildAccount {
  title: string
  author: string | undefined
  /** `und` if nothing says what it is. */
  language: string
  outline: OutlineEntry[]
  /** Short lines that stand apart and were not taken for headings. Any can be named in `headings`. */
  otherLines: Sample[]
  /** By kind, in the singular: `chapter`, `note`, `quotation`. */
  found: Record<string, number>
  dropped: Dropped[]
  /** Commonest first. */
  looks: LookQuestion[]
  /** Whole sentences about what the source lacks, such as a picture or the target of a link. */
  warnings: string[]
}

export interface RebuildResult {
  /** A whole EPUB, unpacked. */
  files: RebuiltFile[]
  account: RebuildAccount
  /** For a Word file: the pages that it was read into, and the account with its places in those, to show the source. */
  asPages?: {files: readonly InputFile[]; account: RebuildAccount}
}
