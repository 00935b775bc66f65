import type {BuildOptions} from 'rehype-xhtml-patterns/bundler'
import type {Plugin} from 'vite'
import {LiveBook} from './live-book.ts'
import {Reporter} from './reporter.ts'
import {serveFixedFiles} from './serve.ts'

export function devHooks(
  options: BuildOptions,
): Pick<Plugin, 'configureServer' | 'transformIndexHtml' | 'hotUpdate'> {
  let book: LiveBook | undefined
  return {
    configureServer(server) {
      const reporter = new Reporter(server)
      const own = new LiveBook(server, options, (state) => reporter.report(state))
      book = own
      server.middlewares.use(serveFixedFiles(server.config, own))
      server.httpServer?.once('listening', () => own.refresh())
      // `hotUpdate` is not called when hot updates are off.
      server.watcher.on('all', (_, file) => own.invalidate(file))
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html, {server, filename}) => server && book?.fixPage(filename, html),
    },
    // Unlike the watcher's events, this comes after Vite has dropped what it compiled from the old file.
    hotUpdate({file}) {
      if (this.environment.name === 'client' && book?.invalidate(file)) book.refresh()
    },
  }
}
