// The parts of Astro's integration API that are used here. Astro is no dependency, so that no version is shut out.
import type {IncomingMessage, ServerResponse} from 'node:http'
import type {Logger, ModuleServer} from 'xhtml-patterns-build'

export interface Config {
  root: URL
  srcDir: URL
  publicDir: URL
  base: string
  build: {format: string; assetsPrefix?: string | Record<string, string> | undefined}
}

export interface Route {
  pattern: string
  patternRegex: RegExp
  /** The page's file, relative to the root. */
  entrypoint: string
  type: string
  isPrerendered: boolean
}

export type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void

export interface DevServer extends ModuleServer {
  middlewares: {use(middleware: Middleware): unknown}
}

export interface Integration {
  name: string
  hooks: {
    'astro:config:done'(event: {config: Config}): void
    'astro:routes:resolved'(event: {routes: Route[]}): void
    'astro:server:setup'(event: {server: DevServer; logger: Logger}): void
    'astro:build:done'(event: {dir: URL; assets: Map<string, URL[]>; logger: Logger}): Promise<void>
  }
}
