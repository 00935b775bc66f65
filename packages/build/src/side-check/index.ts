// On one or two cores, V8's four compiler threads crowd out a check that runs only once. Only a process of its own can
// be given other settings. It is a short cut and no more: if anything goes wrong, the caller checks by itself.
import {type ChildProcess, fork} from 'node:child_process'
import {availableParallelism} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {BuildOptions} from 'rehype-xhtml-patterns/bundler'
import type {DiskFile} from '../files.ts'
import type {Outcome, Question, SentFile} from './messages.ts'

const shortRunFlags = [
  // Leave a core to the check.
  '--v8-pool-size=1',
  '--no-turbo-inlining',
  // Compile while the generator is still at work.
  '--no-lazy',
  '--always-sparkplug',
  '--no-lazy-feedback-allocation',
  // Nearly all that outlives a few moments is needed to the end.
  '--initial-old-space-size=256',
]

/** One at most, so that builds which fail before their check do not pile them up. */
let waiting: {child: ChildProcess; isReady: boolean; started: Promise<boolean>} | undefined

/** Nothing if the process fails or ends first. Its `exit` could come before the end of a long message. */
function nextMessage(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve) => {
    const fail = (): void => resolve(undefined)
    child.once('message', resolve).once('disconnect', fail).on('error', fail)
  })
}

function startChild(): ChildProcess | undefined {
  try {
    const program = fileURLToPath(new URL('side-check.js', import.meta.url))
    return fork(program, {execArgv: shortRunFlags, serialization: 'advanced', stdio: 'ignore'})
  } catch {
    // Node's permission model may forbid it.
    return undefined
  }
}

/** To be called, and not awaited, when a build starts. Resolves to whether a process stands ready for its check. */
export async function prepareSideCheck(cores = availableParallelism()): Promise<boolean> {
  if (waiting?.child.connected) return waiting.started
  // Bun, Deno and packaged programs would make something else of the arguments.
  const isNode = /^node(js)?(\.exe)?$/i.test(path.basename(process.execPath))
  const child = cores <= 2 && isNode ? startChild() : undefined
  if (!child) return false
  // It must not keep a failed build alive. It ends when its parent does.
  child.unref()
  child.channel?.unref()
  const started: Promise<boolean> = nextMessage(child).then((message) => {
    state.isReady = message === 'ready'
    return state.isReady
  })
  const state = {child, isReady: false, started}
  waiting = state
  return started
}

function toSent({value: _, origin, ...file}: DiskFile): SentFile {
  if (!origin) return {...file, origin}
  const {read: __, ...place} = origin
  return {...file, origin: place}
}

/** Nothing unless a prepared process gave the answer. */
export async function checkAside(
  files: readonly DiskFile[],
  publicUrls: readonly string[],
  options: BuildOptions,
): Promise<Outcome | undefined> {
  if (!waiting) return undefined
  const {child, isReady} = waiting
  waiting = undefined
  try {
    if (!isReady || !child.connected) return undefined
    // Read first here, so that a change during the check is noticed before it is overwritten.
    for (const file of files) if (!file.context) file.value()
    child.channel?.ref()
    const answer = nextMessage(child)
    child.send({files: files.map(toSent), publicUrls, options} satisfies Question)
    return (await answer) as Outcome | undefined
  } catch {
    return undefined
  } finally {
    child.kill('SIGKILL')
  }
}
