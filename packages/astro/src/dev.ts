import {fileURLToPath} from 'node:url'
import {
  type BuildFile,
  type BuildOptions,
  copiedFiles,
  type Logger,
  linkResources,
  ProjectChecker,
  pathBelowBase,
  showFindings,
  sourcesIn,
  withoutAddedLinks,
} from 'xhtml-patterns-build'
import type {Config, DevServer, Middleware, Route} from './astro.ts'
import {linkHotStyles} from './hot-styles.ts'
import {interceptPage} from './intercept.ts'
import {originOf} from './routes.ts'

interface Dev {
  server: DevServer
  config: Config
  options: BuildOptions
  logger: Logger
  routes(): readonly Route[]
}

/** Astro renders a page only when it is asked for, so each is checked then, with its CSS and scripts. */
export function servePagesFixed({server, config, options, logger, routes}: Dev): Middleware {
  const root = fileURLToPath(config.root)
  const checker = new ProjectChecker(root, options)
  const shown = new Map<string, string>()

  async function fix(pathname: string, html: Buffer): Promise<Uint8Array> {
    const path = pageAt(pathname, config.build.format)
    const route = routes().find(({patternRegex}) => patternRegex.test(`/${pathname}`))
    const copied = copiedFiles(root, fileURLToPath(config.publicDir))
    const resources = new Map<string, BuildFile>(copied.map((file) => [file.path, file]))
    const linked = linkHotStyles(html.toString(), resources)
    const value = await linkResources(server, path, linked.html, resources)
    const page = {
      path,
      value,
      origin: originOf(config, route),
      otherSources: sourcesIn(root, [fileURLToPath(config.srcDir)]),
    }
    // As in a build, only the page may change.
    const context = [...resources.values()].map((file) => ({...file, context: true}))
    const result = await checker.check([page, ...context], [config.base], {
      isPartial: true,
      routes: routes().map(({pattern}) => pattern),
    })

    const findings = JSON.stringify(result.condensed)
    if (result.summary && shown.get(path) !== findings)
      showFindings({...result, summary: `${path}: ${result.summary}`}, logger)
    shown.set(path, findings)
    const output = result.outputs.get(path)
    return output ? Buffer.from(linked.restore(withoutAddedLinks(Buffer.from(output).toString()))) : html
  }

  return (request, response, next) => {
    // Astro has taken its base off the URL by now.
    const pathname = request.method === 'GET' ? pathBelowBase(request.url ?? '', '/') : undefined
    if (pathname !== undefined) {
      interceptPage(response, (html) =>
        fix(pathname, html).catch((error) => {
          logger.error(error instanceof Error ? error.message : String(error))
          return html
        }),
      )
    }
    next()
  }
}

/** The file that a build would write, which is what `include` and `exclude` speak of. */
function pageAt(pathname: string, format: Config['build']['format']): string {
  const name = pathname.replace(/\/$/, '')
  if (/\.html$/.test(name)) return name
  if (!name) return 'index.html'
  return format === 'directory' ? `${name}/index.html` : `${name}.html`
}
