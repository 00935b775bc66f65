import {
  type BuildOptions,
  FolderChecker,
  type Logger,
  prefixed,
  report,
  showFindings,
  sourcesIn,
  validateBuildOptions,
} from 'xhtml-patterns-build'
import type {EleventyConfig, Result} from './eleventy.ts'
import {pathOf, siteFiles} from './files.ts'

export type Options = BuildOptions

/** Checks the pages that Eleventy writes as one site, and fixes them in the output and so in the dev server. */
export default function xhtmlPatterns(config: EleventyConfig, options: Options = {}): void {
  config.versionCheck('>=3.0')
  validateBuildOptions(options)
  const checker = new FolderChecker(process.cwd(), options)
  const logger = loggerOf(config)
  let passthrough: Record<string, string> = {}

  config.on('eleventy.passthrough', ({map}) => {
    passthrough = {...passthrough, ...map}
  })
  config.on('eleventy.after', async ({directories, results, runMode, outputMode, incremental}) => {
    const {output, includes, layouts = includes} = directories
    const written =
      outputMode === 'fs' ? results.filter((result): result is Result => Boolean(result?.outputPath)) : []
    if (written.length === 0) {
      if (!incremental) logger.warn('no page was seen: only pages that Eleventy writes to disk are checked')
      return
    }
    const base = `/${config.pathPrefix ?? ''}`.replace(/^\/+/, '/')
    const otherSources = sourcesIn(process.cwd(), [includes, layouts])
    const files = siteFiles(output, written, passthrough).map((file) =>
      file.origin?.isTemplate ? {...file, otherSources} : file,
    )
    const result = await checker.fix(files, [base], {isLast: runMode === 'build'})
    // The dev server patches an open page with this content, and not with the file.
    for (const page of written) {
      const fixed = result.outputs.get(pathOf(output, page))
      if (fixed) page.content = typeof page.content === 'string' ? Buffer.from(fixed).toString() : fixed
    }
    // An error thrown in the first build would end the dev server.
    if (runMode === 'build') report(result, logger)
    else showFindings(result, logger)
  })
}

function loggerOf(config: EleventyConfig): Logger {
  // Without `force`, `--quiet` would hide findings, though it is meant for the list of written files.
  const to = (type: string, color?: string) => (message: string) =>
    config.logger.logWithOptions({message, type, color, force: true})
  return prefixed({info: to('log'), warn: to('warn', 'yellow'), error: to('error', 'red')})
}
