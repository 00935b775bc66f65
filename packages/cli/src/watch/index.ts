import {ParseCache} from 'rehype-xhtml-patterns'
import {WatchedFiles} from 'xhtml-patterns-build/watch'
import type {Arguments} from '../arguments.ts'
import {describeFailure} from '../errors.ts'
import {type Job, type Outcome, runJob} from '../job.ts'
import {complain, printOutcomes} from '../report/print.ts'
import {placesNamedBy} from './places.ts'

const {stdout, stderr} = process
const clearScreen = '\x1b[2J\x1b[H'

/** Reports after each change, for as long as anyone reads. Throws if there is nothing to watch at the start. */
export async function watch(flags: Arguments, findJobs: () => Promise<Job[]>): Promise<number> {
  await findJobs()
  const files = new WatchedFiles()
  const places = placesNamedBy(flags.paths)
  let caches = new Map<string, ParseCache>()

  async function check(): Promise<Outcome[]> {
    for (const place of places) files.watchPlace(place)
    const jobs = await findJobs()
    caches = new Map(jobs.map(({source: {root}}) => [root, caches.get(root) ?? new ParseCache()]))
    const outcomes: Outcome[] = []
    for (const job of jobs) {
      const {root} = job.source
      if (root) files.watchPlace(root)
      outcomes.push(
        await runJob(job, {
          cache: caches.get(root),
          readFile: (file) => files.read(file),
          onAbsent: (file) => files.watchFile(file),
        }),
      )
    }
    return outcomes
  }

  let status = 0
  // A reader such as `head` has had enough.
  stdout.once('error', () => files.close())
  do {
    const outcomes = await check().catch((error: unknown): Outcome[] => [
      {writes: [], diff: '', notices: [], failure: describeFailure(error)},
    ])
    if (stdout.isTTY && flags.format === 'pretty') stdout.write(clearScreen)
    status = printOutcomes(flags, outcomes, stdout)
    for (const failure of files.takeFailures()) complain(failure)
    stderr.write('Watching for changes…\n')
  } while (await files.nextChange())
  return status
}
