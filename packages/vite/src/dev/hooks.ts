import type {Plugin} from 'vite'
import {type BuildOptions, prefixed} from 'xhtml-patterns-build'
import {frameworkOf, noPageNotice} from '../frameworks.ts'
import {LiveBook} from './live-book.ts'
import {Reporter} from './reporter.ts'
import {serveFixedFiles} from './serve.ts'

export function devHooks(
  options: BuildOptions,
): Pick<Plugin, 'configureServer' | 'transformIndexHtml' | 'hotUpdate' | 'handleHotUpdate'> {
  let book: LiveBook | undefined
  const follow = (file: string): void => {
    if (book?.invalidate(file)) book.refresh()
  }
  return {
    configureServer(server) {
      const {config, httpServer} = server
      if (frameworkOf(config)) {
        httpServer?.once('listening', () => prefixed(config.logger).warn(noPageNotice(config)))
        return
      }
      const reporter = new Reporter(server)
      const own = new LiveBook(server, options, (state) => reporter.report(state))
      book = own
      server.middlewares.use(serveFixedFiles(config, own))
      httpServer?.once('listening', () => own.refresh())
      // `hotUpdate` is not called when hot updates are off, and Vite 5 has no hook for new and deleted files.
      server.watcher.on('all', (event, file) =>
        server.environments || event === 'change' ? own.invalidate(file) : follow(file),
      )
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html, {server, filename}) => server && book?.fixPage(filename, html),
    },
    // Unlike the watcher's events, this comes after Vite has dropped what it compiled from the old file.
    hotUpdate({file}) {
      if (this.environment.name === 'client') follow(file)
    },
    // Only Vite 5 calls this where there is a `hotUpdate`.
    handleHotUpdate: ({file}) => follow(file),
  }
}
