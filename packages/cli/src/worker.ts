import {setImmediate} from 'node:timers/promises'
import {type Job, type Outcome, runJob} from './job.ts'

let previous: Promise<unknown> = Promise.resolve()

/** A worker is handed its next book early, but starts on it only when the last one's outcome has been sent. */
export default function runInTurn(job: Job): Promise<Outcome> {
  const outcome = previous.then(() => runJob(job))
  previous = Promise.allSettled([outcome]).then(() => setImmediate())
  return outcome
}
