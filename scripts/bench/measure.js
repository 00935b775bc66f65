import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

export const beside = (path) => fileURLToPath(new URL(path, import.meta.url))
export const cli = beside('../../packages/cli/bin/xhtml-patterns.js')

export const median = (numbers) =>
  numbers.toSorted((one, other) => one - other)[Math.floor(numbers.length / 2)]

/** @param program One that is not Node. Its memory is not measured. */
function runOnce({name, args, prepare, program, wrapper = []}) {
  prepare?.()
  const launcher = program ? [program] : [process.execPath, '--require', beside('report-memory.cjs')]
  const [command, ...rest] = [...wrapper, ...launcher, ...args]
  const start = performance.now()
  const {status, stderr, output, error} = spawnSync(command, rest, {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  })
  const seconds = (performance.now() - start) / 1000
  // Status 1 only means findings, unless it comes with a stack trace.
  if (error || (status !== 0 && (status !== 1 || /\n {4}at /.test(stderr))))
    throw new Error(`${name} failed: ${error ?? stderr}`)
  return {seconds, megabytes: (Number(output[3]) * 1024) / 1e6}
}

/** Median time and peak memory of whole processes. They take turns, so that a busy moment hits all alike. */
export function measure(contenders, runs) {
  const rounds = Array.from({length: runs}, () => contenders.map(runOnce))
  return contenders.map(({name}, index) => ({
    name,
    seconds: median(rounds.map((round) => round[index].seconds)),
    megabytes: median(rounds.map((round) => round[index].megabytes)),
  }))
}

/** Ratios of time and of memory are to the first result. */
export function print(title, results) {
  const [first] = results
  const cell = (number, digits, unit) => `${number.toFixed(digits).padStart(8)}${unit}`
  console.log(`\n${title}`)
  for (const {name, seconds, megabytes} of results) {
    const time = cell(seconds, 3, ' s') + cell(seconds / first.seconds, 2, '×')
    const memory = megabytes ? cell(megabytes, 0, ' MB') + cell(megabytes / first.megabytes, 2, '×') : ''
    console.log(`  ${name.padEnd(34)}${time}${memory}`)
  }
}

export function fail(reason) {
  console.error(`bench: ${reason}`)
  process.exit(2)
}
