import {statSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {isPagePath} from 'rehype-xhtml-patterns'
import type {BookSource} from './input/find-books.ts'
import {displayPath, filesBelow} from './input/folders.ts'
import runJob, {type Job, type Outcome} from './job.ts'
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
  if (queue.reduce((total, {size}) => total + size, 0) < bytesWorthThreads) {
    for (const {job, index} of queue) {
      const name = displayPath(job.source.root || (job.source.named[0] ?? ''))
      onOutcome(
        await runJob(job, ({stage, done, total}) => progress.show(`${name}: ${stage} ${done}/${total}`)),
        index,
      )
    }
    return
  }

  const {default: Tinypool} = await import('tinypool')
  const pool = new Tinypool({
    filename: new URL('./job.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  })
  let done = 0
  const ticker = setInterval(() => progress.show(`${done}/${jobs.length} books`), 200)
  try {
    // The largest go first, so that no thread is left alone with one at the end.
    const running = queue
      .sort((one, other) => other.size - one.size)
      .map(async ({job, index}) => {
        onOutcome(await pool.run(job), index)
        done++
      })
    await Promise.all(running)
  } finally {
    clearInterval(ticker)
    await pool.destroy()
  }
}

function sizeOf({kind, root, files}: BookSource): number {
  const documents =
    kind === 'archive' ? [root] : (kind === 'package' ? filesBelow(root) : files).filter(isPagePath)
  return documents.reduce((total, file) => total + statSync(file).size, 0)
}
