import {isDeepStrictEqual} from 'node:util'
import type {ErrorPayload, ViteDevServer} from 'vite'
import {isPagePath, pluginName, prefixed, showFindings} from 'xhtml-patterns-build'
import {noPageNotice} from '../frameworks.ts'
import type {BookState} from './live-book.ts'

/** Keeps the terminal and the browsers up to date with the latest check. */
export class Reporter {
  readonly #server: ViteDevServer
  #previous: BookState | undefined
  #overlay: ErrorPayload | undefined

  constructor(server: ViteDevServer) {
    this.#server = server
    server.ws.on('connection', (socket) => this.#overlay && socket.send(JSON.stringify(this.#overlay)))
  }

  report(state: BookState): void {
    const {config} = this.#server
    const logger = prefixed(config.logger)
    if (!isDeepStrictEqual(state.findings, this.#previous?.findings)) showFindings(state, logger)
    if (!this.#previous && !state.summary && !config.build.lib) logger.warn(noPageNotice(config))
    this.#updateBrowsers(state)
    this.#previous = state
  }

  #updateBrowsers(state: BookState): void {
    const {ws} = this.#server
    const errors = state.condensed.filter(({isError}) => isError).map(({text}) => text)
    const isMended = this.#overlay !== undefined && errors.length === 0
    this.#overlay =
      errors.length > 0
        ? {type: 'error', err: {message: errors.join('\n'), stack: '', plugin: pluginName}}
        : undefined
    // With nobody listening, Vite would keep the message for a later visitor, when it may no longer hold.
    if (ws.clients.size === 0) return
    // Vite swaps an edited stylesheet into the open page, whose fixes were made for the old one.
    const isRefixed =
      state.isEdited && this.#previous && !isDeepStrictEqual(fixedPages(state), fixedPages(this.#previous))
    // Only a reload closes the overlay. After one, the client connects and gets the errors that are left.
    if (isMended || isRefixed || state.isPublicEdited) ws.send({type: 'full-reload'})
    else if (this.#overlay) ws.send(this.#overlay)
  }
}

const updateStamps = /[?&]t=\d{13}/g

function fixedPages({outputs}: BookState): string[] {
  return [...outputs].flatMap(([path, bytes]) =>
    isPagePath(path) ? Buffer.from(bytes).toString().replace(updateStamps, '') : [],
  )
}
