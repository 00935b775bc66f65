import type {BuildOptions, BuildResult} from 'rehype-xhtml-patterns/bundler'
import type {DiskFile, DiskOrigin} from '../files.ts'

/** A file without its functions, which cannot be sent to another process. */
export interface SentFile extends Omit<DiskFile, 'value' | 'origin'> {
  origin: Omit<DiskOrigin, 'read'> | undefined
}

export interface Question {
  files: SentFile[]
  publicUrls: readonly string[]
  options: BuildOptions
}

/** What a build needs to write its fixes and report the rest. */
export type Outcome = Pick<BuildResult, 'outputs' | 'condensed' | 'summary'>
