import {execFile} from 'node:child_process'
import path from 'node:path'
import {expect} from 'vitest'
import {checkout, userEnv as env} from '../support/user-shell.js'

export {checkout}

/** Runs a program, expects its exit status, and returns all that it printed. */
export async function run(cwd, [program, ...args], status = 0) {
  const {code, output} = await new Promise((resolve) => {
    execFile(program, args, {cwd, env, maxBuffer: 2 ** 28, timeout: 600_000}, (error, stdout, stderr) =>
      resolve({code: error ? error.code : 0, output: stdout + stderr}),
    )
  })
  expect(code, `${program} ${args.join(' ')}\n${output}`).toBe(status)
  return output
}

/** Runs a command that the project installed. Unlike `npx`, this never falls back to the registry. */
export const runInstalled = (cwd, [name, ...args], status) =>
  run(cwd, [path.join(cwd, 'node_modules/.bin', name), ...args], status)

export const install = (cwd, ...specs) => run(cwd, ['npm', 'install', '--no-audit', '--no-fund', ...specs])
