import {constants} from 'node:os'

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

let holds = 0

function exitFor(signal: NodeJS.Signals): never {
  process.exit(128 + constants.signals[signal])
}

/** With a listener, a signal waits until synchronous work is over. Returns the function that ends the hold. */
export function holdSignals(): () => void {
  if (holds++ === 0) for (const signal of signals) process.on(signal, exitFor)
  const release = (): void => {
    if (--holds === 0) for (const signal of signals) process.off(signal, exitFor)
  }
  // A waiting signal is delivered when the loop next polls, which may be after the first of these.
  return () => void setImmediate(() => setImmediate(release))
}
