import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {onTestFinished} from 'vitest'
import {exampleBook, readFolder, scratchFolder} from '../../../test/support/files.js'

export {page} from '../../core/test/run.js'

export const command = fileURLToPath(new URL('../bin/xhtml-patterns.js', import.meta.url))
export const example = readFolder(exampleBook, 'utf8')

export function inFolder(name, files) {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${name}/${path}`, content]))
}

/** A scratch folder with these files, and the command to run in it. */
export function setUp(files) {
  const cwd = scratchFolder(files, onTestFinished)
  function cli(args, {env, nodeArgs = [], ...options} = {}) {
    const environment = {...process.env, FORCE_COLOR: '', NO_COLOR: '', ...env}
    const list = Array.isArray(args) ? args : args.split(' ')
    return spawnSync(process.execPath, [...nodeArgs, command, ...list], {
      cwd,
      encoding: 'utf8',
      env: environment,
      maxBuffer: 2 ** 28,
      ...options,
    })
  }
  const findings = (args, options) =>
    JSON.parse(cli(`${args} --format json`, options).stdout).flatMap(({path, messages}) =>
      messages.map((message) => ({path, ...message})),
    )
  return {cwd, cli, findings, read: (encoding = 'utf8') => readFolder(cwd, encoding)}
}
