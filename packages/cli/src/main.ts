import {findBooks} from 'xhtml-patterns-build/books'
import manifest from '../package.json' with {type: 'json'}
import {type Arguments, parseArguments} from './arguments.ts'
import {CliError, describeFailure} from './errors.ts'
import {explain, listRules, usage} from './help.ts'
import {jobFromStandardInput} from './input/standard-input.ts'
import type {Job, Outcome} from './job.ts'
import {settleInterruptedWrites} from './output/interrupted-writes.ts'
import {watchStreams} from './output/streams.ts'
import {writeFiles} from './output/write-files.ts'
import {complain, printOutcomes} from './report/print.ts'
import {ProgressLine} from './report/progress.ts'
import {runJobs} from './run-jobs.ts'

const {stdout, stderr} = process

/** Runs the command, and returns its exit status. */
export async function main(args: string[]): Promise<number> {
  const whyUnprinted = watchStreams()
  const status = await runCommand(args)
  const failure = await whyUnprinted()
  if (failure) complain(failure)
  return failure ? 2 : status
}

async function runCommand(args: string[]): Promise<number> {
  try {
    const flags = parseArguments(args)
    const answer = helpText(flags)
    if (answer !== undefined) {
      stdout.write(answer)
      return 0
    }
    if (flags.rebuild) return await (await import('./rebuild/index.ts')).rebuild(flags)
    if (!flags.watch) return await check(flags, await (flags.review ? reviewJobs : createJobs)(flags))
    const {watch} = await import('./watch/index.ts')
    return await watch(flags, () => createJobs(flags))
  } catch (error) {
    complain(describeFailure(error))
    return 2
  }
}

function helpText(flags: Arguments): string | undefined {
  if (flags.help) return usage
  if (flags.version) return `${manifest.version}\n`
  if (flags['list-rules']) return listRules()
  return flags.explain === undefined ? undefined : explain(flags.explain)
}

async function createJobs(flags: Arguments): Promise<Job[]> {
  if (flags.paths.every((given) => given === '-')) return [await jobFromStandardInput(flags)]
  if (flags['file-path']) throw new CliError('`--file-path` names standard input, so it cannot go with paths')
  let sources = await findBooks(flags.paths)
  if ((flags.changesBook || flags.review || flags.output) && !flags.diff) {
    const notices = sources.flatMap((source) => settleInterruptedWrites(source, flags.output))
    for (const notice of notices) complain(notice)
    // Files may have come or gone.
    if (notices.length > 0) sources = await findBooks(flags.paths)
  }
  if (flags.output && sources.length > 1)
    throw new CliError(`\`--output\` takes one book, but there are ${sources.length}`)
  return sources.map((source) => ({source, flags}))
}

/** The jobs, once their books' configurations hold the editor's answers. */
async function reviewJobs(flags: Arguments): Promise<Job[]> {
  if (!process.stdin.isTTY || !(stdout.isTTY || stderr.isTTY))
    throw new CliError(
      '`--review` asks questions, and needs a terminal; without one, list the phrases in the option `terms` of `lang-missing`, and the classes in `rename` of `semantic-class-name`',
    )
  if (flags.paths.every((given) => given === '-')) throw new CliError('`--review` needs the path of a book')
  const jobs = await createJobs(flags)
  const {review} = await import('./review/index.ts')
  await review(jobs)
  return jobs
}

async function check(flags: Arguments, jobs: readonly Job[]): Promise<number> {
  const progress = new ProgressLine()
  const outcomes: Outcome[] = []
  const piped = flags.changesBook && !flags.diff && !flags.output ? jobs[0]?.stdin : undefined
  await runJobs(jobs, progress, (outcome, index) => {
    const fixed = outcome.writes.find(({file}) => file === piped?.file)?.value
    if (piped) stdout.write(fixed instanceof Uint8Array ? fixed : piped.value)
    outcomes[index] = piped ? outcome : written(outcome)
  })
  progress.clear()

  return printOutcomes(flags, outcomes, piped || flags.diff ? stderr : stdout)
}

/** If the write fails, nothing was fixed, and the report would not be true. */
function written(outcome: Outcome): Outcome {
  try {
    if (outcome.writes.length > 0) writeFiles(outcome.writes, outcome.relied)
    return {...outcome, writes: []}
  } catch (error) {
    return {writes: [], diff: '', notices: [], failure: describeFailure(error)}
  }
}
