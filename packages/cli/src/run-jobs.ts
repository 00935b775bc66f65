import {statSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {setImmediate} from 'node:timers/promises'
import {isPagePath} from 'rehype-xhtml-patterns'
import {type BookSource, displayPath, filesBelow} from 'xhtml-patterns-build/books'
import {type Job, type Outcome, runJob} from './job.ts'
import type {ProgressLine} from './report/progress.ts'

// Below this, starting threads costs more than it saves.
const bytesWorthThreads = 2_000_000

/** Hands over each outcome as it comes, so that only the books in flight are held in memory. */
export async function runJobs(
  jobs: readonly Job[],
  progress: ProgressLine,
  onOutcome: (outcome: Outcome, index: number) => void,
): Promise<void> {
  const threads = Math.min(jobs.length, availableParallelism())
  const queue = jobs.map((job, index) => ({job, index, size: threads > 1 ? sizeOf(job.source) : 0}))
  let done = 0
  const finish = (outcome: Outcome, index: number): void => {
    onOutcome(outcome, index)
    done++
  }

  async function workHere(): Promise<void> {
    for (let next = queue.shift(); next; next = queue.shift()) {
      const {root, named} = next.job.source
      const name = jobs.length > 1 ? `${done}/${jobs.length} books` : displayPath(root || (named[0] ?? ''))
      finish(
        await runJob(next.job, {
          onProgress: (step) => progress.show(`${name}: ${step.stage} ${step.done}/${step.total}`),
        }),
        next.index,
      )
      // Lets the pool hand over its results.
      await setImmediate()
    }
  }
  if (queue.reduce((total, {size}) => total + size, 0) < bytesWorthThreads) return workHere()

  // The workers start with the largest books, and this thread with the smallest, so that it is never away for long.
  queue.sort((one, other) => one.size - other.size)
  const workers = threads - 1
  const {default: Tinypool} = await import('tinypool')
  const filename = new URL('./worker.js', import.meta.url).href
  const pool = new Tinypool({filename, minThreads: workers, maxThreads: workers, concurrentTasksPerWorker: 2})
  async function feedPool(leaving: number): Promise<void> {
    while (queue.length > leaving) {
      const next = queue.pop()
      if (next) finish(await pool.run(next.job), next.index)
    }
  }
  try {
    // While there is plenty to do, each worker has a second book waiting.
    const lanes = [0, 2 * threads].flatMap((leaving) =>
      Array.from({length: workers}, () => feedPool(leaving)),
    )
    await Promise.all([...lanes, workHere()])
  } finally {
    await pool.destroy()
  }
}

function sizeOf({kind, root, files}: BookSource): number {
  const documents =
    kind === 'archive' ? [root] : (kind === 'package' ? filesBelow(root) : files).filter(isPagePath)
  return documents.reduce((total, file) => total + statSync(file).size, 0)
}
