import {type BuildOptions, pluginName, validateBuildOptions} from 'xhtml-patterns-build'
import type {Config, Integration, Route} from './astro.ts'
import {checkBuild} from './build.ts'
import {servePagesFixed} from './dev.ts'

export type Options = BuildOptions

/** Checks the pages that Astro builds as one site, and fixes them in the output and in the dev server. */
export default function xhtmlPatterns(options: Options = {}): Integration {
  validateBuildOptions(options)
  let config: Config
  let routes: readonly Route[] = []
  return {
    name: pluginName,
    hooks: {
      'astro:config:done'(event) {
        config = event.config
      },
      'astro:routes:resolved'(event) {
        routes = event.routes
      },
      'astro:server:setup'({server, logger}) {
        server.middlewares.use(servePagesFixed({server, config, logger, options, routes: () => routes}))
      },
      'astro:build:done': (event) => checkBuild({...event, config, routes, options}),
    },
  }
}
