import {setImmediate} from 'node:timers/promises'
import {causeOf} from '../errors.ts'

/** Catches failed writes to standard output and error, as on a full disk. The result tells of the first, at the end. */
export function watchStreams(): () => Promise<string | undefined> {
  let failure: string | undefined
  const streams = {'standard output': process.stdout, 'standard error': process.stderr}
  for (const [name, stream] of Object.entries(streams)) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may close the pipe early.
      if (error.code !== 'EPIPE') failure ??= `${name}: cannot write: ${causeOf(error)}`
    })
  }
  // A stream reports an error only after the write has returned.
  return () => setImmediate().then(() => failure)
}
