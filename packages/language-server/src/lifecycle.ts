import {ErrorCodes, ResponseError} from 'vscode-languageserver/node'

/** The protocol lets a server answer only between `initialize` and `shutdown`. */
export class Lifecycle {
  #stage: 'new' | 'running' | 'ended' = 'new'

  get isRunning(): boolean {
    return this.#stage === 'running'
  }

  start(): void {
    if (this.#stage !== 'new')
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has been initialized already')
    this.#stage = 'running'
  }

  end(): void {
    this.assertRunning()
    this.#stage = 'ended'
  }

  assertRunning(): void {
    if (this.#stage === 'new')
      throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server has not been initialized')
    if (this.#stage === 'ended')
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down')
  }
}
