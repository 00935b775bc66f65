import {existsSync, readdirSync} from 'node:fs'
import path from 'node:path'
import type {ResolvedConfig} from 'vite'
import {
  type BuildOptions,
  type BuildResult,
  FolderChecker,
  originAt,
  readOutput,
  relativePath,
  sourcesIn,
} from 'xhtml-patterns-build'

interface KitOptions {
  paths?: {base?: string; assets?: string}
  files?: {routes?: string; assets?: string}
}

function kitOptionsOf({plugins}: ResolvedConfig): KitOptions {
  const api: {options?: {kit?: KitOptions}} | undefined = plugins.find(
    ({name}) => name === 'vite-plugin-sveltekit-setup',
  )?.api
  return api?.options?.kit ?? {}
}

/** Any route may be rendered by a server. A `(group)` is no part of its URL. */
function routesIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder, {recursive: true, encoding: 'utf8'}) : []
  return names
    .filter((name) => /^\+(page|server)\b/.test(path.basename(name)))
    .map((name) => `/${relativePath(folder, path.dirname(name))}`.replace(/\/\([^/]*\)/g, ''))
}

/** Checks what SvelteKit has prerendered, before its adapter copies and compresses it. `config` is the server build's. */
export function checkPrerendered(config: ResolvedConfig, options: BuildOptions): Promise<BuildResult> {
  const {root} = config
  const {paths = {}, files = {}} = kitOptionsOf(config)
  const routesFolder = path.resolve(root, files.routes ?? 'src/routes')
  const otherSources = sourcesIn(root, [path.dirname(routesFolder)])
  const read = (folder: string) => {
    const location = path.resolve(root, config.build.outDir, '..', folder)
    return existsSync(location) ? readOutput(location) : []
  }
  // SvelteKit does not say which route made a page, but a route without parameters has the page's path.
  const routeOf = (page: string) => {
    const folder = path.resolve(routesFolder, page.replace(/(^|\/)index\.html$|\.html$/, ''))
    const source = ['svelte', 'md', 'svx']
      .map((ending) => path.join(folder, `+page.${ending}`))
      .find(existsSync)
    return source ? originAt(root, source, true) : undefined
  }
  const site = [
    ...read('prerendered/pages').map((file) => ({...file, origin: routeOf(file.path), otherSources})),
    ...read('prerendered/dependencies'),
    ...read('client').map((file) => ({
      ...file,
      origin: originAt(root, path.join(files.assets ?? 'static', file.path)),
    })),
  ]
  return new FolderChecker(root, options).fix(site, [paths.assets ?? '', paths.base ?? '', config.base], {
    routes: routesIn(routesFolder),
  })
}
