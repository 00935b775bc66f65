import {fileURLToPath} from 'node:url'
import {type DiskFile, originAt} from 'xhtml-patterns-build'
import type {Config, Route} from './astro.ts'

/** A theme such as Starlight brings its own routes, whose files are not the author's to edit. */
export function originOf(config: Config, route: Route | undefined): DiskFile['origin'] {
  if (!route || route.entrypoint.includes('node_modules')) return undefined
  return originAt(fileURLToPath(config.root), route.entrypoint, true)
}

/** The routes that may answer without a file in the output. With an adapter, a redirect has none. */
export function serverRoutes(routes: readonly Route[]): string[] {
  return routes
    .filter(({isPrerendered, type}) => !isPrerendered || type === 'redirect')
    .map(({pattern}) => pattern)
}
