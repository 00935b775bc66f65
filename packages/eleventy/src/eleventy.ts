// The parts of Eleventy's configuration API that are used here. Eleventy publishes no types for them.

export interface Result {
  inputPath: string
  /** False for a template that is rendered but not written. */
  outputPath: string | false | undefined
  content: string | Uint8Array
}

export interface AfterEvent {
  directories: {output: string; includes: string; layouts?: string | undefined}
  results: (Result | undefined)[]
  runMode: 'build' | 'watch' | 'serve'
  outputMode: string
  incremental: boolean
}

export interface EleventyConfig {
  pathPrefix?: string | undefined
  logger: {logWithOptions(line: {message: string; type: string; color?: string; force: boolean}): void}
  versionCheck(range: string): void
  on(name: 'eleventy.after', listener: (event: AfterEvent) => Promise<void>): void
  /** The map leads from each copy's URL to its source. */
  on(name: 'eleventy.passthrough', listener: (event: {map: Record<string, string>}) => void): void
}
