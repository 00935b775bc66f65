import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {
  type BuildOptions,
  FolderChecker,
  type Logger,
  originAt,
  readOutput,
  report,
  sourcesIn,
} from 'xhtml-patterns-build'
import type {Config, Route} from './astro.ts'
import {originOf, serverRoutes} from './routes.ts'

interface Build {
  config: Config
  routes: readonly Route[]
  options: BuildOptions
  logger: Logger
  dir: URL
  /** The files that each route wrote, by its pattern. */
  assets: ReadonlyMap<string, readonly URL[]>
}

export async function checkBuild({config, routes, options, logger, dir, assets}: Build): Promise<void> {
  const root = fileURLToPath(config.root)
  const routeByFile = new Map(
    routes.flatMap((route) =>
      (assets.get(route.pattern) ?? []).map((url) => [fileURLToPath(url), route] as const),
    ),
  )
  const sources = sourcesIn(root, [fileURLToPath(config.srcDir)])
  const files = readOutput(fileURLToPath(dir)).map((file) => {
    const route = routeByFile.get(file.location)
    const origin = route
      ? originOf(config, route)
      : originAt(root, path.join(fileURLToPath(config.publicDir), file.path))
    // The author has no say in the markup of a redirect.
    return {
      ...file,
      origin,
      otherSources: route && sources,
      context: file.context || route?.type === 'redirect',
    }
  })
  const {assetsPrefix = {}} = config.build
  const prefixes = typeof assetsPrefix === 'string' ? [assetsPrefix] : Object.values(assetsPrefix)
  const result = await new FolderChecker(root, options).fix(files, [...prefixes, config.base], {
    routes: serverRoutes(routes),
  })
  if (!result.summary && result.condensed.length === 0)
    logger.warn('no page was seen: a build only has the prerendered ones. `astro dev` checks the others')
  report(result, logger)
}
