import {isDeepStrictEqual} from 'node:util'
import type {ErrorPayload, ViteDevServer} from 'vite'
import {pluginName} from '../name.ts'
import type {BookState} from './live-book.ts'

/** Keeps the terminal and the browsers up to date with the latest check. */
export class Reporter {
  readonly #server: ViteDevServer
  #previous: BookState | undefined
  #overlay: ErrorPayload | undefined

  constructor(server: ViteDevServer) {
    this.#server = server
    server.ws.on('vite:client:connect', (_, client) => this.#overlay && client.send(this.#overlay))
  }

  report(state: BookState): void {
    if (!isDeepStrictEqual(state.findings, this.#previous?.findings)) this.#print(state)
    this.#updateBrowsers(state)
    this.#previous = state
  }

  #print({findings, summary}: BookState): void {
    const {logger} = this.#server.config
    for (const {text, isError} of findings) logger[isError ? 'error' : 'warn'](`${pluginName}: ${text}`)
    if (summary) logger.info(`${pluginName}: ${summary}`)
  }

  #updateBrowsers(state: BookState): void {
    const {ws} = this.#server
    const errors = state.findings.filter(({isError}) => isError).map(({text}) => text)
    const isMended = this.#overlay !== undefined && errors.length === 0
    this.#overlay =
      errors.length > 0
        ? {type: 'error', err: {message: errors.join('\n'), stack: '', plugin: pluginName}}
        : undefined
    // With nobody listening, Vite would keep the message for a later visitor, when it may no longer hold.
    if (ws.clients.size === 0) return
    // Only a reload closes the overlay. After one, the client connects and gets the errors that are left.
    if (isMended || state.isPublicEdited) ws.send({type: 'full-reload'})
    else if (this.#overlay) ws.send(this.#overlay)
  }
}
