import {proxy, type Remote, wrap} from 'comlink'
import type {OnStep} from '../types.ts'
import type {BookWorker} from '../worker/index.ts'

export type Task<Result> = (worker: Remote<BookWorker>, onStep: OnStep) => Promise<Result>

/** The page's end of a worker that holds one book. */
export class Checker {
  readonly #worker = new Worker(new URL('../worker/index.ts', import.meta.url), {type: 'module'})
  readonly #remote = wrap<BookWorker>(this.#worker)
  readonly #crash = new Promise<never>((_, reject) => {
    this.#worker.addEventListener('error', () =>
      reject(new Error('The checker could not be loaded, or has stopped. Reload the page to try again')),
    )
  })
  #queue: Promise<unknown> = Promise.resolve()

  /** Tasks take turns, so that one which nobody waits for any more can be skipped. */
  run<Result>(task: Task<Result>, signal?: AbortSignal, onStep: OnStep = () => {}): Promise<Result> {
    const result = this.#queue.then(() => {
      signal?.throwIfAborted()
      return Promise.race([task(this.#remote, proxy(onStep)), this.#crash])
    })
    this.#queue = result.catch(() => {})
    return result
  }

  /** Stops the work at once, and frees the book's memory. */
  close(): void {
    this.#worker.terminate()
  }
}

export function describeFailure({name, message}: Error): string {
  return name === 'InputError' ? message : `Unexpected failure: ${message}`
}
